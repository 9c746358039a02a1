# Figure 10: the methods as the field grows, at the largest r. With --sides, the box stays fixed.
fields = ""; boxes = ""; height = 2.8
stats $data using (fields = with_item(fields, text("q")), boxes = with_item(boxes, text("sides")), 0) nooutput
drawable = words(fields) > 1
caption = italic("P") . equals . shape_name(polytope) . \
          (words(boxes) == 1 ? " on a " . swap(word(boxes, 1), "x", times) . " box" : "") . "," . gap . italic("r") . equals . sprintf("%d", r_max)

# Drawing
set xlabel "field size" . gap . italic("q")
set ylabel "radius" . per_n . gap . "(0: none)"
set logscale x 2
set yrange [0:*]
unset offsets
share(name, column) = where(bound(name) && number("r") == r_max, is(column, "") ? 0 : number(column) / number("n"))
plot $data using "q":(share(word(methods, 1), "johnson")) with lines linecolor rgb grey dashtype 4 title johnson_label, \
     $data using "q":(share(word(methods, 1), "half_distance")) with lines linecolor rgb grey linewidth 2 title half_label, \
     for [M in methods] $data using "q":(share(M, "radius")) with linespoints linecolor rgb ink(M) \
         pointtype shape(M) dashtype dashes(M) title label_of(M)
