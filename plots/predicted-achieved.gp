# Figure 3: a panel for each method, with its guarantee, its estimate and each channel's threshold.
drawable = tried ne ""
low = half; high = johnson; at_random = 0
widen(value) = (low = smaller(low, value), high = larger(high, value))
estimate(_) = number(at_random ? "typical_random" : "typical")
stats $data using (at_random = at_random || (is("channel", "random") && is("solution", "random"))) nooutput
stats $data using (has(tried, text("method")) ? (widen(number("radius")), widen(estimate(0)), widen(number("threshold"))) : 0) nooutput
count = words(tried)
columns = count > 3 && (own_width > 0 ? own_width < 5 : format eq "svg" || format eq "png") ? 3 - (count == 4) : count
rows = columns ? (count + columns - 1) / columns : 0
width = columns > 3 ? 7 : 3.4; height = 1.1 + 2.0 * rows

# Drawing
top = caption eq "" ? 0.25 : 0.45
bottom = 0.5 + 0.14 * ((words(channels) + 5) / 2)
set multiplot layout rows, columns margins 0.56 / width, 1 - 0.06 / width, bottom / height, 1 - top / height \
    spacing 0.1 / width, 0.45 / height
set label 1 caption at screen 0.5, screen 1 - 0.11 / height center
set label 2 r_label at screen 0.5 + 0.25 / width, screen (bottom - 0.33) / height center
set label 3 "errors corrected" at screen 0.09 / width, screen (bottom + height - top) / 2 / height center rotate by 90
set xrange [r_min - 0.4:r_max + 0.4]
set xtics whole_tics(0, (r_max - r_min) * larger(1, columns * 3.4 / width))
set yrange [low - 0.5 - 0.05 * (high - low):high + 0.5 + 0.05 * (high - low)]
set ytics whole_tics(low, high)
unset offsets
set key at screen 0.5, screen 0.03 / height center bottom vertical maxrows (words(channels) + 5) / 2
set style line 1 linecolor "black" pointtype 7 pointsize 0.8 * mark linewidth 1.3
set style line 2 linecolor rgb channel_ink("random") dashtype 2 pointtype 1 pointsize 0.6 * mark
do for [C in channels] {
    set style line 2 + place(channels, C) linecolor rgb channel_ink(C) pointtype channel_shape(C) pointsize 1.6 * mark
}
do for [i = 1:count] {
    M = word(tried, i)
    set title M offset 0, -0.7
    set format y ((i - 1) % columns ? "" : "%.0f")
    plot johnson with lines linecolor rgb grey dashtype 4 title johnson_label, \
         half with lines linecolor rgb "#b0b0b0" linewidth 2 title half_label, \
         $data using "r":(where(bound(M), number("radius"))) with linespoints linestyle 1, \
         $data using "r":(where(bound(M), estimate(0))) with linespoints linestyle 2, \
         for [C in channels] $data using "r":(where(measured(M, C), number("threshold"))) \
             with points linestyle 2 + place(channels, C), \
         keyentry with linespoints linestyle 1 title "guaranteed", \
         keyentry with linespoints linestyle 2 title "typical (estimate)", \
         for [C in channels] keyentry with points linestyle 2 + place(channels, C) title C . " (measured)"
    unset key; unset label
}
