# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" rates.gp
# The formats are pdf, svg, png and tex, which writes rates-tex.tex for \input.
$johnson_radius << EOD
0.0029296875 1.701010101

0.009765625 1.533477322

0.02734375 1.397590361

0.0537109375 1.307901907

0.0888671875 1.24137931

0.1328125 1.188191882

0.185546875 1.143497758

0.2470703125 1.108571429

0.3173828125 1.078740157

0.396484375 1.050632911

0.484375 1.032258065

0.5751953125 1.071428571

0.6572265625 1

0.73046875 1.090909091

0.814453125 1.111111111
EOD
$half_the_distance << EOD
0.0029296875 1

0.009765625 1

0.02734375 1

0.0537109375 1

0.0888671875 1

0.1328125 1

0.185546875 1

0.2470703125 1

0.3173828125 1

0.396484375 1

0.484375 1

0.5751953125 1

0.6572265625 1

0.73046875 1

0.814453125 1
EOD
$the_paper_s_improved_method << EOD
0.0029296875 1.404040404

0.009765625 1.183585313

0.02734375 1.021686747

0.0537109375 0.9019073569

0.0888671875 0.8401253918

0.1328125 0.7343173432

0.185546875 0.7130044843

0.2470703125 0.5657142857

0.3173828125 0.4960629921

0.396484375 0.3037974684

0.484375 0.09677419355
EOD
$strongest_variant_toricld << EOD
0.0029296875 1.444444444

0.009765625 1.233261339

0.02734375 1.089156627

0.0537109375 0.9972752044

0.0888671875 0.9278996865

0.1328125 0.8708487085

0.185546875 0.8206278027

0.2470703125 0.7714285714

0.3173828125 0.7165354331

0.396484375 0.6455696203

0.484375 0.4193548387

0.5751953125 0

0.6572265625 0

0.73046875 0

0.814453125 0
EOD
$subfield_pellikaan_wu << EOD
0.0029296875 1.696969697

0.009765625 1.52699784

0.02734375 1.387951807

0.0537109375 1.29972752

0.0888671875 1.231974922

0.1328125 1.177121771

0.185546875 1.134529148

0.2470703125 1.097142857

0.3173828125 1.062992126

0.396484375 1.037974684

0.484375 1.032258065

0.5751953125 1

0.6572265625 1

0.73046875 1

0.814453125 1
EOD
$ag_guruswami_sudan << EOD
0.0029296875 1.660606061

0.009765625 1.483801296

0.02734375 1.334939759

0.0537109375 1.234332425

0.0888671875 1.153605016

0.1328125 1.081180812

0.185546875 1.013452915

0.2470703125 0.9371428571

0.3173828125 0.842519685

0.396484375 0.6835443038

0.484375 0.1612903226
EOD
$multistage_classical << EOD
0.0029296875 1.698989899

0.009765625 1.431965443

0.02734375 1.344578313

0.0537109375 1.267029973

0.0888671875 1.231974922

0.1328125 1.177121771

0.185546875 1.134529148

0.2470703125 1.097142857

0.3173828125 1.062992126

0.396484375 1.037974684

0.484375 1.032258065

0.5751953125 1.071428571

0.6572265625 1.076923077

0.73046875 1.090909091

0.814453125 1.111111111
EOD
$johnson_radius_2 << EOD
0.00390625 1.604166667

0.015625 1.407142857

0.03515625 1.302197802

0.0625 1.230769231

0.09765625 1.181818182

0.140625 1.140909091

0.19140625 1.111111111

0.25 1.083333333

0.31640625 1.0625

0.390625 1.047619048

0.47265625 1.033333333

0.5625 1.025

0.66015625 1

0.8212890625 1.142857143
EOD
$half_the_distance_2 << EOD
0.00390625 1

0.015625 1

0.03515625 1

0.0625 1

0.09765625 1

0.140625 1

0.19140625 1

0.25 1

0.31640625 1

0.390625 1

0.47265625 1

0.5625 1

0.66015625 1

