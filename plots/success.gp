y_label = "success rate"
set xlabel "errors"; set ylabel y_label
set yrange [-0.05:1.05]; set ytics 0.5; set errorbars 0.3; set pointintervalbox 1e-6
