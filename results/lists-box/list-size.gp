# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" list-size.gp
# The formats are pdf, svg, png and tex, which writes list-size-tex.tex for \input.
$between << EOD
421 2 0 0
521 3 21 0
541 4 47 0
553 5 51 0
571 6 35 0
581 8 57 0
601 16 94 0
612 32 127 0
624 64 130 0
632 128 151 0
637 256 146 0
639 512 173 0
641 1024 171 0
641 2048 171 0
642 4096 199 0
EOD
$least_radius_from_below << EOD
421 2
521 3
541 4
553 5
571 6
581 8
601 16
612 32
624 64
632 128
637 256
639 512
641 1024
641 2048
642 4096
EOD
$from_above_with_a_witness << EOD
421 2
542 3
588 4
604 5
606 6
638 8
695 16
739 32
754 64
EOD
$from_above_by_counting << EOD
783 128
783 256
812 512
812 1024
812 2048
841 4096
EOD
$half_the_distance << EOD
420 1
420 6144
EOD
$johnson_radius << EOD
621 1
621 6144
EOD
$a_random_word_expects_one << EOD
883 1
883 6144
EOD
$the_paper_s_improved_method << EOD
342 1
342 6144
EOD
$strongest_variant_toricld << EOD
496 1
496 6144
EOD
$subfield_pellikaan_wu << EOD
603 1
603 6144
EOD
$ag_guruswami_sudan << EOD
578 1
578 6144
EOD
$multistage_classical << EOD
569 1
569 6144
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
set label (tex ? "\134relax{[}961, 9, 841] code;\nguarantees at multiplicities up to 16" : "[961, 9, 841] code;\nguarantees at multiplicities up to 16") noenhanced at screen 0.5, screen 0.976 center
set key at screen 0.5, screen 0.007 maxrows 11
set multiplot layout 1, 1 margins 0.171, 0.965, 0.426, 0.903 spacing 0.206, 0.134
set xrange [319.96:914.7360047]; set xtics 100; unset mytics; set logscale y 2; set yrange [0.705443:8709.42]; set ytics 1, 8; set format y '%g'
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