0.8212890625 1
EOD
$the_paper_s_improved_method_2 << EOD
0.00390625 1.054166667

0.015625 0.6904761905

0.03515625 0.3434065934

0.0625 0.125

0.09765625 0.09090909091

0.25 0.02083333333
EOD
$strongest_variant_toricld_2 << EOD
0.00390625 1.34375

0.015625 1.10952381

0.03515625 0.9725274725

0.0625 0.858974359

0.09765625 0.7424242424

0.140625 0.6636363636

0.19140625 0.6611111111

0.25 0.6736111111

0.31640625 0.6785714286

0.390625 0.6785714286

0.47265625 0.6833333333

0.5625 0.675

0.66015625 0.7083333333

0.8212890625 0.7142857143
EOD
$subfield_pellikaan_wu_2 << EOD
0.00390625 1.59375

0.015625 1.371428571

0.03515625 1.228021978

0.0625 1.099358974

0.09765625 0.9583333333

0.140625 0.7818181818

0.19140625 0.55

0.25 0.2222222222

0.31640625 0.125

0.390625 0.1428571429

0.47265625 0.1666666667

0.5625 0.2

0.66015625 0.25

0.8212890625 0.4285714286
EOD
$ag_guruswami_sudan_2 << EOD
0.00390625 1.55625

0.015625 1.328571429

0.03515625 1.175824176

0.0625 1.032051282

0.09765625 0.8787878788

0.140625 0.6863636364

0.19140625 0.4333333333

0.25 0.08333333333
EOD
$multistage_classical_2 << EOD
0.00390625 1.522916667

0.015625 1.347619048

0.03515625 1.285714286

0.0625 1.227564103

0.09765625 1.196969697

0.140625 1.172727273

0.19140625 1.155555556

0.25 1.118055556

0.31640625 1.116071429

0.390625 1.107142857

0.47265625 1.066666667

0.5625 1.05

0.66015625 1.041666667

0.8212890625 1
EOD
$johnson_radius_3 << EOD
0.00390625 1.604166667

0.03515625 1.365914787

0.0947265625 1.24137931

0.169921875 1.17254902

0.2626953125 1.125628141

0.3486328125 1.094339623

0.4267578125 1.078740157

0.51171875 1.060606061

0.603515625 1.040540541

0.68359375 1.037037037

0.755859375 1.025641026

0.8310546875 1.04
EOD
$half_the_distance_3 << EOD
0.00390625 1

0.03515625 1

0.0947265625 1

0.169921875 1

0.2626953125 1

0.3486328125 1

0.4267578125 1

0.51171875 1

0.603515625 1

0.68359375 1

0.755859375 1

0.8310546875 1
EOD
$the_paper_s_improved_method_3 << EOD
0.00390625 1.054166667

0.03515625 0.9724310777

0.0947265625 0.7210031348

0.169921875 0.5568627451

0.2626953125 0.09547738693
EOD
$strongest_variant_toricld_3 << EOD
0.00390625 1.34375

0.03515625 1.050125313

0.0947265625 0.8620689655

0.169921875 0.7176470588

0.2626953125 0.4773869347

0.3486328125 0.3962264151

0.4267578125 0.3779527559

0.51171875 0.3535353535

0.603515625 0.3243243243

0.68359375 0.2777777778

0.755859375 0.2051282051

0.8310546875 0.12
EOD
$subfield_pellikaan_wu_3 << EOD
0.00390625 1.59375

0.03515625 1.355889724

0.0947265625 1.150470219

0.169921875 0.9921568627

0.2626953125 0.6783919598

0.3486328125 0.4088050314

0.4267578125 0.1181102362

0.51171875 0.1313131313

0.603515625 0.1486486486

0.68359375 0.1666666667

0.755859375 0.2051282051

0.8310546875 0.24
EOD
$ag_guruswami_sudan_3 << EOD
0.00390625 1.55625

0.03515625 1.298245614

0.0947265625 1.081504702

0.169921875 0.8980392157

0.2626953125 0.5728643216

