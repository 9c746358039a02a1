# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" shapes.gp
# The formats are pdf, svg, png and tex, which writes shapes-tex.tex for \input.
$name << EOD
-0.3497536946 1 "simplex:2,2"
-0.3497536946 2 "box:1,2"
-0.3497536946 3 "0,0;2,0;10,..."
-0.3497536946 4 "0,0;3,0;1,1..."
-0.3497536946 5 "0,0;3,1;1,3"
-0.3497536946 6 "0,0;5,0"
EOD
$johnson_radius_at_least << EOD
0.745057232 1
0.691987513 2
0.745057232 3
0.6888657648 4
0.6441207076 5
0.5983350676 6
EOD
$half_the_distance_at_least << EOD
0.4672216441 1
0.4516129032 2
0.4672216441 3
0.4505723205 4
0.4360041623 5
0.418314256 6
EOD
$the_paper_s_improved_method << EOD
0.5150884495 0.775
0.2944849116 1.775
0.2892819979 3.775
0.232049948 4.775
EOD
$strongest_variant_toricld << EOD
0.5671175858 0.925
0.5327783559 1.925
0.5671175858 2.925
0.528616025 3.925
0.4755463059 4.925
0.4464099896 5.925
EOD
$subfield_pellikaan_wu << EOD
0.7190426639 1.075
0.6586888658 2.075
0.7190426639 3.075
0.6586888658 4.075
0.6077003122 5.075
0.5639958377 6.075
EOD
$multistage_classical << EOD
0.6243496358 1.225
0.570239334 2.225
0.6243496358 3.225
0.6264308012 4.225
0.6243496358 5.225
0.5796045786 6.225
EOD

file = 'shapes'; width = 3.4; height = 4.12 # in inches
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
set xlabel "radius / " . italic("n"); set ylabel "dimension " . italic("k")
set xtics 0, 0.2, 1; unset grid; set grid xtics linetype 1 linecolor "#e4e4e4" linewidth 0.5
set label "codes over GF(32), on the torus;\nat the multiplicity 4" noenhanced at screen 0.5, screen 0.975 center
set key at screen 0.5, screen 0.007 maxrows 6
set multiplot layout 1, 1 margins 0.147, 0.965, 0.290, 0.901 spacing 0.182, 0.136
set xrange [-0.369:1]; set yrange [6.5:0.5]; set ytics ('6' 1, '6' 2, '6' 3, '6' 4, '7' 5, '6' 6)
plot $name using 1:2:3 with labels left noenhanced, \
     $johnson_radius_at_least with points linecolor "#707070" pointtype 2 title 'Johnson radius, at least', \
     $half_the_distance_at_least with points linecolor "#707070" pointtype 1 title 'half the distance, at least', \
     $the_paper_s_improved_method with points pointsize 1.2 * mark linecolor "#000000" pointtype 7 title "the paper's improved method", \
     $strongest_variant_toricld with points pointsize 1.2 * mark linecolor "#0072b2" pointtype 5 title 'strongest variant (toricld)', \
     $subfield_pellikaan_wu with points pointsize 1.2 * mark linecolor "#d55e00" pointtype 15 title 'subfield (Pellikaan-Wu)', \
     $multistage_classical with points pointsize 1.2 * mark linecolor "#997700" pointtype 13 title 'multistage (classical)'
unset multiplot; unset output
