# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" success.gp
# The formats are pdf, svg, png and tex, which writes success-tex.tex for \input.
$interval << EOD
278 1 0.9637833074 1
683 1 0.9637833074 1
685 0.98 0.9296160675 0.9975686632
686 0.02 0.002431336824 0.07038393247
688 0 0 0.03621669265
EOD
$measured << EOD
278 1

683 1

685 0.98
686 0.02

688 0
EOD
$estimate_for_random_errors << EOD
685 -0.05
685 1.05
EOD
$interval_2 << EOD
278 1 0.9637833074 1
281 0.04 0.01100449399 0.09925715671
283 0.05 0.01643187918 0.1128349111
284 0.04 0.01100449399 0.09925715671
286 0.01 0.000253146033 0.05445938539
290 0.03 0.006229971538 0.08517605297
300 0.02 0.002431336824 0.07038393247
EOD
$measured_2 << EOD
278 1

281 0.04

283 0.05
284 0.04

286 0.01

290 0.03

300 0.02
EOD
$guarantee << EOD
278 -0.05
278 1.05
EOD
$interval_3 << EOD
278 1 0.9637833074 1
399 1 0.9637833074 1
400 0.05 0.01643187918 0.1128349111
402 0.04 0.01100449399 0.09925715671
406 0.03 0.006229971538 0.08517605297
416 0.03 0.006229971538 0.08517605297
EOD
$measured_3 << EOD
278 1

399 1
400 0.05

402 0.04

406 0.03

416 0.03
EOD
$interval_4 << EOD
278 1 0.9637833074 1
400 0.91 0.836017745 0.9580164044
410 0.63 0.5276483594 0.7244334204
414 0.18 0.1103112292 0.269477086
416 0.05 0.01643187918 0.1128349111
417 0.03 0.006229971538 0.08517605297
419 0.01 0.000253146033 0.05445938539
423 0.02 0.002431336824 0.07038393247
433 0 0 0.03621669265
EOD
$measured_4 << EOD
278 1

400 0.91

410 0.63

414 0.18

416 0.05
417 0.03

419 0.01

423 0.02

433 0
EOD
$interval_5 << EOD
278 1 0.9637833074 1
666 1 0.9637833074 1
668 0.97 0.914823947 0.9937700285
669 0.02 0.002431336824 0.07038393247
671 0 0 0.03621669265
EOD
$measured_5 << EOD
278 1

666 1

668 0.97
669 0.02

671 0
EOD
$interval_6 << EOD
278 1 0.9637833074 1
282 0.02 0.002431336824 0.07038393247
286 0.03 0.006229971538 0.08517605297
288 0.06 0.02233488607 0.1260299346
289 0.04 0.01100449399 0.09925715671
291 0.03 0.006229971538 0.08517605297
295 0.03 0.006229971538 0.08517605297
305 0.03 0.006229971538 0.08517605297
EOD
$measured_6 << EOD
278 1

282 0.02

286 0.03

288 0.06
289 0.04

291 0.03

295 0.03

305 0.03
EOD
$guarantee_2 << EOD
278 -0.05
278 1.05
EOD

file = 'success'; width = 7; height = 4.27 # in inches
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
y_label = "success rate"
set xlabel "errors"; set ylabel y_label
set yrange [-0.05:1.05]; set ytics 0.5; set errorbars 0.3; set pointintervalbox 1e-6
set label (tex ? "\134relax{[}961, 6, 899] code over GF(32):\nsimplex:2,2 on the torus;\nthe paper's improved method at $r$ = 1 guarantees 278 errors" : "[961, 6, 899] code over GF(32):\nsimplex:2,2 on the torus;\nthe paper's improved method at r = 1 guarantees 278 errors") noenhanced at screen 0.5, screen 0.976 center
set key at screen 0.5, screen 0.007 maxrows 2
set multiplot layout 2, 3 margins 0.083, 0.983, 0.169, 0.845 spacing 0.021, 0.161
set title 'random' noenhanced; set xrange [682.04:688.96]; set xtics 2
plot $interval using 1:2:3:4 with yerrorbars linecolor "#999999" pointtype 0 linewidth 0.5 title (tex ? '95\% interval' : '95% interval'), \
     $measured with linespoints linecolor "#d55e00" pointtype 6 title 'measured', \
     $estimate_for_random_errors with lines linecolor "#0072b2" dashtype 2 title 'estimate for random errors', \
     keyentry with lines linecolor "#000000" linewidth 1.3 title 'guarantee'
unset key; unset label; set title 'lines' noenhanced; set format y ''; unset ylabel; set xrange [274.24:284.76]; set xtics 2
plot $interval_2 using 1:2:3:4 with yerrorbars linecolor "#999999" pointtype 0 linewidth 0.5, \
     $measured_2 with linespoints linecolor "#d55e00" pointtype 6, \
     $guarantee with lines linecolor "#000000" linewidth 1.3
set title 'corner' noenhanced; set xrange [396.04:402.96]; set xtics 2
plot $interval_3 using 1:2:3:4 with yerrorbars linecolor "#999999" pointtype 0 linewidth 0.5, \
     $measured_3 with linespoints linecolor "#d55e00" pointtype 6
set title 'curve' noenhanced; set format y '%g'; set ylabel y_label; set xrange [391.04:424.96]; set xtics 10
plot $interval_4 using 1:2:3:4 with yerrorbars linecolor "#999999" pointtype 0 linewidth 0.5, \
     $measured_4 with linespoints linecolor "#d55e00" pointtype 6
set title 'two-codewords' noenhanced; set format y ''; unset ylabel; set xrange [665.04:671.96]; set xtics 2
plot $interval_5 using 1:2:3:4 with yerrorbars linecolor "#999999" pointtype 0 linewidth 0.5, \
     $measured_5 with linespoints linecolor "#d55e00" pointtype 6
set title 'worst' noenhanced; set xrange [273.84:286.16]; set xtics 5
plot $interval_6 using 1:2:3:4 with yerrorbars linecolor "#999999" pointtype 0 linewidth 0.5, \
     $measured_6 with linespoints linecolor "#d55e00" pointtype 6, \
     $guarantee_2 with lines linecolor "#000000" linewidth 1.3
unset multiplot; unset output
