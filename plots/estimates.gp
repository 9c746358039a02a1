# Figure 12: how far the typical estimate is from the measured threshold, in many settings.
caption = "estimates against measurements"

# Drawing
set xlabel "measured threshold" . per_n
set ylabel "(estimate " . math("-", "−") . " measured)" . per_n
set xrange [0:1]
set object rectangle from graph 0, first -0.01 to graph 1, first 0.01 behind fillcolor "#e8e8e8" fillstyle solid noborder
set offsets 0, 0, graph 0.04, graph 0.04
miss(kind) = where(is("solution", kind), (number("estimate") - number("threshold")) / number("n"))
plot $data using (number("threshold") / number("n")):(miss("default")) with points pointtype 6 linecolor rgb colour(5) title "default solution", \
     $data using (number("threshold") / number("n")):(miss("random")) with points pointtype 2 linecolor rgb colour(6) title "random solution"
