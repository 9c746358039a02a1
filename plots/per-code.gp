# For each code over the field q, in the sweep's order: its label, its rate, its reference radii, and
# each method's best radius, all relative to n.
array Label[codes]; array Rate[codes]; array Dimension[codes]; array Half[codes]; array Johnson[codes]
array Best[codes * words(known)]
do for [i = 1:|Best|] { Best[i] = NaN }
slot(name, code) = (int(code) - 1) * words(known) + place(known, name)
best_of(name, code) = Best[slot(name, code)]
code = 0; last = ""
next_code(_) = (code = code + 1, last = text("polytope"), Label[code] = last, Dimension[code] = number("k"), \
                Rate[code] = number("k") / number("n"), Half[code] = number("half_distance") / number("n"), \
                Johnson[code] = number("johnson") / number("n"))
improve(at, value) = value == value && !(Best[at] >= value) ? (Best[at] = value) : 0
take_row(_) = (is("polytope", last) ? 0 : next_code(0), improve(slot(text("method"), code), number("radius") / number("n")))
stats data using (is("q", q) && is("status", "bounds") ? take_row(0) : 0) nooutput

# The arrays are plotted in place of the file.
set datafile separator whitespace
unset datafile columnheaders
