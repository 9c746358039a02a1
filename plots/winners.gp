# Figure 15: the best code of each dimension, from rank. Each has a cell of a grid, on one scale.
count = 0; wide = 1; tall = 1
measure(_) = (count = number("number") + 1, wide = larger(wide, number("x")), tall = larger(tall, number("y")), \
              q = text("q"), by = text("by"), whose = text("method"), 0)
stats $data using (measure(0)) nooutput
columns = smaller(count, 6); rows = ceil(count / columns)
unit = larger(wide, tall) / 4.0
cell_x = larger(wide, 3 * unit) + 1.6 * unit; cell_y = tall + 2.6 * unit
width = 3.4; height = 0.35 + width * rows * cell_y / larger(columns, 3) / cell_x
whose = by eq "distance" ? "" : whose eq "any" ? "" : " of " . whose
caption = italic("k") . ": largest " . (by eq "radius" ? "guarantee" : by eq "typical" ? "estimated radius" : by) . whose . \
          " over " . field(q)

# Drawing
unset border; unset tics; unset grid; unset key; unset offsets
set size ratio -1
set margins 0.5, 0.5, 0.2, 1.8
set xrange [-0.5 * unit:columns * cell_x - unit]
set yrange [-(rows - 1) * cell_y - 2 * unit:tall + 0.3 * unit]
left(_) = int(number("number")) % int(columns) * cell_x
base(_) = -floor(number("number") / columns) * cell_y
of(i, kind) = number("number") == i && is("kind", kind)
seen = -1
first(_) = (fresh = number("number") > seen, seen = number("number"), fresh)
plot for [i = 0:count - 1] $data using (where(of(i, "vertex"), left(0) + number("x"))):(base(0) + number("y")) \
         with filledcurves closed fillcolor rgb "#cfe3f1" fillstyle solid border linecolor rgb ink("best"), \
     $data using (where(is("kind", "point"), left(0) + number("x"))):(base(0) + number("y")) \
         with points pointtype 7 pointsize 0.45 * mark / larger(1, unit) linecolor "black", \
     $data using (where(first(0), left(0))):(base(0) - unit):(text("k") . ": " . text("value")) with labels left
