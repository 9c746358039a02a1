set xlabel "measured threshold / " . italic("n"); set ylabel "excess of the estimate / " . italic("n")
set xrange [0:1]; set offsets 0, 0, graph 0.04, graph 0.04
set object rectangle from graph 0, first -0.01 to graph 1, first 0.01 behind fillcolor "#e8e8e8" fillstyle solid noborder
