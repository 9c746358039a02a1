set xlabel "probability of an error"; set ylabel "failure rate"
set logscale y; set format y (tex ? '$10^{%T}$' : "10^{%T}"); set errorbars 0.5; set pointintervalbox 1e-6
