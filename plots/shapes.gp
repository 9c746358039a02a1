# Figure 6: the polytopes of a sweep side by side. Each method takes its best r.
drawable = codes > 1; height = 1.9 + 0.3 * smaller(codes, 60)

# Drawing
set xlabel "radius" . per_n
set yrange [codes + 0.5:0.5]
set lmargin at screen 0.41
set key at screen 0.02, screen 0.01 left bottom vertical maxrows (words(methods) + 3) / 2
set bmargin at screen (0.55 + 0.14 * (words(methods) + 3) / 2) / height
set xtics 0.2
set offsets graph 0.04, graph 0.04, 0, 0
name(code) = shape_name(Label[code]) . "\n" . italic("k") . equals . sprintf("%d", Dimension[code])
plot Rate using (Half[$1]):1:ytic(name(int($1))) with points pointtype 1 linecolor rgb grey title half_label, \
     Rate using (Johnson[$1]):1 with points pointtype 2 linecolor rgb grey title johnson_label, \
     for [M in methods] Rate using (best_of(M, $1)):($1 + 0.08 * (place(methods, M) - (words(methods) + 1) / 2.0)) \
         with points linecolor rgb ink(M) pointtype shape(M) pointsize 1.2 * mark title label_of(M)
