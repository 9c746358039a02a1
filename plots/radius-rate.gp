# Figure 1: the radius against the rate over one field. Each method takes its best r in the sweep.
if (checking) { drawable = codes > 1; height = 3.6; exit }
load script("per-code")
set title sprintf("q = %s, best r ≤ %d", q, r_max)
set xlabel "rate {/:Italic k}/{/:Italic n}"
set ylabel "radius / {/:Italic n}"
set logscale x
set format x "10^{%T}"
set yrange [0:1]
unset offsets

plot Rate using 2:(Johnson[$1]) smooth unique linecolor rgb grey dashtype 4 title reference("Johnson"), \
     Rate using 2:(Half[$1]) smooth unique linecolor rgb grey linewidth 2 title reference("half distance"), \
     for [M in methods] Rate using 2:(best_of(M, $1)) with linespoints linecolor rgb ink(M) \
         pointtype shape(M) dashtype dashes(M) title label_of(M)
