# Written by toricld 0.6.0. It needs only gnuplot 5.4 or later: gnuplot -e "format = 'pdf'" cost.gp
# The formats are pdf, svg, png and tex, which writes cost-tex.tex for \input.
$the_paper_s_improved_method << EOD
44 225
74 900
85 2250
89 4500
94 7875
96 12600
EOD
$strongest_variant_toricld << EOD
83 225
94 900
99 2250
104 4500
105 7875
107 12600
EOD
$subfield_pellikaan_wu << EOD
120 225
128 675
132 1350
134 2250
135 3375
136 4725
EOD
$the_paper_s_improved_method_2 << EOD
44 0.000162654332
74 0.001049829666
85 0.004354791334
89 0.01703045267
94 0.053099532
96 0.186148743
EOD
$strongest_variant_toricld_2 << EOD
83 0.0002258643338
94 0.0007681396673
99 0.003470631
104 0.01374934567
105 0.042752276
107 0.1497687533
EOD
$subfield_pellikaan_wu_2 << EOD
120 0.0001806340006
128 0.0004734869993
132 0.001116327666
134 0.002394952999
135 0.005343434334
136 0.01200606333
EOD
$multistage_classical << EOD
97 3.274833337e-05
97 2.727033401e-05
104 0.0002409060022
115 0.0004629576664
122 0.0002373243321
126 0.0002470319984
EOD
$a_search_estimated << EOD
44 5.6336e-05

74 5.6336e-05

83 5.6336e-05

85 5.6336e-05

89 5.6336e-05

94 5.6336e-05

96 5.6336e-05
97 5.6336e-05

99 0.006511536961

104 0.006703052754
105 0.006894568547

107 0.006894568547

115 0.02959720867

120 0.03163839547

122 0.03163839547

126 0.03265898888

128 0.03367958228

132 0.03470017568

134 0.03470017568
135 0.03470017568
136 0.03572076908
EOD

file = 'cost'; width = 7; height = 3 # in inches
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
set xlabel "guaranteed radius"
set logscale y; set format y (tex ? '$10^{%T}$' : "10^{%T}")
set label (tex ? '\relax{[}225, 6, 195] code over GF(16): simplex:2,2 on the torus' : '[225, 6, 195] code over GF(16): simplex:2,2 on the torus') noenhanced at screen 0.5, screen 0.966 center
set key at screen 0.5, screen 0.010 maxrows 2
set multiplot layout 1, 2 margins 0.083, 0.983, 0.240, 0.907 spacing 0.100, 0.187
set ylabel "equations"
set xrange [39.92:141.4911584]; set xtics 20
plot $the_paper_s_improved_method with linespoints linecolor "#000000" pointtype 7 title "the paper's improved method", \
     $strongest_variant_toricld with linespoints linecolor "#0072b2" pointtype 5 title 'strongest variant (toricld)', \
     $subfield_pellikaan_wu with linespoints linecolor "#d55e00" pointtype 15 title 'subfield (Pellikaan-Wu)', \
     keyentry with linespoints linecolor "#997700" pointtype 13 title 'multistage (classical)', \
     keyentry with linespoints dashtype 2 pointtype 2 linecolor "#884466" title 'a search, estimated'
set ylabel "seconds per decode, measured"
unset key; unset label; set xrange [39.92:141.4911584]; set xtics 20
plot $the_paper_s_improved_method_2 with linespoints linecolor "#000000" pointtype 7, \
     $strongest_variant_toricld_2 with linespoints linecolor "#0072b2" pointtype 5, \
     $subfield_pellikaan_wu_2 with linespoints linecolor "#d55e00" pointtype 15, \
     $multistage_classical with linespoints linecolor "#997700" pointtype 13, \
     $a_search_estimated with linespoints dashtype 2 pointtype 2 linecolor "#884466"
unset multiplot; unset output
