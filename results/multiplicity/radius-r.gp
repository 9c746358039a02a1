# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" radius-r.gp
# The formats are pdf, svg, png and tex, which writes radius-r-tex.tex for \input.
$johnson_radius << EOD
0.7 716
16.3 716
EOD
$half_the_distance << EOD
0.7 449
16.3 449
EOD
$the_paper_s_improved_method << EOD
1 278
2 433
3 464
4 495
5 516
6 526
7 526
8 538
9 541
10 549
11 547
12 550
13 550
14 555
15 552
16 556
EOD
$the_paper_s_method_estimated_lim << EOD
0.7 575.5694321
16.3 575.5694321
EOD
$strongest_variant_toricld << EOD
1 449
2 508
3 530
4 545
5 552
6 560
7 566
8 566
9 570
10 574
11 574
12 578
13 579
14 579
15 579
16 581
EOD
$strongest_variant_estimated_limi << EOD
0.7 593.952515
16.3 593.952515
EOD
$subfield_pellikaan_wu << EOD
1 640
2 672
3 685
4 691
5 695
6 698
7 700
8 701
9 703
10 704
11 704
12 705
13 706
14 706
15 706
16 707
EOD
$subfield_estimated_limit << EOD
0.7 713
16.3 713
EOD
$multistage_classical << EOD
1 449
2 449
3 537
4 600
5 624
6 647
7 647
8 647
9 662
10 666
11 666
12 674
13 674
14 674
15 678
16 678
EOD
$multistage_estimated_limit << EOD
0.7 683.509184
16.3 683.509184
EOD

file = 'radius-r'; width = 3.4; height = 4.07 # in inches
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
set xlabel "multiplicity " . italic("r"); set ylabel "radius"
set label (tex ? "\134relax{[}961, 6, 899] code over GF(32):\nsimplex:2,2 on the torus" : "[961, 6, 899] code over GF(32):\nsimplex:2,2 on the torus") noenhanced at screen 0.5, screen 0.975 center
set key at screen 0.5, screen 0.007 maxrows 10
set multiplot layout 1, 1 margins 0.171, 0.965, 0.409, 0.900 spacing 0.206, 0.138
set xrange [0:17]; set xtics 2; set yrange [260.08:733.92]; set ytics 100
plot $johnson_radius with lines linecolor "#707070" dashtype 4 title 'Johnson radius', \
     $half_the_distance with lines linecolor "#b0b0b0" linewidth 2 title 'half the distance', \
     $the_paper_s_improved_method with linespoints linecolor "#000000" pointtype 7 title "the paper's improved method", \
     $the_paper_s_method_estimated_lim with lines dashtype 2 linecolor "#000000" title "the paper's method: estimated limit", \
     $strongest_variant_toricld with linespoints linecolor "#0072b2" pointtype 5 title 'strongest variant (toricld)', \
     $strongest_variant_estimated_limi with lines dashtype 2 linecolor "#0072b2" title 'strongest variant: estimated limit', \
     $subfield_pellikaan_wu with linespoints linecolor "#d55e00" pointtype 15 title 'subfield (Pellikaan-Wu)', \
     $subfield_estimated_limit with lines dashtype 2 linecolor "#d55e00" title 'subfield: estimated limit', \
     $multistage_classical with linespoints linecolor "#997700" pointtype 13 title 'multistage (classical)', \
     $multistage_estimated_limit with lines dashtype 2 linecolor "#997700" title 'multistage: estimated limit'
unset multiplot; unset output
