set xlabel "rate " . italic("k/n"); set ylabel "radius / half the distance"
set yrange [-0.03:*]
