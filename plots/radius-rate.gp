# Figure 1: the radius against the rate over one field. Each method takes its best r in the sweep.
drawable = codes > 1; height = 3.6

# Drawing
set xlabel "rate" . gap . italic("k") . per_n
set ylabel "radius" . per_n
set logscale x
set format x powers
set yrange [0:1]
unset offsets
plot Rate using 2:(Johnson[$1]) smooth unique linecolor rgb grey dashtype 4 title johnson_label, \
     Rate using 2:(Half[$1]) smooth unique linecolor rgb grey linewidth 2 title half_label, \
     for [M in methods] Rate using 2:(best_of(M, $1)) with linespoints linecolor rgb ink(M) \
         pointtype shape(M) dashtype dashes(M) title label_of(M)
