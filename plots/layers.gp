# Figure 7: a polygon, and beside it each index set seen from above. A cell's shade is the highest power
# of Y over it, so the whole shaded area is I_0: for a pyramid, the dilation of the polygon.
sets = ""; corners = 0; reach = 1; top = 1; width = 7; height = 2.5
array X[256]; array Y[256]
corner(_) = (corners = corners + 1, X[corners] = number("i1"), Y[corners] = number("i2"))
fibre(_) = (sets = with_item(sets, text("set")), top = larger(top, number("k")), \
            reach = larger(reach, larger(number("i1") + number("length"), number("i2") + 1)))
stats $data using "k" nooutput
planar = STATS_columns == 6 # set, k, length, i1, i2 and the closing dot
if (planar) { stats $data using (is("set", "polytope") ? corner(0) : fibre(0)) nooutput }
drawable = planar && sets ne ""; panels = 1 + words(sets)

# Drawing
set multiplot layout down, across margins 0.5 / width, 1 - 0.75 / width, 0.45 / height, 1 - (caption eq "" ? 0.25 : 0.45) / height \
    spacing 0.45 / width, 0.65 / height
set label 1 caption at screen 0.5, screen 1 - 0.11 / height center
unset grid; unset key; unset offsets
set size ratio -1
set xlabel math("i_1", "{/:Italic i}_1")
set ylabel math("i_2", "{/:Italic i}_2") offset 1, 0

# An edge joins two vertices that have all the others on their left.
is_edge(a, b) = a != b && (sum [c = 1:corners] ((X[b] - X[a]) * (Y[c] - Y[a]) < (Y[b] - Y[a]) * (X[c] - X[a]))) == 0
span = 1
do for [a = 1:corners] {
    span = larger(span, larger(X[a], Y[a]))
    do for [b = 1:corners] { if (is_edge(a, b)) { set arrow from X[a], Y[a] to X[b], Y[b] nohead linewidth 1.3 } }
}
set title "the polygon" . gap . italic("P")
set xtics whole_tics(0, span); set ytics whole_tics(0, span)
plot [-0.3:span + 0.3][-0.3:span + 0.3] $data using (where(is("set", "polytope"), number("i1"))):"i2" \
     with points pointtype 7 linecolor "black"

unset arrow; unset label
set xtics whole_tics(0, 2 * reach); set ytics whole_tics(0, 2 * reach)
set palette defined (0 "#dce9f5", 1 "#4a90c4", 2 "#08204a") maxcolors top + 1
set cbrange [-0.5:top + 0.5]
set cbtics whole_tics(0, top)
set cblabel "highest power of" . gap . italic("Y")
set colorbox user origin 1 - 0.65 / width, 0.17 size 0.1 / width, 0.73
do for [S in sets] {
    set title S
    plot [-0.5:reach][-0.5:reach] $data using (where(is("set", S), number("i1") + (number("length") - 1) / 2)):"i2": \
         (number("length") / 2):(0.5):"k" with boxxyerror fillstyle solid noborder fillcolor palette
}
