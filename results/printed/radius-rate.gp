# Written by toricld 0.5.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" radius-rate.gp
# The formats are pdf, svg, png and tex, which writes radius-rate-tex.tex for \input.
$johnson_radius << EOD
2.866619081e-06 0.9687337857
5.733238162e-06 0.9557833562
9.555396936e-06 0.9458466989
1.43330954e-05 0.9374685269
2.675511142e-05 0.9234154046
4.299928621e-05 0.911567668
8.695411212e-05 0.8916933979
0.0001461975731 0.8749380094
0.0003105504004 0.8468317648
0.0005360577681 0.8231362915
0.002049632643 0.7498769743
0.008012200331 0.6462735385
EOD
$half_the_distance << EOD
2.866619081e-06 0.4995102859
5.733238162e-06 0.4990220051
9.555396936e-06 0.4985327688
1.43330954e-05 0.498044488
2.675511142e-05 0.4970669709
4.299928621e-05 0.4960894538
8.695411212e-05 0.4941344196
0.0001461975731 0.4921793854
0.0003105504004 0.488269317
0.0005360577681 0.4843592485
0.002049632643 0.4687189748
0.008012200331 0.4374384274
EOD
$the_paper_s_improved_method << EOD
2.866619081e-06 0.8780540243
5.733238162e-06 0.8460405779
9.555396936e-06 0.8240459653
1.43330954e-05 0.8064506574
2.675511142e-05 0.7785918976
4.299928621e-05 0.7556197678
8.695411212e-05 0.7214066691
0.0001461975731 0.6911036388
0.0003105504004 0.6480928861
0.0005360577681 0.6089922018
0.002049632643 0.5151505596
0.008012200331 0.3743880963
EOD
$theorem_3_2_as_printed << EOD
2.866619081e-06 0.821113414
5.733238162e-06 0.7878071224
9.555396936e-06 0.7567339271
1.43330954e-05 0.7349323335
2.675511142e-05 0.698522449
4.299928621e-05 0.6726235011
8.695411212e-05 0.6315811602
0.0001461975731 0.5978620755
0.0003105504004 0.5504673067
0.0005360577681 0.5162054754
0.002049632643 0.3901659677
0.008012200331 0.3159243557
EOD
$theorem_3_3_as_printed << EOD
2.866619081e-06 0.6742278523
5.733238162e-06 0.6008892252
9.555396936e-06 0.5504673067
1.43330954e-05 0.5106021907
2.675511142e-05 0.4509841581
4.299928621e-05 0.4099494615
8.695411212e-05 0.3474418769
0.0001461975731 0.2985870435
0.0003105504004 0.2341301579
0.0005360577681 0.1909244751
0.002049632643 0.06213301304
0.008012200331 0.01541094418
EOD
$theorem_3_4_as_printed << EOD
2.866619081e-06 0.25937265
5.733238162e-06 0.1460838639
9.555396936e-06 0.08428720083
1.43330954e-05 0.04751803342
2.675511142e-05 0.01177320456
4.299928621e-05 0.0002149964311
EOD
$theorem_4_2_as_printed << EOD
2.866619081e-06 0.6671549475
5.733238162e-06 0.605444283
9.555396936e-06 0.5710381652
1.43330954e-05 0.5236003971
2.675511142e-05 0.450127039
4.299928621e-05 0.41666595
8.695411212e-05 0.3465388919
0.0001461975731 0.2669988123
0.0003105504004 0.1666231896
0.0005360577681 0.1087786387
EOD
$section_5_as_printed << EOD
2.866619081e-06 0.6046731624
5.733238162e-06 0.5181165548
9.555396936e-06 0.4613861632
1.43330954e-05 0.4185751183
2.675511142e-05 0.3550795057
4.299928621e-05 0.3082637939
8.695411212e-05 0.2409316894
0.0001461975731 0.1932531253
0.0003105504004 0.1285286886
EOD

file = 'radius-rate'; width = 3.4; height = 4.12 # in inches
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
set border 3 linewidth 0.8; set tics nomirror out scale 0.6; set pointsize mark; set title offset 0, -0.6
set grid ytics linetype 1 linecolor "#e4e4e4" linewidth 0.5
set key center bottom vertical Left reverse samplen 2 noautotitle noenhanced
set xlabel "rate " . italic("k/n"); set ylabel "radius / " . italic("n")
set yrange [0:1]
set label 'the methods, each at its best multiplicity up to 4' noenhanced at screen 0.5, screen 0.975 center
set key at screen 0.5, screen 0.007 maxrows 8
set multiplot layout 1, 1 margins 0.171, 0.965, 0.385, 0.870 spacing 0.206, 0.198
set title (tex ? "simplices, $m$ = 2\nover GF(1024), on the torus" : "simplices, m = 2\nover GF(1024), on the torus") noenhanced; set logscale x; set xtics 10; set format x '%g'; set xrange [2.21e-06:0.0104]
plot $johnson_radius with lines linecolor "#707070" dashtype 4 title 'Johnson radius', \
     $half_the_distance with lines linecolor "#b0b0b0" linewidth 2 title 'half the distance', \
     $the_paper_s_improved_method with linespoints linecolor "#000000" pointtype 7 title "the paper's improved method", \
     $theorem_3_2_as_printed with linespoints linecolor "#d55e00" pointtype 6 dashtype 3 title 'Theorem 3.2 as printed', \
     $theorem_3_3_as_printed with linespoints linecolor "#0072b2" pointtype 8 dashtype 3 title 'Theorem 3.3 as printed', \
     $theorem_3_4_as_printed with linespoints linecolor "#009e73" pointtype 10 dashtype 3 title 'Theorem 3.4 as printed', \
     $theorem_4_2_as_printed with linespoints linecolor "#cc79a7" pointtype 4 dashtype 3 title 'Theorem 4.2 as printed', \
     $section_5_as_printed with linespoints linecolor "#997700" pointtype 12 dashtype 3 title 'Section 5 as printed'
unset multiplot; unset output
