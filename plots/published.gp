# Figure 11: for published codes, the paper's method and two others beside the radii of the true distance.
caption = "published toric codes"

# Drawing
set xlabel "true minimum distance" . per_n
set ylabel "radius" . per_n . gap . "(0: none)"
set xrange [0:1]
set yrange [-0.02:*]
unset offsets
part(column) = is(column, "") ? 0 : number(column) / number("n")
plot 1 - sqrt(1 - x) with lines linecolor rgb grey dashtype 4 title "Johnson radius", \
     x / 2 with lines linecolor rgb grey linewidth 2 title "half the distance", \
     $data using (part("distance")):(part("paper_measured")) with points pointtype 6 pointsize 0.8 * mark \
         linecolor rgb "#999999" title "paper, measured", \
     $data using (part("distance")):(part("paper")) with points pointtype 7 pointsize 0.5 * mark \
         linecolor rgb ink("pyramid") title "paper, guaranteed", \
     $data using (part("distance")):(part("best")) with points pointtype 5 pointsize 0.5 * mark \
         linecolor rgb ink("best") title "best", \
     $data using (part("distance")):(part("multistage")) with points pointtype 2 pointsize 0.6 * mark \
         linecolor rgb ink("multistage") title "multistage"
