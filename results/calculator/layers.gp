# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" layers.gp
# The formats are pdf, svg, png and tex, which writes layers-tex.tex for \input.
$polygon << EOD
0 0
2 0
0 2
0 0
EOD
$guaranteed << EOD
0 0
0 1
0 2
1 0
1 1
2 0
EOD
$pyramid << EOD
11 0 11.5 0.5 0
10.5 1 11 0.5 0
10 2 10.5 0.5 0
9.5 3 10 0.5 0
9 4 9.5 0.5 0
8.5 5 9 0.5 0
8 6 8.5 0.5 0
7.5 7 8 0.5 0
7 8 7.5 0.5 0
6.5 9 7 0.5 0
6 10 6.5 0.5 0
5.5 11 6 0.5 0
5 12 5.5 0.5 0
4.5 13 5 0.5 0
4 14 4.5 0.5 0
3.5 15 4 0.5 0
3 16 3.5 0.5 0
2.5 17 3 0.5 0
2 18 2.5 0.5 0
1.5 19 2 0.5 0
1 20 1.5 0.5 0
0.5 21 1 0.5 0
0 22 0.5 0.5 0
10 0 10.5 0.5 1
9.5 1 10 0.5 1
9 2 9.5 0.5 1
8.5 3 9 0.5 1
8 4 8.5 0.5 1
7.5 5 8 0.5 1
7 6 7.5 0.5 1
6.5 7 7 0.5 1
6 8 6.5 0.5 1
5.5 9 6 0.5 1
5 10 5.5 0.5 1
4.5 11 5 0.5 1
4 12 4.5 0.5 1
3.5 13 4 0.5 1
3 14 3.5 0.5 1
2.5 15 3 0.5 1
2 16 2.5 0.5 1
1.5 17 2 0.5 1
1 18 1.5 0.5 1
0.5 19 1 0.5 1
0 20 0.5 0.5 1
9 0 9.5 0.5 2
8.5 1 9 0.5 2
8 2 8.5 0.5 2
7.5 3 8 0.5 2
7 4 7.5 0.5 2
6.5 5 7 0.5 2
6 6 6.5 0.5 2
5.5 7 6 0.5 2
5 8 5.5 0.5 2
4.5 9 5 0.5 2
4 10 4.5 0.5 2
3.5 11 4 0.5 2
3 12 3.5 0.5 2
2.5 13 3 0.5 2
2 14 2.5 0.5 2
1.5 15 2 0.5 2
1 16 1.5 0.5 2
0.5 17 1 0.5 2
0 18 0.5 0.5 2
8 0 8.5 0.5 3
7.5 1 8 0.5 3
7 2 7.5 0.5 3
6.5 3 7 0.5 3
6 4 6.5 0.5 3
5.5 5 6 0.5 3
5 6 5.5 0.5 3
4.5 7 5 0.5 3
4 8 4.5 0.5 3
3.5 9 4 0.5 3
3 10 3.5 0.5 3
2.5 11 3 0.5 3
2 12 2.5 0.5 3
1.5 13 2 0.5 3
1 14 1.5 0.5 3
0.5 15 1 0.5 3
0 16 0.5 0.5 3
7 0 7.5 0.5 4
6.5 1 7 0.5 4
6 2 6.5 0.5 4
5.5 3 6 0.5 4
5 4 5.5 0.5 4
4.5 5 5 0.5 4
4 6 4.5 0.5 4
3.5 7 4 0.5 4
3 8 3.5 0.5 4
2.5 9 3 0.5 4
2 10 2.5 0.5 4
1.5 11 2 0.5 4
1 12 1.5 0.5 4
0.5 13 1 0.5 4
0 14 0.5 0.5 4
6 0 6.5 0.5 5
5.5 1 6 0.5 5
5 2 5.5 0.5 5
4.5 3 5 0.5 5
4 4 4.5 0.5 5
3.5 5 4 0.5 5
3 6 3.5 0.5 5
2.5 7 3 0.5 5
2 8 2.5 0.5 5
1.5 9 2 0.5 5
1 10 1.5 0.5 5
0.5 11 1 0.5 5
0 12 0.5 0.5 5
5 0 5.5 0.5 6
4.5 1 5 0.5 6
4 2 4.5 0.5 6
3.5 3 4 0.5 6
3 4 3.5 0.5 6
2.5 5 3 0.5 6
2 6 2.5 0.5 6
1.5 7 2 0.5 6
1 8 1.5 0.5 6
0.5 9 1 0.5 6
0 10 0.5 0.5 6
4 0 4.5 0.5 7
3.5 1 4 0.5 7
3 2 3.5 0.5 7
2.5 3 3 0.5 7
2 4 2.5 0.5 7
1.5 5 2 0.5 7
1 6 1.5 0.5 7
0.5 7 1 0.5 7
0 8 0.5 0.5 7
3 0 3.5 0.5 8
2.5 1 3 0.5 8
2 2 2.5 0.5 8
1.5 3 2 0.5 8
1 4 1.5 0.5 8
0.5 5 1 0.5 8
0 6 0.5 0.5 8
2 0 2.5 0.5 9
1.5 1 2 0.5 9
1 2 1.5 0.5 9
0.5 3 1 0.5 9
0 4 0.5 0.5 9
1 0 1.5 0.5 10
0.5 1 1 0.5 10
0 2 0.5 0.5 10
0 0 0.5 0.5 11
EOD
$largest << EOD
9 0 9.5 0.5 0
9 1 9.5 0.5 0
9 2 9.5 0.5 0
8.5 3 9 0.5 0
8.5 4 9 0.5 0
8 5 8.5 0.5 0
7.5 6 8 0.5 0
7.5 7 8 0.5 0
7 8 7.5 0.5 0
6.5 9 7 0.5 0
6.5 10 7 0.5 0
6 11 6.5 0.5 0
5.5 12 6 0.5 0
5 13 5.5 0.5 0
4 14 4.5 0.5 0
3.5 15 4 0.5 0
2.5 16 3 0.5 0
2 17 2.5 0.5 0
1 18 1.5 0.5 0
8 0 8.5 0.5 1
8 1 8.5 0.5 1
8 2 8.5 0.5 1
7.5 3 8 0.5 1
7.5 4 8 0.5 1
7 5 7.5 0.5 1
6.5 6 7 0.5 1
6.5 7 7 0.5 1
6 8 6.5 0.5 1
5.5 9 6 0.5 1
5.5 10 6 0.5 1
5 11 5.5 0.5 1
4 12 4.5 0.5 1
3.5 13 4 0.5 1
2.5 14 3 0.5 1
2 15 2.5 0.5 1
1 16 1.5 0.5 1
7 0 7.5 0.5 2
7 1 7.5 0.5 2
7 2 7.5 0.5 2
6.5 3 7 0.5 2
6.5 4 7 0.5 2
6 5 6.5 0.5 2
5.5 6 6 0.5 2
5.5 7 6 0.5 2
5 8 5.5 0.5 2
4.5 9 5 0.5 2
4 10 4.5 0.5 2
3.5 11 4 0.5 2
2.5 12 3 0.5 2
2 13 2.5 0.5 2
1 14 1.5 0.5 2
6 0 6.5 0.5 3
6 1 6.5 0.5 3
6 2 6.5 0.5 3
5.5 3 6 0.5 3
5.5 4 6 0.5 3
5 5 5.5 0.5 3
4.5 6 5 0.5 3
4.5 7 5 0.5 3
4 8 4.5 0.5 3
3.5 9 4 0.5 3
2.5 10 3 0.5 3
2 11 2.5 0.5 3
1 12 1.5 0.5 3
5 0 5.5 0.5 4
5 1 5.5 0.5 4
5 2 5.5 0.5 4
4.5 3 5 0.5 4
4.5 4 5 0.5 4
4 5 4.5 0.5 4
3.5 6 4 0.5 4
3.5 7 4 0.5 4
2.5 8 3 0.5 4
2 9 2.5 0.5 4
1 10 1.5 0.5 4
4 0 4.5 0.5 5
4 1 4.5 0.5 5
4 2 4.5 0.5 5
3.5 3 4 0.5 5
3.5 4 4 0.5 5
3 5 3.5 0.5 5
2.5 6 3 0.5 5
2 7 2.5 0.5 5
1 8 1.5 0.5 5
3 0 3.5 0.5 6
3 1 3.5 0.5 6
3 2 3.5 0.5 6
2.5 3 3 0.5 6
2.5 4 3 0.5 6
2 5 2.5 0.5 6
1 6 1.5 0.5 6
2 0 2.5 0.5 7
2 1 2.5 0.5 7
2 2 2.5 0.5 7
1.5 3 2 0.5 7
1 4 1.5 0.5 7
1 0 1.5 0.5 8
1 1 1.5 0.5 8
1 2 1.5 0.5 8
0 0 0.5 0.5 9
EOD

