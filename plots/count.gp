# Figure 8: the exact count of the pyramid against the closed form of Proposition 2.5, and the lambda
# that each needs.
width = 7; panels = 2; height = 2.8; r_max = 1
stats $data using (r_max = number("r") > r_max ? number("r") : r_max, first = $0 == 0 ? number("r") : first) nooutput
drawable = exists("first")

# Drawing
set multiplot layout down, across
set xlabel "dilation" . gap . lambda
set ylabel "lattice points of" . gap . lambda . gap . "Pyr(" . italic("P") . ")"
set logscale y
set format y powers
set offsets 0, 0, 0, 0
count(name) = where(number("r") == first && number(name) > 0, number(name))
plot $data using "lambda":(count("pyramid_points")) with lines linecolor "black" linewidth 1.3 title "exact count", \
     $data using "lambda":(count("closed_form")) with lines linecolor rgb colour(6) dashtype 4 linewidth 1.3 title "closed form of 2.5", \
     $data using "lambda":(count("equations")) with lines linecolor rgb grey linewidth 2 title "equations at" . gap . italic("r") . equals . sprintf("%d", first)

unset logscale y
set format y "%g"
set yrange [0:*]
set offsets 0, 0, graph 0.04, 0
set xlabel r_label
set ylabel "least" . gap . lambda
set xrange [0.7:r_max + 0.3]
set xtics whole_tics(1, r_max)
plot $data using "r":"least_lambda" with linespoints linecolor "black" pointtype 7 title "by the exact count", \
     $data using "r":(number("paper_lambda")) with linespoints linecolor rgb colour(6) dashtype 4 pointtype 6 title "by 2.5, part 3", \
     keyentry with lines linecolor "white" title " "
