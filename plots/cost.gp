# Figure 9: what a guaranteed radius costs, with r rising along each curve. Where the sweep has trials,
# a second panel gives their measured times, beside the estimate for an exhaustive search.
sized(_) = is("status", "bounds") && is("guaranteed", "true") && !is("equations", "")
drawable = 0; low = n; high = 0
stats $data using (sized(0) ? (drawable = 1, low = smaller(low, number("radius")), high = larger(high, number("radius"))) : 0) nooutput
if (timings_rows) { width = 7; panels = 2 }

# Drawing
set multiplot layout down, across
set xlabel "guaranteed radius"
set xrange [low - 0.5 - 0.04 * (high - low):high + 0.5 + 0.04 * (high - low)]
set xtics whole_tics(low, high)
set ylabel "equations"
set logscale y
set format y powers
unset offsets
plot for [M in methods] $data using (where(sized(0) && bound(M), number("radius"))):(number("equations")) \
     with linespoints linecolor rgb ink(M) pointtype shape(M) title label_of(M)

set ylabel "seconds per decode"
at_radius(name) = is("method", name) && is("channel", word(channels, 1)) && is("errors", text("radius"))
if (timings_rows) {
    plot for [M in tried] $timings using (where(at_radius(M), number("radius"))):"seconds" \
             with linespoints linecolor rgb ink(M) pointtype shape(M) title M, \
         $data using (where(is("status", "bounds"), number("radius"))):(number("search_work")) smooth unique \
             with lines linecolor rgb ink("exhaustive") dashtype 2 linewidth 1.5 title "search (estimate)"
}