file = 'layers'; width = 7; height = 2.37 # in inches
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
set xlabel "power of " . italic("X_1"); set ylabel "power of " . italic("X_2"); set cblabel "highest power of " . italic("Y")
unset grid; set size ratio -1
set palette defined (0 "#dce9f5", 1 "#4a90c4", 2 "#08204a")
set label 'simplex:2,2 over GF(32), on the torus' noenhanced at screen 0.5, screen 0.957 center
set key at screen 0.5, screen 0.013 maxrows 1
set multiplot layout 1, 3 margins 0.083, 0.914, 0.194, 0.828 spacing 0.169, 0.291
set title (tex ? 'the polygon $P$' : 'the polygon P') noenhanced; set xrange [-0.48:2.48]; set xtics 1; set yrange [-0.48:2.48]; set ytics 1
plot $polygon with filledcurves closed fillcolor "#cfe3f1" fillstyle solid border linecolor "#0072b2", \
     $guaranteed with points linecolor "#000000" pointtype 7 pointsize 0.8 * mark linewidth 1.3
unset key; unset label; set title "the paper's improved method" noenhanced; set xrange [-1.32:24.32]; set xtics 10; set yrange [-1.32:24.32]; set ytics 10; set cbrange [-0.5:11.5]; set palette maxcolors 12; set cbtics 2
plot $pyramid using 1:2:3:4:5 with boxxyerror fillstyle solid noborder fillcolor palette
set title 'largest (Geil-Thomsen)' noenhanced
plot $largest using 1:2:3:4:5 with boxxyerror fillstyle solid noborder fillcolor palette
unset multiplot; unset output
