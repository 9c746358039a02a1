lambda = tex ? '$\lambda$' : "λ"
## 1
set xlabel "dilation " . lambda; set ylabel "points of the pyramid"; set logscale y; set format y (tex ? '$10^{%T}$' : "10^{%T}")
## 2
set xlabel "multiplicity " . italic("r"); set ylabel "least " . lambda; unset logscale y; set format y "%g"; set yrange [0:*]
