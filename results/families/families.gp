# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" families.gp
# The formats are pdf, svg, png and tex, which writes families-tex.tex for \input.
$johnson_radius << EOD
16 0.6311111111

19 0.6311111111
23 0.6311111111

27 0.6311111111

32 0.6311111111
37 0.6311111111

43 0.6311111111

49 0.6311111111

64 0.6311111111

81 0.6311111111

128 0.6311111111

256 0.6311111111
EOD
$half_the_distance << EOD
16 0.4311111111

19 0.4311111111
23 0.4311111111

27 0.4311111111

32 0.4311111111
37 0.4311111111

43 0.4311111111

49 0.4311111111

64 0.4311111111

81 0.4311111111

128 0.4311111111

256 0.4311111111
EOD
$strongest_variant_toricld << EOD
16 0.4622222222

19 0.4622222222
23 0.4622222222

27 0.4622222222

32 0.4622222222
37 0.4622222222

43 0.4622222222

49 0.4622222222

64 0.4622222222

81 0.4622222222

128 0.4622222222

256 0.4622222222
EOD
$subfield_pellikaan_wu << EOD
16 0.5955555556

19 0.56
23 0.5155555556

27 0.48

32 0.4355555556
37 0.3955555556

43 0.3555555556

49 0.3155555556

64 0.2266666667

81 0.1377777778
EOD
$ag_guruswami_sudan << EOD
16 0.4977777778

19 0.4977777778
23 0.4977777778

27 0.4977777778

32 0.4977777778
37 0.4977777778

43 0.4977777778

49 0.4977777778

64 0.4977777778

81 0.4977777778

128 0.4977777778

256 0.4977777778
EOD
$multistage_classical << EOD
16 0.5111111111

19 0.5111111111
23 0.5111111111

27 0.5111111111

32 0.5111111111
37 0.5111111111

43 0.5111111111

49 0.5111111111

64 0.5111111111

81 0.5111111111

128 0.5111111111

256 0.5111111111
EOD
$strongest_variant_estimated_limi << EOD
16 0.5118171333

19 0.5118171333
23 0.5118171333

27 0.5118171333

32 0.5118171333
37 0.5118171333

43 0.5118171333

49 0.5118171333

64 0.5118171333

81 0.5118171333

128 0.5118171333

256 0.5118171333
EOD
$subfield_estimated_limit << EOD
16 0.6228763836

19 0.5890390667
23 0.547844668

27 0.5101020516

32 0.4666666667
37 0.4265116488

43 0.381758767

49 0.3400336709

64 0.2457527668

81 0.1514718626
EOD
$ag_estimated_limit << EOD
16 0.6228763836

19 0.6228763836
23 0.6228763836

27 0.6228763836

32 0.6228763836
37 0.6228763836

43 0.6228763836

49 0.6228763836

64 0.6228763836

81 0.6228763836

128 0.6228763836

256 0.6228763836
EOD
$multistage_estimated_limit << EOD
16 0.6278674067

19 0.6278674067
23 0.6278674067

27 0.6278674067

32 0.6278674067
37 0.6278674067

43 0.6278674067

49 0.6278674067

64 0.6278674067

81 0.6278674067

128 0.6278674067

256 0.6278674067
EOD

file = 'families'; width = 3.4; height = 4.07 # in inches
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
set xlabel "field size " . italic("q"); set ylabel "radius / " . italic("n")
set yrange [-0.02:*]
set label 'the methods, at the multiplicity 4' noenhanced at screen 0.5, screen 0.975 center
set key at screen 0.5, screen 0.007 maxrows 10
set multiplot layout 1, 1 margins 0.171, 0.965, 0.409, 0.900 spacing 0.206, 0.169
set title (tex ? 'simplex:2,2 on a 15 $\times$ 15 box' : 'simplex:2,2 on a 15 × 15 box') noenhanced; set logscale x 2; set xrange [13.1775:310.834]; set xtics 16, 2; set format x '%g'
plot $johnson_radius with linespoints pointtype 2 linecolor "#707070" dashtype 4 title 'Johnson radius', \
     $half_the_distance with linespoints pointtype 1 linecolor "#b0b0b0" linewidth 2 title 'half the distance', \
     $strongest_variant_toricld with linespoints linecolor "#0072b2" pointtype 5 title 'strongest variant (toricld)', \
     $subfield_pellikaan_wu with linespoints linecolor "#d55e00" pointtype 15 title 'subfield (Pellikaan-Wu)', \
     $ag_guruswami_sudan with linespoints linecolor "#cc79a7" pointtype 1 title 'ag (Guruswami-Sudan)', \
     $multistage_classical with linespoints linecolor "#997700" pointtype 13 title 'multistage (classical)', \
     $strongest_variant_estimated_limi with linespoints dashtype 2 pointtype 6 pointsize 0.6 * mark linecolor "#0072b2" title 'strongest variant: estimated limit', \
     $subfield_estimated_limit with linespoints dashtype 2 pointtype 6 pointsize 0.6 * mark linecolor "#d55e00" title 'subfield: estimated limit', \
     $ag_estimated_limit with linespoints dashtype 2 pointtype 6 pointsize 0.6 * mark linecolor "#cc79a7" title 'ag: estimated limit', \
     $multistage_estimated_limit with linespoints dashtype 2 pointtype 6 pointsize 0.6 * mark linecolor "#997700" title 'multistage: estimated limit'
unset multiplot; unset output
