# One column of a sweep against another, with a curve for each value of a third.
whole_x = 1; whole_y = 1; height = 2.7 + 0.07 * |Group|
stats $data using (whole_x = whole_x && $2 == floor($2), $2):(whole_y = whole_y && $3 == floor($3), $3) nooutput
axis_name(s) = s eq "lambda" ? lambda : strlen(s) == 1 ? italic(s) : verbatim(swap(s, "_", " ")) . \
               (has("typical typical_random limit work search_work", s) ? " (estimate)" : has("threshold first_failure", s) ? " (measured)" : "")

# Drawing
set xlabel axis_name(x_name)
set ylabel axis_name(y_name)
if (whole_x) { set xtics whole_tics(STATS_min_x, STATS_max_x) }
if (whole_y) { set ytics whole_tics(STATS_min_y, STATS_max_y) }
room(low, high) = high > low ? 0.04 * (high - low) : 1
set xrange [STATS_min_x - room(STATS_min_x, STATS_max_x):STATS_max_x + room(STATS_min_x, STATS_max_x)]
set yrange [STATS_min_y - room(STATS_min_y, STATS_max_y):STATS_max_y + room(STATS_min_y, STATS_max_y)]
unset offsets
if (curves) { set style data linespoints } else { set style data points }
by_method = by_name eq "method"
group_name(s) = by_method ? label_of(s) : by_name eq "polytope" ? shape_name(s) : axis_name(by_name) . equals . verbatim(s)
plot for [i = 1:|Group|] $data using (where($1 == i, $2)):3 linecolor rgb (by_method ? ink(Group[i]) : colour(i)) \
     pointtype (by_method ? shape(Group[i]) : filled(i)) title group_name(Group[i])
