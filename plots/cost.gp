# Figure 9: what a guaranteed radius costs, with r rising along each curve. Where the sweep has trials,
# a second panel gives their measured times, beside the estimate for an exhaustive search.
if (checking) {
    drawable = 0
    stats data using (drawable = drawable || (in_code(0) && is("guaranteed", "true"))) nooutput
    width = timings ne "" ? 7 : width
    exit
}
if (timings ne "") { set multiplot layout 1, 2 }
set title caption noenhanced
set xlabel "guaranteed radius"
set ylabel "equations"
set logscale y
set format y "10^{%T}"
set offsets graph 0.04, graph 0.04, 0, 0
plot for [M in methods] data using (where(bound(M) && is("guaranteed", "true"), number("radius"))):"equations" \
     with linespoints linecolor rgb ink(M) pointtype shape(M) title label_of(M)

if (timings eq "") { exit }
set ylabel "seconds per decode"
at_radius(name) = is("q", q) && is("polytope", polytope) && is("method", name) && is("channel", word(channels, 1)) && is("errors", text("radius"))
plot for [M in tried] timings using (where(at_radius(M), number("radius"))):"seconds" \
     with linespoints linecolor rgb ink(M) pointtype shape(M) title M, \
     data \
         using (where(in_code(0) && is("status", "bounds"), number("radius"))):(has_column("search_work") ? number("search_work") : NaN) smooth unique \
         with lines linecolor rgb ink("exhaustive") dashtype 2 linewidth 1.5 title "search (estimate)"
