# Figure 2: the radius against r, with the limits as r grows.
if (checking) { drawable = found; height = 3.5; exit }
set title caption noenhanced
set xlabel "multiplicity {/:Italic r}"
set ylabel "radius"
set xrange [r_min - 0.5:r_max + 0.5]
set xtics whole_tics(r_min, r_max)
set offsets 0, 0, graph 0.04, graph 0.04

plot johnson with lines linecolor rgb grey dashtype 4 title reference("Johnson"), \
     half with lines linecolor rgb grey linewidth 2 title reference("half distance"), \
     for [M in methods] data using "r":(where(bound(M), number("radius"))) with linespoints \
         linecolor rgb ink(M) pointtype shape(M) dashtype dashes(M) title label_of(M), \
     for [M in methods] data using "r":(where(bound(M) && !is("method", "fine"), number("limit"))) \
         with lines linecolor rgb ink(M) dashtype 2, \
     keyentry with lines linecolor "black" dashtype 2 title "limits (estimates)"
