# Figure 3: the guarantee and the typical estimate as curves, each channel's threshold as points.
shown = method ne "" ? method : tried ne "" ? tried : methods
if (checking) {
    drawable = found && tried ne "" && (method eq "" || has(methods, method))
    height = 2.9 + 0.12 * words(shown) * (2 + words(channels)) / 2
    exit
}
set title caption noenhanced
set xlabel "multiplicity {/:Italic r}"
set ylabel "errors corrected"
set xrange [r_min - 0.3:r_max + 0.3]
set xtics whole_tics(r_min, r_max)
set offsets 0, 0, graph 0.04, graph 0.04
# The methods' points stand a little apart, so that equal thresholds stay visible.
aside(name) = 0.06 * (place(shown, name) - (words(shown) + 1) / 2.0)
# Each pair of a method and a channel has its own mark, so that none depends on colour.
marks = "6 2 4 1 14 3 8 10 12"
pair_shape(name, channel) = word(marks, ((place(shown, name) - 1) * words(channels) + place(channels, channel) - 1) % 9 + 1) + 0

plot johnson with lines linecolor rgb grey dashtype 4 title reference("Johnson"), \
     half with lines linecolor rgb grey linewidth 2 title reference("half distance"), \
     for [M in shown] data using "r":(where(bound(M), number("radius"))) \
         with linespoints linecolor rgb ink(M) pointtype shape(M) linewidth 1.3 title M . ": guaranteed", \
     for [M in shown] data using "r":(where(bound(M) && M ne "subfield", number("typical"))) \
         with lines linecolor rgb ink(M) dashtype 2 \
         title has("layered best subfield", M) ? "" : M . ": estimate", \
     for [M in shown] for [C in channels] data \
         using (number("r") + aside(M)):(where(measured(M, C), number("threshold"))) \
         with points linecolor rgb ink(M) pointtype pair_shape(M, C) pointsize 1.3 * mark title M . ": " . C
