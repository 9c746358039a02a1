# Figure 5: the admissible (lambda, r) of one method, shaded by radius.
drawable = 0; r_max = 1; height = 2.6
pick(_) = (method = text("method"), drawable = 1, r_max = number("r") > r_max ? number("r") : r_max)
stats $data using ((method eq "" || is("method", method)) && !is("radius", "") && !is("lambda", "") ? pick(0) : 0) nooutput

# Drawing
if (!has_own_title) { set title label_of(method) }
set xlabel "dilation" . gap . lambda
set ylabel r_label
set cblabel printed(method) ? "radius as printed" : "guaranteed radius"
set xrange [0:*]
set yrange [0.4:r_max + 0.6]
unset offsets
set ytics whole_tics(1, r_max)
# Viridis, reversed, whose lightness falls steadily.
set palette defined (0 "#fde725", 1 "#5ec962", 2 "#21918c", 3 "#3b528b", 4 "#440154")
plot $data using (where(is("method", method) && !is("radius", ""), number("lambda"))):"r":(0.26):(0.4):(number("radius")) \
     with boxxyerror fillstyle solid noborder fillcolor palette
