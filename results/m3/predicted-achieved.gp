# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" predicted-achieved.gp
# The formats are pdf, svg, png and tex, which writes predicted-achieved-tex.tex for \input.
$johnson_radius << EOD
0.7 683
4.3 683
EOD
$half_the_distance << EOD
0.7 449
4.3 449
EOD
$guaranteed << EOD
2 149
3 239
4 299
EOD
$random_estimated << EOD
2 718
3 764
4 775
EOD
$random_measured << EOD
1 494
2 718
3 764
4 775
EOD
$lines_measured << EOD
1 800
2 700
3 600
4 500
EOD
$johnson_radius_2 << EOD
0.7 683
4.3 683
EOD
$half_the_distance_2 << EOD
0.7 449
4.3 449
EOD
$guaranteed_2 << EOD
1 296
2 349
3 389
4 401
EOD
$random_estimated_2 << EOD
1 296
2 352
3 389
4 405
EOD
$random_measured_2 << EOD
1 296
2 367
3 389
4 405
EOD
$lines_measured_2 << EOD
1 600
2 501
3 500
4 417
EOD

file = 'predicted-achieved'; width = 3.4; height = 3.5 # in inches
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
set label (tex ? "\134relax{[}1000, 4, 900] code over GF(11):\nsimplex:3,1 on the torus" : "[1000, 4, 900] code over GF(11):\nsimplex:3,1 on the torus") noenhanced at screen 0.5, screen 0.971 center
set key at screen 0.5, screen 0.009 maxrows 3
set multiplot layout 1, 2 margins 0.171, 0.965, 0.240, 0.811 spacing 0.044, 0.233
set title "the paper's improved\nmethod" noenhanced; set xrange [0.48:4.52]; set xtics 1; set yrange [122.56:826.44]; set ytics 100
plot $johnson_radius with lines linecolor "#707070" dashtype 4 title 'Johnson radius', \
     $half_the_distance with lines linecolor "#b0b0b0" linewidth 2 title 'half the distance', \
     $guaranteed with linespoints linecolor "#000000" pointtype 7 pointsize 0.8 * mark linewidth 1.3 title 'guaranteed', \
     $random_estimated with linespoints linecolor "#0072b2" pointtype 1 pointsize 0.6 * mark dashtype 2 title 'random, estimated', \
     $random_measured with points pointsize 1.5 * mark linecolor "#0072b2" pointtype 6 title 'random, measured', \
     $lines_measured with points pointsize 1.5 * mark linecolor "#009e73" pointtype 4 title 'lines, measured'
unset key; unset label; set title "strongest variant\n(toricld)" noenhanced; set format y ''; unset ylabel
plot $johnson_radius_2 with lines linecolor "#707070" dashtype 4, \
     $half_the_distance_2 with lines linecolor "#b0b0b0" linewidth 2, \
     $guaranteed_2 with linespoints linecolor "#000000" pointtype 7 pointsize 0.8 * mark linewidth 1.3, \
     $random_estimated_2 with linespoints linecolor "#0072b2" pointtype 1 pointsize 0.6 * mark dashtype 2, \
     $random_measured_2 with points pointsize 1.5 * mark linecolor "#0072b2" pointtype 6, \
     $lines_measured_2 with points pointsize 1.5 * mark linecolor "#009e73" pointtype 4
unset multiplot; unset output
