# Figure 4: the success rate against the number of errors, for one method at its largest measured r.
if (checking) {
    method = method ne "" ? method : word(tried, 1)
    drawable = found && tried ne "" && has(tried, method)
    r = 0; height = 3.3
    pick(_) = (r = number("r"), radius = number("radius"), typical = number("typical"), 0)
    if (drawable) { stats data using (in_code(0) && is("status", "measured") && is("method", method) && number("r") > r ? pick(0) : 0) nooutput }
    exit
}
set title sprintf("%s, %s, r = %d", caption, method, r) noenhanced
set xlabel "number of errors"
set ylabel "success rate, with 95% interval"
set yrange [-0.04:1.04]
set offsets graph 0.04, graph 0.04, 0, 0
errors(channel) = where(measured(method, channel) && number("r") == r, number("errors"))
channel_ink(channel) = colour(word("1 5 3 6 7", place(known_channels, channel)) + 0)
channel_shape(name) = word("6 2 4 8 12", place(known_channels, name)) + 0

plot data every ::0::1 using (radius):($0) with lines linecolor rgb grey linewidth 2 title "guarantee", \
     data every ::0::1 using (typical):($0) with lines linecolor rgb grey dashtype 2 \
         title typical == typical ? "typical (estimate)" : "", \
     for [C in channels] data using (errors(C)):"rate":"rate_low":"rate_high" \
         with yerrorbars linecolor rgb channel_ink(C) linewidth 0.3 pointtype 0, \
     for [C in channels] data using (errors(C)):"rate" \
         with linespoints linecolor rgb channel_ink(C) pointtype channel_shape(C) pointsize 1.2 * mark title C
