set xlabel "radius / " . italic("n"); set ylabel "dimension " . italic("k")
set xtics 0, 0.2, 1; unset grid; set grid xtics linetype 1 linecolor "#e4e4e4" linewidth 0.5
