# Figure 14: for three families of codes, the best guarantee of each kind of method.
names = "simplex box hyperbolic"
kinds = "pyramid" . " " . "best" . " " . "subfield" . " " . "ag" . " " . "multistage"
width = 7; height = 2.9; panels = 3

# Drawing
set multiplot layout down, across
set xlabel "rate" . gap . italic("k") . per_n
set ylabel "radius / half the distance"
set xrange [0:0.8]
set xtics 0.2
set yrange [-0.03:1.9]
unset offsets
set key inside top right vertical maxcolumns 1 height 0 samplen 1.5 noreverse Right
rate(family) = where(is("family", family), number("k") / number("n"))
part(column) = is(column, "") ? 0 : number(column) / number("half_distance")
do for [F in names] {
    set title F eq "simplex" ? "simplices (Reed-Muller codes)" : F eq "box" ? "boxes (product codes)" : "hyperbolic codes"
    plot $data using (rate(F)):(part("johnson")) with lines linecolor rgb grey dashtype 4 \
             title (F eq "simplex" ? "Johnson radius" : ""), \
         $data using (rate(F)):(part("half_distance")) with lines linecolor rgb grey linewidth 2 \
             title (F eq "simplex" ? "half the distance" : ""), \
         for [M in kinds] $data using (rate(F)):(part(M)) with linespoints linecolor rgb ink(M) \
             pointtype shape(M) pointsize 0.6 * mark title ((F eq "box" && place(kinds, M) <= 2) || (F eq "hyperbolic" && place(kinds, M) > 2) ? M : "")
}
