# Figure 6: the polytopes of a sweep side by side. Each method takes its best r.
if (checking) { drawable = codes > 1; height = 1.9 + 0.3 * codes; exit }
load script("per-code")
set title sprintf("q = %s, best r ≤ %d", q, r_max)
set xlabel "radius / {/:Italic n}"
set yrange [codes + 0.5:0.5]
set ytics noenhanced font ",7"
set offsets graph 0.04, graph 0.04, 0, 0
name(code) = sprintf("%s\nk = %d", Label[code][1:24], Dimension[code])

plot Rate using (Half[$1]):1:ytic(name($1)) with points pointtype 1 linecolor rgb grey title reference("half distance"), \
     Rate using (Johnson[$1]):1 with points pointtype 3 linecolor rgb grey title reference("Johnson"), \
     for [M in methods] Rate using (best_of(M, $1)):($1 + 0.08 * (place(methods, M) - (words(methods) + 1) / 2.0)) \
         with points linecolor rgb ink(M) \
         pointtype shape(M) pointsize 1.2 * mark title label_of(M)
