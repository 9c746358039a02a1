set xlabel "distance / " . italic("n"); set ylabel "radius / " . italic("n")
set xrange [0:1]; set yrange [-0.02:0.9]; set xtics 0.2; set ytics 0.2
