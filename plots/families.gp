set xlabel "field size " . italic("q"); set ylabel "radius / " . italic("n")
set yrange [-0.02:*]
