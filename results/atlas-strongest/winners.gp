# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" winners.gp
# The formats are pdf, svg, png and tex, which writes winners-tex.tex for \input.
$name << EOD
0 -1.25 "3: 784"
7 -1.25 "4: 712"
14 -1.25 "5: 711"
21 -1.25 "6: 707"
28 -1.25 "7: 678"
35 -1.25 "8: 654"
0 -9.5 "9: 650"
7 -9.5 "10: 650"
14 -9.5 "11: 611"
21 -9.5 "12: 608"
28 -9.5 "13: 603"
35 -9.5 "14: 603"
0 -17.75 "15: 603"
7 -17.75 "16: 569"
14 -17.75 "17: 567"
21 -17.75 "18: 561"
28 -17.75 "19: 561"
35 -17.75 "20: 561"
EOD
$polygon << EOD
0 0
1 0
0 1
0 0
EOD
$polygon_2 << EOD
7 0
9 0
7 1
7 0
EOD
$polygon_3 << EOD
14 0
16 1
14 2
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
31 0
29 2
28 0
EOD
$polygon_6 << EOD
35 0
38 1
35 3
35 0
EOD
$polygon_7 << EOD
0 -8.25
3 -8.25
1 -6.25
0 -6.25
0 -8.25
EOD
$polygon_8 << EOD
7 -8.25
10 -8.25
7 -5.25
7 -8.25
EOD
$polygon_9 << EOD
14 -8.25
18 -8.25
15 -5.25
14 -8.25
EOD
$polygon_10 << EOD
21 -8.25
25 -7.25
21 -4.25
21 -8.25
EOD
$polygon_11 << EOD
28 -8.25
32 -8.25
29 -5.25
28 -6.25
28 -8.25
EOD
$polygon_12 << EOD
35 -8.25
39 -8.25
36 -5.25
35 -5.25
35 -8.25
EOD
$polygon_13 << EOD
0 -16.5
4 -16.5
0 -12.5
0 -16.5
EOD
$polygon_14 << EOD
7 -16.5
12 -16.5
8 -12.5
7 -16.5
EOD
$polygon_15 << EOD
14 -16.5
19 -15.5
14 -11.5
14 -16.5
EOD
$polygon_16 << EOD
21 -16.5
26 -16.5
22 -12.5
21 -14.5
21 -16.5
EOD
$polygon_17 << EOD
28 -16.5
33 -16.5
29 -12.5
28 -13.5
28 -16.5
EOD
$polygon_18 << EOD
35 -16.5
40 -16.5
36 -12.5
35 -12.5
35 -16.5
EOD
$lattice << EOD
0 0
0 1
1 0
7 0
7 1
8 0
9 0
14 0
14 1
14 2
15 1
16 1
21 0
21 1
21 2
22 0
22 1
23 0
28 0
29 0
29 1
29 2
30 0
30 1
31 0
35 0
35 1
35 2
35 3
36 1
36 2
37 1
38 1
0 -8.25
0 -7.25
0 -6.25
1 -8.25
1 -7.25
1 -6.25
2 -8.25
2 -7.25
3 -8.25
7 -8.25
7 -7.25
7 -6.25
7 -5.25
8 -8.25
8 -7.25
8 -6.25
9 -8.25
9 -7.25
10 -8.25
14 -8.25
15 -8.25
15 -7.25
15 -6.25
15 -5.25
16 -8.25
16 -7.25
16 -6.25
17 -8.25
17 -7.25
18 -8.25
21 -8.25
21 -7.25
21 -6.25
21 -5.25
21 -4.25
22 -7.25
22 -6.25
22 -5.25
23 -7.25
23 -6.25
24 -7.25
25 -7.25
28 -8.25
28 -7.25
28 -6.25
29 -8.25
29 -7.25
29 -6.25
29 -5.25
30 -8.25
30 -7.25
30 -6.25
31 -8.25
31 -7.25
32 -8.25
35 -8.25
35 -7.25
35 -6.25
35 -5.25
36 -8.25
36 -7.25
36 -6.25
36 -5.25
37 -8.25
37 -7.25
37 -6.25
38 -8.25
38 -7.25
39 -8.25
0 -16.5
0 -15.5
0 -14.5
0 -13.5
0 -12.5
1 -16.5
1 -15.5
1 -14.5
1 -13.5
2 -16.5
2 -15.5
2 -14.5
3 -16.5
3 -15.5
4 -16.5
7 -16.5
8 -16.5
8 -15.5
8 -14.5
8 -13.5
8 -12.5
9 -16.5
9 -15.5
9 -14.5
9 -13.5
10 -16.5
10 -15.5
10 -14.5
11 -16.5
11 -15.5
12 -16.5
14 -16.5
14 -15.5
14 -14.5
14 -13.5
14 -12.5
14 -11.5
15 -15.5
15 -14.5
15 -13.5
15 -12.5
16 -15.5
16 -14.5
16 -13.5
17 -15.5
17 -14.5
18 -15.5
19 -15.5
21 -16.5
21 -15.5
21 -14.5
22 -16.5
22 -15.5
22 -14.5
22 -13.5
22 -12.5
23 -16.5
23 -15.5
23 -14.5
23 -13.5
24 -16.5
24 -15.5
24 -14.5
25 -16.5
25 -15.5
26 -16.5
28 -16.5
28 -15.5
28 -14.5
28 -13.5
29 -16.5
29 -15.5
29 -14.5
29 -13.5
29 -12.5
30 -16.5
30 -15.5
30 -14.5
30 -13.5
31 -16.5
31 -15.5
31 -14.5
32 -16.5
32 -15.5
33 -16.5
35 -16.5
35 -15.5
35 -14.5
35 -13.5
35 -12.5
36 -16.5
36 -15.5
36 -14.5
36 -13.5
36 -12.5
37 -16.5
37 -15.5
37 -14.5
37 -13.5
38 -16.5
38 -15.5
38 -14.5
39 -16.5
39 -15.5
40 -16.5
EOD

file = 'winners'; width = 3.4; height = 2.21 # in inches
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
set label 'dimension: largest guarantee over GF(32)' noenhanced at screen 0.5, screen 0.954 center
set key at screen 0.5, screen 0.014 maxrows 1
set multiplot layout 1, 1 margins 0.015, 0.985, 0.000, 0.874 spacing 0.029, 0.045
set xrange [-0.625:41.375]; set yrange [-19:5.625]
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
