set xlabel "guaranteed radius"
set logscale y; set format y (tex ? '$10^{%T}$' : "10^{%T}")
## 1
set ylabel "equations"
## 2
set ylabel "seconds per decode, measured"
