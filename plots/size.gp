# Figure 13: the guarantee against the size of the system, with r rising along each curve.
sized(_) = is("status", "bounds") && is("guaranteed", "true") && !is("equations", "")
drawable = 0; low = half; high = johnson
stats $data using (sized(0) ? (drawable = 1, low = smaller(low, number("radius")), high = larger(high, number("radius"))) : 0) nooutput

# Drawing
set xlabel "equations"
set ylabel "guaranteed radius"
set logscale x
set format x powers
set yrange [low - 0.5 - 0.04 * (high - low):high + 0.5 + 0.04 * (high - low)]
set ytics whole_tics(low, high)
unset offsets
plot johnson with lines linecolor rgb grey dashtype 4 title johnson_label, \
     half with lines linecolor rgb grey linewidth 2 title half_label, \
     for [M in methods] $data using (where(sized(0) && bound(M), number("equations"))):(number("radius")) \
         with linespoints linecolor rgb ink(M) pointtype shape(M) title label_of(M)
