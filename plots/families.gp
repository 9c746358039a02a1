# Figure 10: the paper's best method against the subfield method as the field grows, at the largest r.
# With --sides, the box stays fixed.
if (checking) {
    fields = ""; sides = ""
    note(_) = (fields = with_item(fields, text("q")), sides = with_item(sides, text("sides")), 0)
    stats data using (is("polytope", polytope) && is("status", "bounds") ? note(0) : 0) nooutput
    drawable = words(fields) > 1 && has(methods, "best") && has(methods, "subfield")
    height = 2.8
    exit
}
set title sprintf("%s%s, r = %d", polytope, words(sides) == 1 ? " on a " . word(sides, 1) . " box" : "", r_max) noenhanced
set xlabel "field size {/:Italic q}"
set ylabel "guaranteed radius / {/:Italic n} (0: none)"
set logscale x 2
set yrange [0:*]
unset offsets
share(name, column) = where(is("polytope", polytope) && is("status", "bounds") && is("method", name) && number("r") == r_max, \
                            is(column, "") ? 0 : number(column) / number("n"))
plot data using "q":(share("best", "johnson")) with lines linecolor rgb grey dashtype 4 title reference("Johnson"), \
     data using "q":(share("best", "half_distance")) with lines linecolor rgb grey linewidth 2 title reference("half distance"), \
     for [M in "best subfield"] data using "q":(share(M, "radius")) with linespoints linecolor rgb ink(M) pointtype shape(M) title M
