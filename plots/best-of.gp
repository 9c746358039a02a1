# For each code, in the sweep's order: its label, its rate, its reference radii, and each method's
# best radius, all relative to n.
array Label[codes]; array Rate[codes]; array Dimension[codes]; array Half[codes]; array Johnson[codes]
array Best[codes * words(known)]
do for [i = 1:|Best|] { Best[i] = NaN }
slot(name, code) = (int(code) - 1) * words(known) + place(known, name)
best_of(name, code) = Best[slot(name, code)]
code = 0; last = ""
next_code(_) = (code = code + 1, last = code_of(0), Label[code] = text("polytope"), Dimension[code] = number("k"), \
                Rate[code] = number("k") / number("n"), Half[code] = number("half_distance") / number("n"), \
                Johnson[code] = number("johnson") / number("n"))
improve(at, value) = value == value && !(Best[at] >= value) ? (Best[at] = value) : 0
take_row(_) = (code_of(0) eq last ? 0 : next_code(0), improve(slot(text("method"), code), number("radius") / number("n")))
stats $data using (is("status", "bounds") ? take_row(0) : 0) nooutput
caption = "codes over " . field(q) . ", best" . gap . italic("r") . at_most . sprintf("%d", r_max)

# The arrays are plotted in place of the table.
set datafile separator whitespace
unset datafile columnheaders
