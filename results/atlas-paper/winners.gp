# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" winners.gp
# The formats are pdf, svg, png and tex, which writes winners-tex.tex for \input.
$name << EOD
0 -1.25 "3: 597"
7 -1.25 "4: 407"
14 -1.25 "5: 457"
21 -1.25 "6: 495"
28 -1.25 "7: 407"
35 -1.25 "8: 388"
0 -8.5 "9: 402"
7 -8.5 "10: 428"
14 -8.5 "11: 359"
21 -8.5 "12: 345"
28 -8.5 "13: 344"
35 -8.5 "14: 371"
0 -15.75 "15: 371"
7 -15.75 "16: 311"
14 -15.75 "17: 319"
21 -15.75 "18: 311"
28 -15.75 "19: 309"
35 -15.75 "20: 309"
EOD
$polygon << EOD
0 0
1 0
0 1
0 0
EOD
$polygon_2 << EOD
7 0
8 0
8 1
7 1
7 0
EOD
$polygon_3 << EOD
14 0
16 0
15 1
14 1
14 0
EOD
$polygon_4 << EOD
21 0
23 0
21 2
21 0
EOD
$polygon_5 << EOD
28 0
30 0
29 2
28 2
28 0
EOD
$polygon_6 << EOD
35 0
38 0
36 2
35 1
35 0
EOD
$polygon_7 << EOD
0 -7.25
3 -7.25
1 -5.25
0 -5.25
0 -7.25
EOD
$polygon_8 << EOD
7 -7.25
10 -7.25
7 -4.25
7 -7.25
EOD
$polygon_9 << EOD
14 -7.25
17 -7.25
15 -4.25
14 -4.25
14 -7.25
EOD
$polygon_10 << EOD
21 -7.25
24 -7.25
23 -5.25
22 -4.25
21 -4.25
21 -7.25
EOD
$polygon_11 << EOD
28 -7.25
31 -7.25
31 -6.25
29 -4.25
28 -4.25
28 -7.25
EOD
$polygon_12 << EOD
35 -7.25
39 -7.25
36 -4.25
35 -4.25
35 -7.25
EOD
$polygon_13 << EOD
0 -14.5
4 -14.5
0 -10.5
0 -14.5
EOD
$polygon_14 << EOD
7 -14.5
11 -14.5
8 -10.5
7 -10.5
7 -14.5
EOD
$polygon_15 << EOD
14 -14.5
18 -14.5
17 -12.5
16 -11.5
14 -10.5
14 -14.5
EOD
$polygon_16 << EOD
21 -14.5
25 -14.5
24 -12.5
22 -10.5
21 -10.5
21 -14.5
EOD
$polygon_17 << EOD
28 -14.5
33 -14.5
29 -10.5
28 -11.5
28 -14.5
EOD
$polygon_18 << EOD
35 -14.5
40 -14.5
36 -10.5
35 -10.5
35 -14.5
EOD
$lattice << EOD
0 0
0 1
1 0
7 0
7 1
8 0
8 1
14 0
14 1
15 0
15 1
16 0
21 0
21 1
21 2
22 0
22 1
23 0
28 0
28 1
28 2
29 0
29 1
29 2
30 0
35 0
35 1
36 0
36 1
36 2
37 0
37 1
38 0
0 -7.25
0 -6.25
0 -5.25
1 -7.25
1 -6.25
1 -5.25
2 -7.25
2 -6.25
3 -7.25
7 -7.25
7 -6.25
7 -5.25
7 -4.25
8 -7.25
8 -6.25
8 -5.25
9 -7.25
9 -6.25
10 -7.25
14 -7.25
14 -6.25
14 -5.25
14 -4.25
15 -7.25
15 -6.25
15 -5.25
15 -4.25
16 -7.25
16 -6.25
17 -7.25
21 -7.25
21 -6.25
21 -5.25
21 -4.25
22 -7.25
22 -6.25
22 -5.25
22 -4.25
23 -7.25
23 -6.25
23 -5.25
24 -7.25
28 -7.25
28 -6.25
28 -5.25
28 -4.25
29 -7.25
29 -6.25
29 -5.25
29 -4.25
30 -7.25
30 -6.25
30 -5.25
31 -7.25
31 -6.25
35 -7.25
35 -6.25
35 -5.25
35 -4.25
36 -7.25
36 -6.25
36 -5.25
36 -4.25
37 -7.25
37 -6.25
37 -5.25
38 -7.25
38 -6.25
39 -7.25
0 -14.5
0 -13.5
0 -12.5
0 -11.5
0 -10.5
1 -14.5
1 -13.5
1 -12.5
1 -11.5
2 -14.5
2 -13.5
2 -12.5
3 -14.5
3 -13.5
4 -14.5
7 -14.5
7 -13.5
7 -12.5
7 -11.5
7 -10.5
8 -14.5
8 -13.5
8 -12.5
8 -11.5
8 -10.5
9 -14.5
9 -13.5
9 -12.5
10 -14.5
10 -13.5
11 -14.5
14 -14.5
14 -13.5
14 -12.5
14 -11.5
14 -10.5
15 -14.5
15 -13.5
15 -12.5
15 -11.5
16 -14.5
16 -13.5
16 -12.5
16 -11.5
17 -14.5
17 -13.5
17 -12.5
18 -14.5
21 -14.5
21 -13.5
21 -12.5
21 -11.5
21 -10.5
22 -14.5
22 -13.5
22 -12.5
22 -11.5
22 -10.5
23 -14.5
23 -13.5
23 -12.5
23 -11.5
24 -14.5
24 -13.5
24 -12.5
25 -14.5
28 -14.5
28 -13.5
28 -12.5
28 -11.5
29 -14.5
29 -13.5
29 -12.5
29 -11.5
29 -10.5
30 -14.5
30 -13.5
30 -12.5
30 -11.5
31 -14.5
31 -13.5
31 -12.5
32 -14.5
32 -13.5
33 -14.5
35 -14.5
35 -13.5
35 -12.5
35 -11.5
35 -10.5
36 -14.5
36 -13.5
36 -12.5
36 -11.5
36 -10.5
37 -14.5
37 -13.5
37 -12.5
37 -11.5
38 -14.5
38 -13.5
38 -12.5
39 -14.5
39 -13.5
40 -14.5
EOD

file = 'winners'; width = 3.4; height = 2.11 # in inches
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
unset border; unset tics; unset grid
set label "dimension: largest guarantee over GF(32),\nby the paper's improved method" noenhanced at screen 0.5, screen 0.951 center
set key at screen 0.5, screen 0.014 maxrows 1
set multiplot layout 1, 1 margins 0.015, 0.985, 0.000, 0.807 spacing 0.029, 0.048
set xrange [-0.625:41.375]; set yrange [-17:4.625]
plot $name using 1:2:3 with labels left noenhanced, \
     $polygon with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_2 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_3 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_4 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_5 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_6 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_7 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_8 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_9 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_10 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_11 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_12 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_13 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_14 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_15 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_16 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_17 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $polygon_18 with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $lattice with points linecolor "#000000" pointtype 7 pointsize 0.35 * mark
unset multiplot; unset output
