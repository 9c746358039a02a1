# Written by toricld 0.3.0. It needs only gnuplot 5.4 or later:
#   gnuplot -e "format = 'pdf'" published.gp
# The formats are pdf, svg, png and tex, which writes published-tex.tex for \input.
if (!exists("format")) { format = "pdf" }
set encoding utf8
file = 'published'
own_title = ''
has_own_title = 0
own_width = 0.000 # in inches; 0 is the figure's own
method = ''
all_methods = ' pyramid fine layered largest best subfield ag exhaustive multistage'
of_sweep = 0

$data << EOD
q	n	k	distance	half_distance	johnson	paper	best	multistage	paper_measured	.
5	16	6	8	3	4	2	3	4	4	.
7	36	6	24	11	15	9	11	15	13	.
7	36	10	18	8	10	5	7	10	10	.
8	49	6	35	17	22	13	17	22	23	.
5	16	4	10	4	6		2	5	4	.
5	16	5	8	3	4		2	5	3	.
5	16	7	6	2	3		1	3	2	.
5	16	9	6	2	3		0	3	0	.
7	36	3	30	14	21	0	16	21	20	.
7	36	7	21	10	12		5	12	9	.
7	36	9	20	9	11		4	9	9	.
7	36	4	27	13	17		8	16	14	.
8	49	4	40	19	27		13	23	25	.
8	49	3	42	20	30	3	23	30	30	.
8	49	10	28	13	16		5	11	10	.
8	49	12	26	12	15		5	11	9	.
5	16	2	12	5	7		7	7	8	.
7	36	2	30	14	21		17	23	22	.
8	49	2	42	20	30		26	34	31	.
9	64	2	56	27	41		35	47	42	.
5	16	3	12	5	7		6	7	6	.
7	36	3	30	14	21		16	21	21	.
7	36	6	24	11	15		11	15	14	.
8	49	3	42	20	30		23	30	30	.
8	49	6	35	17	22		17	22	21	.
8	49	10	28	13	16		11	16	14	.
9	64	3	56	27	41		33	40	41	.
9	64	6	48	23	31		23	31	32	.
9	64	10	40	19	24		17	23	18	.
8	49	11	28	13	16		5	13	9	.
7	36	5	24	11	15	7	11	16	15	.
5	16	9	6	2	3		0	3	0	.
7	36	19	12	5	6		0	5	0	.
5	16	4	8	3	4		3	7	1	.
5	16	3	12	5	7	5	6	7	6	.
5	16	4	9	4	5	0	3	5	5	.
5	16	5	8	3	4		3	5	4	.
5	16	6	4	1	2		2	3		.
5	16	6	6	2	3		2	3		.
5	16	7	4	1	2		1	3		.
5	16	8	3	1	1		1	1		.
5	16	6	8	3	4	2	3	4	4	.
5	16	9	4	1	2		1	3	1	.
5	16	9	4	1	2		1	1	1	.
5	16	12	2	0	1		0	1		.
5	16	10	4	1	2	0	1	2	1	.
5	16	16	1	0	0	0	0	0	0	.
7	36	4	24	11	15	3	11	17	8	.
7	36	3	30	14	21	14	16	21	20	.
7	36	4	25	12	16	6	12	16	16	.
7	36	5	24	11	15		11	16	15	.
7	36	6	18	8	10		8	11	5	.
7	36	7	12	5	6		5	11	2	.
7	36	6	20	9	11	1	8	12	11	.
7	36	7	18	8	10		7	11	2	.
7	36	8	12	5	6		5	11		.
7	36	9	6	2	3		3	5	0	.
7	36	8	15	7	8		5	8		.
7	36	9	12	5	6		4	8		.
7	36	10	6	2	3		2	5		.
7	36	10	10	4	5		3	5		.
7	36	11	6	2	3		2	5		.
7	36	12	5	2	2		2	3		.
7	36	9	12	5	6		5	11	2	.
7	36	6	24	11	15	9	11	15	13	.
7	36	9	18	8	10		7	11	8	.
7	36	12	6	2	3		2	5		.
7	36	9	16	7	9		5	9	5	.
7	36	12	12	5	6		4	8	2	.
7	36	12	12	5	6		4	6		.
7	36	15	6	2	3		2	5	0	.
7	36	15	8	3	4		3	4		.
7	36	18	4	1	2		1	2		.
7	36	10	18	8	10	5	7	10	10	.
7	36	14	12	5	6		4	8	4	.
7	36	18	6	2	3		2	5	0	.
7	36	16	9	4	4		3	5	2	.
7	36	20	6	2	3		2	3		.
7	36	24	3	1	1		1	1		.
7	36	15	12	5	6	2	3	6	5	.
7	36	20	6	2	3		1	5	1	.
7	36	25	4	1	2		1	1		.
7	36	30	2	0	1		0	1		.
7	36	21	6	2	3		1	3	1	.
7	36	36	1	0	0	0	0	0	0	.
8	49	4	35	17	22	5	18	27	15	.
8	49	3	42	20	30	22	23	30	30	.
8	49	4	36	17	23	8	18	23	23	.
8	49	5	35	17	22		17	23	20	.
8	49	6	28	13	16		13	20	6	.
8	49	7	21	10	11		9	13	3	.
8	49	6	30	14	18	3	13	18	16	.
8	49	7	28	13	16		12	18	3	.
8	49	8	21	10	11		9	13	1	.
8	49	9	14	6	7		6	13	1	.
8	49	8	24	11	13		9	15		.
8	49	9	21	10	11		8	13		.
8	49	10	14	6	7		5	13		.
8	49	11	7	3	3		3	6		.
8	49	10	18	8	10		6	10		.
8	49	11	14	6	7		5	10		.
8	49	12	7	3	3		3	6		.
8	49	12	12	5	6		4	6		.
8	49	13	7	3	3		3	6		.
8	49	14	6	2	3		2	4		.
8	49	9	21	10	11		9	13	3	.
8	49	6	35	17	22	13	17	22	23	.
8	49	9	28	13	16		12	18	17	.
8	49	12	14	6	7		5	13	1	.
8	49	9	25	12	14	0	9	14	15	.
8	49	12	21	10	11		8	13	6	.
8	49	15	7	3	3		3	6		.
8	49	12	20	9	11		7	12	11	.
8	49	15	14	6	7		5	10		.
8	49	15	15	7	8		5	8		.
8	49	18	7	3	3		3	6		.
8	49	18	10	4	5		3	5		.
8	49	21	5	2	2		2	3		.
8	49	16	7	3	3		3	6	0	.
8	49	10	28	13	16	10	11	16	14	.
8	49	14	21	10	11		8	13	8	.
8	49	18	14	6	7		4	10	2	.
8	49	16	16	7	8	0	5	9	8	.
8	49	22	7	3	3		3	6	0	.
8	49	20	12	5	6		4	6	5	.
8	49	24	8	3	4		3	4		.
8	49	28	4	1	2		1	2		.
8	49	15	21	10	11	4	7	12	11	.
8	49	20	14	6	7		4	9	4	.
8	49	25	7	3	3		2	6	0	.
8	49	25	9	4	4		3	4	3	.
8	49	30	6	2	3		2	3		.
8	49	35	3	1	1		1	1		.
8	49	21	14	6	7	2	4	7	5	.
8	49	27	7	3	3		1	6	1	.
8	49	36	4	1	2		1	1		.
8	49	42	2	0	1		0	1		.
8	49	28	7	3	3		1	3	1	.
8	49	49	1	0	0	0	0	0	0	.
9	64	4	48	23	31	9	25	31	25	.
9	64	3	56	27	41	30	33	40	41	.
9	64	4	49	24	33	13	26	32	34	.
9	64	5	48	23	31	1	23	31	29	.
9	64	6	40	19	24		19	23	14	.
9	64	7	32	15	18		15	23	7	.
9	64	6	42	20	26	4	19	26	27	.
9	64	7	40	19	24		18	23	14	.
9	64	8	32	15	18		14	23	3	.
9	64	9	24	11	13		10	15	0	.
9	64	8	35	17	20		15	20		.
9	64	9	32	15	18		13	19		.
9	64	10	24	11	13		10	15		.
9	64	11	16	7	8		6	15		.
9	64	10	28	13	15		11	17		.
9	64	11	24	11	13		9	15		.
9	64	12	16	7	8		6	15		.
9	64	13	8	3	4		3	7		.
9	64	12	21	10	11		7	12		.
9	64	13	16	7	8		6	12		.
9	64	14	8	3	4		3	7		.
9	64	14	14	6	7		5	7		.
9	64	15	8	3	4		3	7		.
9	64	16	7	3	3		3	5		.
9	64	9	32	15	18		14	23	6	.
9	64	6	48	23	31	20	23	31	32	.
9	64	9	40	19	24		17	23	22	.
9	64	12	24	11	13		10	15	5	.
9	64	15	8	3	4		3	7		.
9	64	9	36	17	21	3	14	21	20	.
9	64	12	32	15	18		12	19	12	.
9	64	15	16	7	8		6	15	0	.
9	64	12	30	14	17		11	17	16	.
9	64	15	24	11	13		8	15	5	.
9	64	18	8	3	4		3	7		.
9	64	15	24	11	13		8	14		.
9	64	18	16	7	8		6	12		.
9	64	18	18	8	9		6	10		.
9	64	21	8	3	4		3	7		.
9	64	21	12	5	6		4	6		.
9	64	24	6	2	3		2	3		.
9	64	16	16	7	8		6	15	1	.
9	64	10	40	19	24	13	17	23	24	.
9	64	14	32	15	18		12	19	16	.
9	64	20	8	3	4		3	7		.
9	64	18	24	11	13		8	15	6	.
9	64	16	25	12	14	3	9	13	12	.
9	64	22	16	7	8		5	12	1	.
9	64	20	20	9	10		7	11		.
9	64	26	8	3	4		3	7	0	.
9	64	24	15	7	7		5	8	8	.
9	64	28	10	4	5		3	5		.
9	64	32	5	2	2		2	2		.
9	64	15	32	15	18	9	12	17	18	.
9	64	20	24	11	13		8	15	8	.
9	64	25	16	7	8		5	12	3	.
9	64	30	8	3	4		3	7	0	.
9	64	25	16	7	8		5	8	3	.
9	64	30	12	5	6		4	6	6	.
9	64	35	8	3	4		3	4		.
9	64	40	4	1	2		1	2		.
9	64	21	24	11	13	3	8	12	10	.
9	64	27	16	7	8		5	11	4	.
9	64	33	8	3	4		2	7	0	.
9	64	36	9	4	4		3	4	3	.
9	64	42	6	2	3		2	3		.
9	64	48	3	1	1		1	1		.
9	64	28	16	7	8	2	4	8	5	.
9	64	35	8	3	4		1	7	1	.
9	64	49	4	1	2		1	1		.
9	64	56	2	0	1		0	1		.
9	64	36	8	3	4		1	4	1	.
9	64	64	1	0	0	0	0	0	0	.
EOD
data_rows = 212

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


# Figure 11: for published codes, the paper's method and two others beside the radii of the true distance.
caption = "published toric codes"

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

unset multiplot
unset output
