# Figure 4: the success rate against the number of errors, for one method at its largest measured r.
drawable = tried ne ""; method = word(tried, 1); r = 0; height = 3.3; low = n; high = 0
pick(_) = (r = number("r"), radius = number("radius"), \
           typical = number(is("solution", "random") && !is("typical_random", "") ? "typical_random" : "typical"), 0)
stats $data using (is("status", "measured") && is("method", method) && number("r") > r ? pick(0) : 0) nooutput
errors(channel) = where(measured(method, channel) && number("r") == r, number("errors"))
stats $data using (low = smaller(low, errors(text("channel"))), high = larger(high, errors(text("channel")))) nooutput
caption = caption . "\n" . method . "," . gap . italic("r") . equals . sprintf("%d", r)

# Drawing
low = smaller(low, typical); high = larger(high, typical); margin = 0.5 + 0.08 * (high - low)
set xlabel "number of errors"
set ylabel "success rate, with 95" . verbatim("%") . " interval"
set xrange [low - margin:high + margin]
set xtics whole_tics(low, high)
set yrange [-0.04:1.3]
set ytics 0, 0.25, 1
unset offsets
# The predictions are named above the curves, where nothing can hide them.
if (radius == radius) {
    set object rectangle from graph 0, graph 0 to first radius, graph 1 behind fillcolor "#e8e8e8" fillstyle solid noborder
    set arrow from radius, 1.3 to radius, 1.04 linecolor "black" size graph 0.02, 20 filled front
    set label sprintf("guaranteed: %d", radius) at radius, 1.24 left offset 0.5, 0 front
}
if (typical == typical) {
    right = typical > (low + high) / 2
    set arrow from typical, 1.16 to typical, 1.04 linecolor "black" size graph 0.02, 20 empty front
    set arrow from typical, 1.04 to typical, graph 0 nohead linecolor "black" dashtype 2 linewidth 0.6 front
    set label 9 sprintf("typical (estimate): %d", typical) at typical, 1.13 left offset 0.5, 0 front
    if (right) { set label 9 right offset -0.5, 0 }
}
plot for [C in channels] $data using (errors(C)):"rate":"rate_low":"rate_high" \
         with yerrorbars linecolor rgb channel_ink(C) linewidth 0.3 pointtype 0, \
     for [C in channels] $data using (errors(C)):"rate" with linespoints linecolor rgb channel_ink(C) \
         linewidth 0.7 pointtype channel_shape(C) title C
