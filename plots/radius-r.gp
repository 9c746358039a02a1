# Figure 2: the radius against r, with the limits as r grows.
height = 3.5; low = half; high = johnson
stats $data using (low = smaller(low, number("radius")), high = larger(larger(high, number("radius")), number("limit"))) nooutput

# Drawing
set xlabel r_label
set ylabel "radius"
set xrange [r_min - 0.5:r_max + 0.5]
set xtics whole_tics(r_min, r_max)
set yrange [low - 0.5 - 0.04 * (high - low):high + 0.5 + 0.04 * (high - low)]
set ytics whole_tics(low, high)
unset offsets
plot johnson with lines linecolor rgb grey dashtype 4 title johnson_label, \
     half with lines linecolor rgb grey linewidth 2 title half_label, \
     for [M in methods] $data using "r":(where(bound(M), number("radius"))) with linespoints \
         linecolor rgb ink(M) pointtype shape(M) dashtype dashes(M) title label_of(M), \
     for [M in methods] $data using "r":(where(bound(M) && M ne "fine", number("limit"))) \
         with lines linecolor rgb ink(M) dashtype 2, \
     keyentry with lines linecolor "black" dashtype 2 title "limits (estimates)"
