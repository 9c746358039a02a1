# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" count.gp
# The formats are pdf, svg, png and tex, which writes count-tex.tex for \input.
$exact_count << EOD
1 7
2 22
3 50
4 95
5 161
6 252
7 372
8 525
9 715
10 946
11 1222
12 1547
13 1925
14 2360
15 2856
16 3417
17 4047
18 4750
19 5530
20 6391
21 7337
22 8372
23 9500
24 10725
25 12051
26 13482
27 15022
28 16675
29 18445
30 20336
31 22352
32 24497
EOD
$closed_form_of_2_5 << EOD
2 4
3 16
4 40
5 80
6 140
7 224
8 336
9 480
10 660
11 880
12 1144
13 1456
14 1820
15 2240
16 2720
17 3264
18 3876
19 4560
20 5320
21 6160
22 7084
23 8096
24 9200
25 10400
26 11700
27 13104
28 14616
29 16240
30 17980
31 19840
32 21824
EOD
$equations_at_the_least_r << EOD
1 961
2 961
3 961
4 961
5 961
6 961
7 961
8 961
9 961
10 961
11 961
12 961
13 961
14 961
15 961
16 961
17 961
18 961
19 961
20 961
21 961
22 961
23 961
24 961
25 961
26 961
27 961
28 961
29 961
30 961
31 961
32 961
EOD
$exact_count_2 << EOD
1 11
2 17
3 24
4 30
EOD
$closed_form_of_2_5_2 << EOD
1 31
2 49
3 67
4 84
EOD

file = 'count'; width = 7; height = 2.88 # in inches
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
lambda = tex ? '$\lambda$' : "λ"
set label 'simplex:2,2 over GF(32), on the torus' noenhanced at screen 0.5, screen 0.964 center
set key at screen 0.5, screen 0.010 maxrows 1
set multiplot layout 1, 2 margins 0.083, 0.983, 0.209, 0.904 spacing 0.100, 0.194
set xlabel "dilation " . lambda; set ylabel "points of the pyramid"; set logscale y; set format y (tex ? '$10^{%T}$' : "10^{%T}")
plot $exact_count with lines linecolor "#000000" linewidth 1.3 title 'exact count', \
     $closed_form_of_2_5 with lines linecolor "#d55e00" dashtype 3 linewidth 1.3 title 'closed form of 2.5', \
     $equations_at_the_least_r with lines linecolor "#b0b0b0" linewidth 2 title (tex ? 'equations at the least $r$' : 'equations at the least r')
set xlabel "multiplicity " . italic("r"); set ylabel "least " . lambda; unset logscale y; set format y "%g"; set yrange [0:*]
unset key; unset label; set xrange [0.48:4.52]; set xtics 1
plot $exact_count_2 with linespoints linecolor "#000000" pointtype 7 linewidth 1.3, \
     $closed_form_of_2_5_2 with linespoints linecolor "#d55e00" pointtype 6 dashtype 3 linewidth 1.3
unset multiplot; unset output