0.3486328125 0.2704402516
EOD
$multistage_classical_3 << EOD
0.00390625 1.522916667

0.03515625 1.330827068

0.0947265625 1.225705329

0.169921875 1.160784314

0.2626953125 1.130653266

0.3486328125 1.081761006

0.4267578125 1.062992126

0.51171875 1.070707071

0.603515625 1.027027027

0.68359375 1.018518519

0.755859375 1

0.8310546875 1
EOD

file = 'rates'; width = 7; height = 3.5 # in inches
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
set xlabel "rate " . italic("k/n"); set ylabel "radius / half the distance"
set yrange [-0.03:*]
set label 'the methods, each at its best multiplicity up to 32' noenhanced at screen 0.5, screen 0.971 center
set key at screen 0.5, screen 0.009 maxrows 3
set multiplot layout 1, 3 margins 0.083, 0.983, 0.240, 0.811 spacing 0.100, 0.270
set title (tex ? "simplices, $m$ = 2\nover GF(32), on the affine\nspace" : "simplices, m = 2\nover GF(32), on the affine\nspace") noenhanced; unset logscale x; set format x '%g'; set xtics 0.2; set xrange [0:0.847]
plot $johnson_radius with linespoints pointtype 2 linecolor "#707070" dashtype 4 title 'Johnson radius', \
     $half_the_distance with linespoints pointtype 1 linecolor "#b0b0b0" linewidth 2 title 'half the distance', \
     $the_paper_s_improved_method with linespoints linecolor "#000000" pointtype 7 title "the paper's improved method", \
     $strongest_variant_toricld with linespoints linecolor "#0072b2" pointtype 5 title 'strongest variant (toricld)', \
     $subfield_pellikaan_wu with linespoints linecolor "#d55e00" pointtype 15 title 'subfield (Pellikaan-Wu)', \
     $ag_guruswami_sudan with linespoints linecolor "#cc79a7" pointtype 1 title 'ag (Guruswami-Sudan)', \
     $multistage_classical with linespoints linecolor "#997700" pointtype 13 title 'multistage (classical)'
unset key; unset label; set title "boxes\nover GF(32), on the affine\nspace" noenhanced; unset logscale x; set format x '%g'; set xtics 0.2; set xrange [0:0.854]
plot $johnson_radius_2 with linespoints pointtype 2 linecolor "#707070" dashtype 4, \
     $half_the_distance_2 with linespoints pointtype 1 linecolor "#b0b0b0" linewidth 2, \
     $the_paper_s_improved_method_2 with linespoints linecolor "#000000" pointtype 7, \
     $strongest_variant_toricld_2 with linespoints linecolor "#0072b2" pointtype 5, \
     $subfield_pellikaan_wu_2 with linespoints linecolor "#d55e00" pointtype 15, \
     $ag_guruswami_sudan_2 with linespoints linecolor "#cc79a7" pointtype 1, \
     $multistage_classical_2 with linespoints linecolor "#997700" pointtype 13
set title (tex ? "hyperbolic codes, $m$ = 2\nover GF(32), on the affine\nspace" : "hyperbolic codes, m = 2\nover GF(32), on the affine\nspace") noenhanced; unset logscale x; set format x '%g'; set xtics 0.2; set xrange [0:0.864]
plot $johnson_radius_3 with linespoints pointtype 2 linecolor "#707070" dashtype 4, \
     $half_the_distance_3 with linespoints pointtype 1 linecolor "#b0b0b0" linewidth 2, \
     $the_paper_s_improved_method_3 with linespoints linecolor "#000000" pointtype 7, \
     $strongest_variant_toricld_3 with linespoints linecolor "#0072b2" pointtype 5, \
     $subfield_pellikaan_wu_3 with linespoints linecolor "#d55e00" pointtype 15, \
     $ag_guruswami_sudan_3 with linespoints linecolor "#cc79a7" pointtype 1, \
     $multistage_classical_3 with linespoints linecolor "#997700" pointtype 13
unset multiplot; unset output
