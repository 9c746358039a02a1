# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" list-size.gp
# The formats are pdf, svg, png and tex, which writes list-size-tex.tex for \input.
$between << EOD
450 2 0 0
579 3 0 0
628 4 0 0
645 5 0 0
646 6 5 0
673 8 9 0
695 16 43 0
706 32 80 0
729 64 77 0
742 128 95 0
750 256 87 0
754 512 114 0
757 1024 111 0
758 2048 110 0
758 4096 137 0
759 8192 138 0
759 16384 142 0
EOD
$least_radius_from_below << EOD
450 2
579 3
628 4
645 5
646 6
673 8
695 16
706 32
729 64
742 128
750 256
754 512
757 1024
758 2048
758 4096
759 8192
759 16384
EOD
$from_above_with_a_witness << EOD
450 2
579 3
628 4
645 5
651 6
682 8
738 16
786 32
806 64
EOD
$from_above_by_counting << EOD
837 128
837 256
868 512
868 1024
868 2048
895 4096
897 8192
901 16384
EOD
$half_the_distance << EOD
449 1
449 24576
EOD
$johnson_radius << EOD
716 1
716 24576
EOD
$a_random_word_expects_one << EOD
894 1
894 24576
EOD
$the_paper_s_improved_method << EOD
556 1
556 24576
EOD
$strongest_variant_toricld << EOD
581 1
581 24576
EOD
$subfield_pellikaan_wu << EOD
707 1
707 24576
EOD
$ag_guruswami_sudan << EOD
679 1
679 24576
EOD
$multistage_classical << EOD
678 1
678 24576
EOD

file = 'list-size'; width = 3.4; height = 4.19 # in inches
if (!exists("format")) { format = "pdf" }
tex = format eq "tex"; mark = 0.52
set encoding utf8
if (format eq "pdf") { set terminal pdfcairo size width, height font "DejaVu Sans,8" fontscale 0.66 }
if (format eq "svg") { set terminal svg size 144 * width, 144 * height font "DejaVu Sans,13" background "white"; mark = 0.7 }
if (format eq "png") { set terminal pngcairo size 300 * width, 300 * height font "DejaVu Sans,8" fontscale 2.6 linewidth 3; mark = 2.4 }
beside = '\makeatletter\providecommand\CurrentFilePath{}\providecommand\Ginput@path{}\edef\Ginput@path{{\CurrentFilePath/}\Ginput@path}'
if (tex) { set terminal cairolatex pdf size width, height font ",8" fontscale 0.62 header '\footnotesize' . beside }
set output file . (tex ? "-tex." : ".") . format
italic(s) = tex ? "$" . s . "$" : "{/:Italic " . s . "}"
set border 3 linewidth 0.8; set tics nomirror out scale 0.6; set pointsize mark; set title offset 0, -0.6; set clip two
set grid ytics linetype 1 linecolor "#e4e4e4" linewidth 0.5
set key center bottom vertical Left reverse samplen 2 noautotitle noenhanced spacing (format eq "svg" ? 0.87 : format eq "pdf" ? 1.03 : 1.1)
set xlabel "radius"; set ylabel "codewords within the radius"
set label (tex ? "\134relax{[}961, 6, 899] code;\nguarantees at multiplicities up to 16" : "[961, 6, 899] code;\nguarantees at multiplicities up to 16") noenhanced at screen 0.5, screen 0.976 center
set key at screen 0.5, screen 0.007 maxrows 11
set multiplot layout 1, 1 margins 0.206, 0.965, 0.426, 0.903 spacing 0.241, 0.134
set xrange [430.52:919.48]; set xtics 100; unset mytics; set logscale y 2; set yrange [0.66739:36824.1]; set ytics 1, 16; set format y '%g'
plot $between using 1:2:3:4 with vectors nohead linecolor "#332288" linewidth 0.5, \
     $least_radius_from_below with points linecolor "#000000" pointtype 1 title 'least radius, from below', \
     $from_above_with_a_witness with points linecolor "#332288" pointtype 6 title 'from above, with a witness', \
     $from_above_by_counting with points linecolor "#332288" pointtype 4 title 'from above, by counting', \
     $half_the_distance with lines linecolor "#b0b0b0" linewidth 2 title 'half the distance', \
     $johnson_radius with lines linecolor "#707070" dashtype 4 title 'Johnson radius', \
     $a_random_word_expects_one with lines linecolor "#707070" dashtype 3 title 'a random word expects one', \
     $the_paper_s_improved_method with linespoints linecolor "#000000" pointtype 7 title "the paper's improved method", \
     $strongest_variant_toricld with linespoints linecolor "#0072b2" pointtype 5 title 'strongest variant (toricld)', \
     $subfield_pellikaan_wu with linespoints linecolor "#d55e00" pointtype 15 title 'subfield (Pellikaan-Wu)', \
     $ag_guruswami_sudan with linespoints linecolor "#cc79a7" pointtype 1 title 'ag (Guruswami-Sudan)', \
     $multistage_classical with linespoints linecolor "#997700" pointtype 13 title 'multistage (classical)'
unset multiplot; unset output
