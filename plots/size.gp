set xlabel "equations"; set ylabel "guaranteed radius"
set logscale x; set format x (tex ? '$10^{%T}$' : "10^{%T}"); set autoscale xfix
