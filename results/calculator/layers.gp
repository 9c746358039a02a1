# Written by toricld 0.3.0. It needs only gnuplot 5.4 or later:
#   gnuplot -e "format = 'pdf'" layers.gp
# The formats are pdf, svg, png and tex, which writes layers-tex.tex for \input.
if (!exists("format")) { format = "pdf" }
set encoding utf8
file = 'layers'
own_title = ''
has_own_title = 0
own_width = 0.000 # in inches; 0 is the figure's own
method = ''
all_methods = ' pyramid fine layered largest best subfield ag exhaustive multistage'
of_sweep = 0

$data << EOD
set	k	length	i1	i2	.
polytope	0	1	0	0	.
polytope	0	1	0	2	.
polytope	0	1	2	0	.
pyramid	0	23	0	0	.
pyramid	0	22	0	1	.
pyramid	0	21	0	2	.
pyramid	0	20	0	3	.
pyramid	0	19	0	4	.
pyramid	0	18	0	5	.
pyramid	0	17	0	6	.
pyramid	0	16	0	7	.
pyramid	0	15	0	8	.
pyramid	0	14	0	9	.
pyramid	0	13	0	10	.
pyramid	0	12	0	11	.
pyramid	0	11	0	12	.
pyramid	0	10	0	13	.
pyramid	0	9	0	14	.
pyramid	0	8	0	15	.
pyramid	0	7	0	16	.
pyramid	0	6	0	17	.
pyramid	0	5	0	18	.
pyramid	0	4	0	19	.
pyramid	0	3	0	20	.
pyramid	0	2	0	21	.
pyramid	0	1	0	22	.
pyramid	1	21	0	0	.
pyramid	1	20	0	1	.
pyramid	1	19	0	2	.
pyramid	1	18	0	3	.
pyramid	1	17	0	4	.
pyramid	1	16	0	5	.
pyramid	1	15	0	6	.
pyramid	1	14	0	7	.
pyramid	1	13	0	8	.
pyramid	1	12	0	9	.
pyramid	1	11	0	10	.
pyramid	1	10	0	11	.
pyramid	1	9	0	12	.
pyramid	1	8	0	13	.
pyramid	1	7	0	14	.
pyramid	1	6	0	15	.
pyramid	1	5	0	16	.
pyramid	1	4	0	17	.
pyramid	1	3	0	18	.
pyramid	1	2	0	19	.
pyramid	1	1	0	20	.
pyramid	2	19	0	0	.
pyramid	2	18	0	1	.
pyramid	2	17	0	2	.
pyramid	2	16	0	3	.
pyramid	2	15	0	4	.
pyramid	2	14	0	5	.
pyramid	2	13	0	6	.
pyramid	2	12	0	7	.
pyramid	2	11	0	8	.
pyramid	2	10	0	9	.
pyramid	2	9	0	10	.
pyramid	2	8	0	11	.
pyramid	2	7	0	12	.
pyramid	2	6	0	13	.
pyramid	2	5	0	14	.
pyramid	2	4	0	15	.
pyramid	2	3	0	16	.
pyramid	2	2	0	17	.
pyramid	2	1	0	18	.
pyramid	3	17	0	0	.
pyramid	3	16	0	1	.
pyramid	3	15	0	2	.
pyramid	3	14	0	3	.
pyramid	3	13	0	4	.
pyramid	3	12	0	5	.
pyramid	3	11	0	6	.
pyramid	3	10	0	7	.
pyramid	3	9	0	8	.
pyramid	3	8	0	9	.
pyramid	3	7	0	10	.
pyramid	3	6	0	11	.
pyramid	3	5	0	12	.
pyramid	3	4	0	13	.
pyramid	3	3	0	14	.
pyramid	3	2	0	15	.
pyramid	3	1	0	16	.
pyramid	4	15	0	0	.
pyramid	4	14	0	1	.
pyramid	4	13	0	2	.
pyramid	4	12	0	3	.
pyramid	4	11	0	4	.
pyramid	4	10	0	5	.
pyramid	4	9	0	6	.
pyramid	4	8	0	7	.
pyramid	4	7	0	8	.
pyramid	4	6	0	9	.
pyramid	4	5	0	10	.
pyramid	4	4	0	11	.
pyramid	4	3	0	12	.
pyramid	4	2	0	13	.
pyramid	4	1	0	14	.
pyramid	5	13	0	0	.
pyramid	5	12	0	1	.
pyramid	5	11	0	2	.
pyramid	5	10	0	3	.
pyramid	5	9	0	4	.
pyramid	5	8	0	5	.
pyramid	5	7	0	6	.
pyramid	5	6	0	7	.
pyramid	5	5	0	8	.
pyramid	5	4	0	9	.
pyramid	5	3	0	10	.
pyramid	5	2	0	11	.
pyramid	5	1	0	12	.
pyramid	6	11	0	0	.
pyramid	6	10	0	1	.
pyramid	6	9	0	2	.
pyramid	6	8	0	3	.
pyramid	6	7	0	4	.
pyramid	6	6	0	5	.
pyramid	6	5	0	6	.
pyramid	6	4	0	7	.
pyramid	6	3	0	8	.
pyramid	6	2	0	9	.
pyramid	6	1	0	10	.
pyramid	7	9	0	0	.
pyramid	7	8	0	1	.
pyramid	7	7	0	2	.
pyramid	7	6	0	3	.
pyramid	7	5	0	4	.
pyramid	7	4	0	5	.
pyramid	7	3	0	6	.
pyramid	7	2	0	7	.
pyramid	7	1	0	8	.
pyramid	8	7	0	0	.
pyramid	8	6	0	1	.
pyramid	8	5	0	2	.
pyramid	8	4	0	3	.
pyramid	8	3	0	4	.
pyramid	8	2	0	5	.
pyramid	8	1	0	6	.
pyramid	9	5	0	0	.
pyramid	9	4	0	1	.
pyramid	9	3	0	2	.
pyramid	9	2	0	3	.
pyramid	9	1	0	4	.
pyramid	10	3	0	0	.
pyramid	10	2	0	1	.
pyramid	10	1	0	2	.
pyramid	11	1	0	0	.
largest	0	19	0	0	.
largest	0	19	0	1	.
largest	0	19	0	2	.
largest	0	18	0	3	.
largest	0	18	0	4	.
largest	0	17	0	5	.
largest	0	16	0	6	.
largest	0	16	0	7	.
largest	0	15	0	8	.
largest	0	14	0	9	.
largest	0	14	0	10	.
largest	0	13	0	11	.
largest	0	12	0	12	.
largest	0	11	0	13	.
largest	0	9	0	14	.
largest	0	8	0	15	.
largest	0	6	0	16	.
largest	0	5	0	17	.
largest	0	3	0	18	.
largest	1	17	0	0	.
largest	1	17	0	1	.
largest	1	17	0	2	.
largest	1	16	0	3	.
largest	1	16	0	4	.
largest	1	15	0	5	.
largest	1	14	0	6	.
largest	1	14	0	7	.
largest	1	13	0	8	.
largest	1	12	0	9	.
largest	1	12	0	10	.
largest	1	11	0	11	.
largest	1	9	0	12	.
largest	1	8	0	13	.
largest	1	6	0	14	.
largest	1	5	0	15	.
largest	1	3	0	16	.
largest	2	15	0	0	.
largest	2	15	0	1	.
largest	2	15	0	2	.
largest	2	14	0	3	.
largest	2	14	0	4	.
largest	2	13	0	5	.
largest	2	12	0	6	.
largest	2	12	0	7	.
largest	2	11	0	8	.
largest	2	10	0	9	.
largest	2	9	0	10	.
largest	2	8	0	11	.
largest	2	6	0	12	.
largest	2	5	0	13	.
largest	2	3	0	14	.
largest	3	13	0	0	.
largest	3	13	0	1	.
largest	3	13	0	2	.
largest	3	12	0	3	.
largest	3	12	0	4	.
largest	3	11	0	5	.
largest	3	10	0	6	.
largest	3	10	0	7	.
largest	3	9	0	8	.
largest	3	8	0	9	.
largest	3	6	0	10	.
largest	3	5	0	11	.
largest	3	3	0	12	.
largest	4	11	0	0	.
largest	4	11	0	1	.
largest	4	11	0	2	.
largest	4	10	0	3	.
largest	4	10	0	4	.
largest	4	9	0	5	.
largest	4	8	0	6	.
largest	4	8	0	7	.
largest	4	6	0	8	.
largest	4	5	0	9	.
largest	4	3	0	10	.
largest	5	9	0	0	.
largest	5	9	0	1	.
largest	5	9	0	2	.
largest	5	8	0	3	.
largest	5	8	0	4	.
largest	5	7	0	5	.
largest	5	6	0	6	.
largest	5	5	0	7	.
largest	5	3	0	8	.
largest	6	7	0	0	.
largest	6	7	0	1	.
largest	6	7	0	2	.
largest	6	6	0	3	.
largest	6	6	0	4	.
largest	6	5	0	5	.
largest	6	3	0	6	.
largest	7	5	0	0	.
largest	7	5	0	1	.
largest	7	5	0	2	.
largest	7	4	0	3	.
largest	7	3	0	4	.
largest	8	3	0	0	.
largest	8	3	0	1	.
largest	8	3	0	2	.
largest	9	1	0	0	.
EOD
data_rows = 247

