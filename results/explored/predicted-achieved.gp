# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" predicted-achieved.gp
# The formats are pdf, svg, png and tex, which writes predicted-achieved-tex.tex for \input.
$range_of_the_worst_case << EOD
1 278 0.75 1.25 278 278
2 433 1.75 2.25 433 433
3 464 2.75 3.25 464 464
4 495 3.75 4.25 495 495
EOD
$johnson_radius << EOD
0.7 716
4.3 716
EOD
$half_the_distance << EOD
0.7 449
4.3 449
EOD
$guaranteed << EOD
1 278
2 433
3 464
4 495
EOD
$random_estimated << EOD
1 714
2 751
3 765
4 778
EOD
$random_measured << EOD
1 714
2 751
3 765
4 778
EOD
$lines_measured << EOD
1 496
2 495
3 526
4 557
EOD
$worst_measured << EOD
1 278
2 433
3 464
4 495
EOD
$range_of_the_worst_case_2 << EOD
1 449 0.75 1.25 449 449
2 508 1.75 2.25 508 509
3 530 2.75 3.25 530 531
4 545 3.75 4.25 545 545
EOD
$johnson_radius_2 << EOD
0.7 716
4.3 716
EOD
$half_the_distance_2 << EOD
0.7 449
4.3 449
EOD
$guaranteed_2 << EOD
1 449
2 508
3 530
4 545
EOD
$random_estimated_2 << EOD
1 464
2 511
3 551
4 550
EOD
$random_measured_2 << EOD
1 464
2 511
3 551
4 550
EOD
$lines_measured_2 << EOD
1 463
2 525
3 554
4 556
EOD
$worst_measured_2 << EOD
1 449
2 509
3 531
4 545
EOD
$johnson_radius_3 << EOD
0.7 716
4.3 716
EOD
$half_the_distance_3 << EOD
0.7 449
4.3 449
EOD
$guaranteed_3 << EOD
1 449
2 449
3 537
4 600
EOD
$random_estimated_3 << EOD
1 582
2 582
3 811
4 811
EOD
$random_measured_3 << EOD
1 574
2 574
3 810
4 810
EOD
$lines_measured_3 << EOD
1 883
2 883
3 893
4 893
EOD
$worst_measured_3 << EOD
1 449
2 449
3 712
4 712
EOD

file = 'predicted-achieved'; width = 3.4; height = 4.22 # in inches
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
y_label = "errors corrected"
set xlabel "multiplicity " . italic("r"); set ylabel y_label
set label (tex ? "\134relax{[}961, 6, 899] code over GF(32):\nsimplex:2,2 on the torus" : "[961, 6, 899] code over GF(32):\nsimplex:2,2 on the torus") noenhanced at screen 0.5, screen 0.976 center
set key at screen 0.5, screen 0.007 maxrows 8
set multiplot layout 1, 3 margins 0.171, 0.965, 0.339, 0.813 spacing 0.044, 0.224
set title "the paper's\nimproved\nmethod" noenhanced; set xrange [0.48:4.52]; set xtics 1; set yrange [253:918]; set ytics 100
plot $range_of_the_worst_case using 1:2:3:4:5:6 with boxxyerror fillcolor "#f6c99c" fillstyle solid border linecolor "#d55e00" title 'range of the worst case', \
     $johnson_radius with lines linecolor "#707070" dashtype 4 title 'Johnson radius', \
     $half_the_distance with lines linecolor "#b0b0b0" linewidth 2 title 'half the distance', \
     $guaranteed with linespoints linecolor "#000000" pointtype 7 pointsize 0.8 * mark linewidth 1.3 title 'guaranteed', \
     $random_estimated with linespoints linecolor "#0072b2" pointtype 1 pointsize 0.6 * mark dashtype 2 title 'random, estimated', \
     $random_measured with points pointsize 1.5 * mark linecolor "#0072b2" pointtype 6 title 'random, measured', \
     $lines_measured with points pointsize 1.5 * mark linecolor "#009e73" pointtype 4 title 'lines, measured', \
     $worst_measured with points pointsize 1.5 * mark linecolor "#d55e00" pointtype 2 title 'worst, measured'
unset key; unset label; set title "strongest\nvariant\n(toricld)" noenhanced; set format y ''; unset ylabel
plot $range_of_the_worst_case_2 using 1:2:3:4:5:6 with boxxyerror fillcolor "#f6c99c" fillstyle solid border linecolor "#d55e00", \
     $johnson_radius_2 with lines linecolor "#707070" dashtype 4, \
     $half_the_distance_2 with lines linecolor "#b0b0b0" linewidth 2, \
     $guaranteed_2 with linespoints linecolor "#000000" pointtype 7 pointsize 0.8 * mark linewidth 1.3, \
     $random_estimated_2 with linespoints linecolor "#0072b2" pointtype 1 pointsize 0.6 * mark dashtype 2, \
     $random_measured_2 with points pointsize 1.5 * mark linecolor "#0072b2" pointtype 6, \
     $lines_measured_2 with points pointsize 1.5 * mark linecolor "#009e73" pointtype 4, \
     $worst_measured_2 with points pointsize 1.5 * mark linecolor "#d55e00" pointtype 2
set title "multistage\n(classical)" noenhanced
plot $johnson_radius_3 with lines linecolor "#707070" dashtype 4, \
     $half_the_distance_3 with lines linecolor "#b0b0b0" linewidth 2, \
     $guaranteed_3 with linespoints linecolor "#000000" pointtype 7 pointsize 0.8 * mark linewidth 1.3, \
     $random_estimated_3 with linespoints linecolor "#0072b2" pointtype 1 pointsize 0.6 * mark dashtype 2, \
     $random_measured_3 with points pointsize 1.5 * mark linecolor "#0072b2" pointtype 6, \
     $lines_measured_3 with points pointsize 1.5 * mark linecolor "#009e73" pointtype 4, \
     $worst_measured_3 with points pointsize 1.5 * mark linecolor "#d55e00" pointtype 2
unset multiplot; unset output
