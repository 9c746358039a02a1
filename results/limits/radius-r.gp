# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" radius-r.gp
# The formats are pdf, svg, png and tex, which writes radius-r-tex.tex for \input.
$johnson_radius_at_least << EOD
1 0.9323761868
1024 0.9323761868
EOD
$half_the_distance_at_least << EOD
1 0.4977135097
1024 0.4977135097
EOD
$the_paper_s_improved_method << EOD
1 0.5946232227
2 0.667316675
3 0.695877814
4 0.7116565935
5 0.7212139515
6 0.723369533
7 0.7124398572
8 0.7189284435
9 0.7238608075
10 0.728284714
11 0.731361564
12 0.733891038
13 0.7364271597
14 0.7357404339
15 0.7304665295
16 0.7325253331

32 0.7395438799

64 0.7431521497

128 0.7450093892

256 0.7459139416

512 0.7460889814

1024 0.7464507311
EOD
$the_paper_s_method_estimated_lim << EOD
1 0.7465749169
1024 0.7465749169
EOD
$layered_toricld << EOD
1 0.7108977733
2 0.7606375206
3 0.779856619
4 0.7903002056
5 0.7969080843
6 0.8013513118
7 0.7989494521
8 0.7987270353
9 0.8008426209
10 0.8025488786
11 0.8039789805
12 0.805157945
13 0.8061632202
14 0.8070401549
15 0.8077889662
16 0.8084497449

32 0.8134927747

64 0.8160591123

128 0.8173547981

256 0.8180056808

512 0.8183319715

1024 0.8184953181
EOD
$layered_estimated_limit << EOD
1 0.818658801
1024 0.818658801
EOD
$strongest_variant_toricld << EOD
1 0.7392340824
2 0.7848986648
3 0.802516602
4 0.8120942712
5 0.8178718723
6 0.8215667494
7 0.8238609619
8 0.8251693025
9 0.8262273967
10 0.8268466443
11 0.8276538216
12 0.828196656
13 0.8288401999
14 0.829598563
15 0.8302754718
16 0.830856323

32 0.8353557584

64 0.8376417158

128 0.8387955553

256 0.8393753765

512 0.8396658725

1024 0.8398113099
EOD
$strongest_variant_estimated_limi << EOD
1 0.8399568575
1024 0.8399568575
EOD
$multistage_classical << EOD
1 0.4977135097
2 0.7795784788
3 0.8251992397
4 0.8507804584
5 0.8662820857
6 0.8762052713
7 0.8804387513
8 0.8861241047
9 0.888720548
10 0.8920449172
11 0.8956219687
12 0.8975667197
13 0.8992667706
14 0.9004670428
15 0.9010468968
16 0.9015799717

32 0.9056396664

64 0.9078120608

128 0.9078120608

256 0.9078120608

512 0.9078120608

1024 0.9078120608
EOD
$multistage_estimated_limit << EOD
1 0.9078494981
1024 0.9078494981
EOD

file = 'radius-r'; width = 3.4; height = 4.2 # in inches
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
set label (tex ? "\134relax{[}4294967296, 30301, ${\134geq}$4275326496] code over\nGF(65537):\n100{*}0,0;1,0;2,1;2,2;1,2;0,1 on the torus" : "[4294967296, 30301, ≥4275326496] code over\nGF(65537):\n100*0,0;1,0;2,1;2,2;1,2;0,1 on the torus") noenhanced at screen 0.5, screen 0.976 center
set key at screen 0.5, screen 0.007 maxrows 10
set multiplot layout 1, 1 margins 0.236, 0.965, 0.397, 0.873 spacing 0.271, 0.133
unset mxtics; set logscale x 2; set xrange [0.615572:1663.49]; set xtics 1, 8; set format x '%g'; set yrange [2062988767:4079199710]; set ytics 5e+08; set ylabel 'radius / ' . italic('n'); set yrange [0.480227:0.949863]; set ytics autofreq
plot $johnson_radius_at_least with lines linecolor "#707070" dashtype 4 title 'Johnson radius, at least', \
     $half_the_distance_at_least with lines linecolor "#b0b0b0" linewidth 2 title 'half the distance, at least', \
     $the_paper_s_improved_method with linespoints linecolor "#000000" pointtype 7 title "the paper's improved method", \
     $the_paper_s_method_estimated_lim with lines dashtype 2 linecolor "#000000" title "the paper's method: estimated limit", \
     $layered_toricld with linespoints linecolor "#009e73" pointtype 11 title 'layered (toricld)', \
     $layered_estimated_limit with lines dashtype 2 linecolor "#009e73" title 'layered: estimated limit', \
     $strongest_variant_toricld with linespoints linecolor "#0072b2" pointtype 5 title 'strongest variant (toricld)', \
     $strongest_variant_estimated_limi with lines dashtype 2 linecolor "#0072b2" title 'strongest variant: estimated limit', \
     $multistage_classical with linespoints linecolor "#997700" pointtype 13 title 'multistage (classical)', \
     $multistage_estimated_limit with lines dashtype 2 linecolor "#997700" title 'multistage: estimated limit'
unset multiplot; unset output
