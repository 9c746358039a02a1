set xlabel "rate " . italic("k/n"); set ylabel "radius / " . italic("n")
set yrange [0:1]