# Reading the table $data. A row is left out of a curve by giving it the value NaN.
set datafile separator tab
set datafile missing NaN
set datafile columnheaders
set datafile commentschars ""

text(name) = strcol(name)
is(name, value) = strcol(name) eq value
ratio(s) = s eq "" ? NaN : strstrt(s, "/") ? real(s[1:strstrt(s, "/") - 1]) / real(s[strstrt(s, "/") + 1:]) : real(s)
number(name) = ratio(strcol(name))
where(condition, value) = condition ? value : NaN
larger(a, b) = b > a ? b : a
smaller(a, b) = b < a ? b : a
has(list, item) = strstrt(" " . list . " ", " " . item . " ") > 0
with_item(list, item) = has(list, item) ? list : list . " " . item
place(list, item) = sum [i = 1:words(list)] (word(list, i) eq item ? i : 0)
bound(name) = is("status", "bounds") && is("method", name)
measured(name, channel) = is("status", "measured") && is("method", name) && is("channel", channel)
known = all_methods . " theorem-3.2 theorem-3.3 theorem-3.4 theorem-4.2 section-5"

# Text for LaTeX, or for gnuplot's own typesetting. That gets no-break spaces beside italics, as SVG
# viewers drop plain ones there.
tex = format eq "tex"
gap = tex ? " " : " "
math(latex, plain) = tex ? "$" . latex . "$" : plain
italic(s) = math(s, "{/:Italic " . s . "}")
lambda = math('\lambda', "{/:Italic λ}")
at_most = math('{}\leq{}', " ≤ ")
equals = math('{}={}', " = ")
per_n = math('{}/n', " / {/:Italic n}")
escaped(c) = strstrt(tex ? '\^~' : '\', c) ? " " : strstrt(tex ? '_&%#${}' : '_^@&~{}', c) ? '\' . c : c
each_escaped(s) = strlen(s) ? escaped(s[1:1]) . each_escaped(s[2:]) : ""
verbatim(s) = each_escaped(strlen(s) > 26 ? s[1:23] . "..." : s)
swap(s, a, b) = strstrt(s, a) ? s[1:strstrt(s, a) - 1] . b . swap(s[strstrt(s, a) + 1:], a, b) : s
times = math('{}\times{}', " × ")
field(size) = math('\mathrm{F}_{' . size . '}', "F_{" . size . "}")
# simplex:M,D is D times the standard simplex, and box:L1,L2 a product of intervals.
dilated(d, m) = math(d . '\Delta_{' . m . '}', d . "Δ_{" . m . "}")
simplex_name(s) = dilated(s[strstrt(s, ",") + 1:] eq "1" ? "" : s[strstrt(s, ",") + 1:], s[1:strstrt(s, ",") - 1])
shape_name(s) = s[1:8] eq "simplex:" ? simplex_name(s[9:]) : \
                s[1:4] eq "box:" ? "[0, " . swap(s[5:], ",", "]" . times . "[0, ") . "]" : \
                strstrt(s, ";") && strlen(s) < 26 ? "(" . swap(verbatim(s), ";", ") (") . ")" : verbatim(s)

# In inches: one column of a journal. A figure may change these, and its title and panels.
width = 3.4; height = 3.1; caption = ""; panels = 1; drawable = 1

# What the rows of a sweep hold. The first gives the parameters of the code.
if (of_sweep) {
    methods = ""; tried = ""; channels = ""; sources = ""; r_min = 1e9; r_max = 0; codes = 0; last = ""
    code_of(_) = text("polytope") . " " . text("sides")
    take(_) = (q = text("q"), polytope = text("polytope"), n = number("n"), half = number("half_distance"), \
               johnson = number("johnson"), parameters = text("n") . ", " . text("k") . ", " . \
               (has("exact given", text("distance_source")) ? "" : math('\geq', "≥")) . text("distance_bound"))
    note_bounds(_) = (codes ? 0 : take(0), codes = codes + (code_of(0) ne last), last = code_of(0), \
                      methods = with_item(methods, text("method")), \
                      sources = with_item(sources, has("exact given", text("distance_source")) ? text("distance_source") : "bound"), \
                      r_min = smaller(r_min, number("r")), r_max = larger(r_max, number("r")))
    note_trials(_) = (tried = with_item(tried, text("method")), channels = with_item(channels, text("channel")), 0)
    stats $data using (is("status", "bounds") ? note_bounds(0) : note_trials(0)) nooutput
    caption = "[" . parameters . "] code over " . field(q) . (polytope[1:8] eq "simplex:" || polytope[1:4] eq "box:" ? \
              "," . gap . italic("P") . equals . shape_name(polytope) : "")
    certainty = sources eq " exact" ? "true" : sources eq " given" ? "given" : has(sources, "given") ? "some given" : "lower bound"
    johnson_label = "Johnson (" . certainty . ")"
    half_label = italic("d") . "/2 (" . certainty . ")"
}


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

if (!drawable) { exit }

# The look of every figure, which needs no colour. Guarantees are solid with filled marks, estimates
# dashed, printed values dotted with open marks, and references grey.
# Panels stand side by side on paper. On a screen they go in rows, so that the text keeps its size.
stacked = own_width == 0 && (format eq "svg" || format eq "png") && width > 5
across = !stacked ? panels : panels > 3 ? 2 : 1
down = (panels + across - 1) / across
if (stacked) { width = 3.4; height = height * down * (across > 1 ? 0.7 : 0.9) }
if (own_width > 0) { height = height * larger(1, own_width / width)**0.5; width = own_width }

face = "DejaVu Sans"; mark = 0.52
if (format eq "pdf") { set terminal pdfcairo size width, height font face . ",8" fontscale 0.66 }
if (format eq "svg") { set terminal svg size 144 * width, 144 * height font face . ",13" background "white"; mark = 0.7 }
if (format eq "png") { set terminal pngcairo size 300 * width, 300 * height font face . ",8" fontscale 2.6 linewidth 3; mark = 2.4 }
if (tex) { set terminal cairolatex pdf size width, height font ",8" fontscale 0.62 header '\footnotesize' }
set output file . (tex ? "-tex." : ".") . format
set pointsize mark

if (has_own_title) { caption = tex ? own_title : each_escaped(own_title) }
set title caption
set border 3 linewidth 0.8
set tics nomirror out scale 0.6
set grid ytics linetype 1 linecolor "#e4e4e4" linewidth 0.5
set key below left Left reverse samplen 2 maxcolumns 2 height 0.8 noautotitle
set offsets graph 0.04, graph 0.04, graph 0.04, graph 0.04
powers = math('10^{%T}', "10^{%T}")

known_channels = "random lines corner curve two-codewords worst"
printed(name) = place(known, name) > words(all_methods)
# Okabe and Ito's palette, and some more.
colour(i) = word("#000000 #56b4e9 #009e73 #e69f00 #0072b2 #d55e00 #cc79a7 #884466 #997700 #666666", (i + 9) % 10 + 1)
filled(i) = word("7 9 11 13 5 15 3 1 2", (i + 8) % 9 + 1) + 0
rank(name) = place(known, has("basic improved", name) ? "pyramid" : name)
ink(name) = colour(rank(name))
shape(name) = printed(name) ? word("6 8 10 4 12", place(known, name) - words(all_methods)) + 0 : filled(rank(name))
dashes(name) = printed(name) ? 3 : 1
label_of(name) = name eq "section-5" ? (tex ? '\S' : "§") . "5 printed" : printed(name) ? name[9:] . " printed" : name
channel_ink(name) = colour(word("5 3 4 7 2 6", place(known_channels, name)) + 0)
channel_shape(name) = word("6 4 8 10 12 2", place(known_channels, name)) + 0
grey = "#808080"
# A step of 1, 2 or 5 times a power of ten, and at least 1, which gives at most about seven ticks.
round_step(x) = (x <= 10**floor(log10(x)) * 2 ? 2 : x <= 10**floor(log10(x)) * 5 ? 5 : 10) * 10**floor(log10(x))
whole_tics(low, high) = high - low <= 8 ? 1 : round_step((high - low) / 7.0)
r_label = "multiplicity" . gap . italic("r")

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

unset multiplot
unset output
