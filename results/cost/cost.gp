# Written by toricld 0.3.0. It needs only gnuplot 5.4 or later:
#   gnuplot -e "format = 'pdf'" cost.gp
# The formats are pdf, svg, png and tex, which writes cost-tex.tex for \input.
if (!exists("format")) { format = "pdf" }
set encoding utf8
file = 'cost'
own_title = ''
has_own_title = 0
own_width = 0.000 # in inches; 0 is the figure's own
method = ''
all_methods = ' pyramid fine layered largest best subfield ag exhaustive multistage'
of_sweep = 1

$data << EOD
q	polytope	sides	n	k	distance_bound	half_distance	johnson	method	r	radius	guaranteed	equations	channel	errors	status	distance_source	search_work	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	1	44	true	225			bounds	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	1	44	true	225	random	44	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	1	44	true	225	random	134	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	1	44	true	225	random	135	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	1	44	true	225	random	136	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	2	74	true	900			bounds	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	2	74	true	900	random	74	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	2	74	true	900	random	146	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	2	74	true	900	random	147	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	2	74	true	900	random	148	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	2	74	true	900	random	150	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	3	85	true	2250			bounds	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	3	85	true	2250	random	85	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	3	85	true	2250	random	152	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	3	85	true	2250	random	153	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	4	89	true	4500			bounds	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	4	89	true	4500	random	89	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	4	89	true	4500	random	154	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	4	89	true	4500	random	155	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	5	94	true	7875			bounds	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	5	94	true	7875	random	94	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	5	94	true	7875	random	156	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	5	94	true	7875	random	157	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	6	96	true	12600			bounds	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	6	96	true	12600	random	96	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	6	96	true	12600	random	158	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	6	96	true	12600	random	159	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	pyramid	6	96	true	12600	random	160	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	best	1	83	true	225			bounds	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	best	1	83	true	225	random	83	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	best	1	83	true	225	random	91	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	best	1	83	true	225	random	92	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	best	1	83	true	225	random	93	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	best	2	94	true	900			bounds	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	best	2	94	true	900	random	94	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	best	2	94	true	900	random	95	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	best	2	94	true	900	random	96	measured	exact	5.6336e-05	.
16	simplex:2,2	15x15	225	6	195	97	142	best	3	99	true	2250			bounds	exact	0.006511536961	.
16	simplex:2,2	15x15	225	6	195	97	142	best	3	99	true	2250	random	99	measured	exact	0.006511536961	.
16	simplex:2,2	15x15	225	6	195	97	142	best	3	99	true	2250	random	101	measured	exact	0.006511536961	.
16	simplex:2,2	15x15	225	6	195	97	142	best	3	99	true	2250	random	102	measured	exact	0.006511536961	.
16	simplex:2,2	15x15	225	6	195	97	142	best	4	104	true	4500			bounds	exact	0.006703052754	.
16	simplex:2,2	15x15	225	6	195	97	142	best	4	104	true	4500	random	104	measured	exact	0.006703052754	.
16	simplex:2,2	15x15	225	6	195	97	142	best	4	104	true	4500	random	106	measured	exact	0.006703052754	.
16	simplex:2,2	15x15	225	6	195	97	142	best	4	104	true	4500	random	107	measured	exact	0.006703052754	.
16	simplex:2,2	15x15	225	6	195	97	142	best	5	105	true	7875			bounds	exact	0.006894568547	.
16	simplex:2,2	15x15	225	6	195	97	142	best	5	105	true	7875	random	105	measured	exact	0.006894568547	.
16	simplex:2,2	15x15	225	6	195	97	142	best	5	105	true	7875	random	108	measured	exact	0.006894568547	.
16	simplex:2,2	15x15	225	6	195	97	142	best	5	105	true	7875	random	109	measured	exact	0.006894568547	.
16	simplex:2,2	15x15	225	6	195	97	142	best	6	107	true	12600			bounds	exact	0.006894568547	.
16	simplex:2,2	15x15	225	6	195	97	142	best	6	107	true	12600	random	107	measured	exact	0.006894568547	.
16	simplex:2,2	15x15	225	6	195	97	142	best	6	107	true	12600	random	110	measured	exact	0.006894568547	.
16	simplex:2,2	15x15	225	6	195	97	142	best	6	107	true	12600	random	111	measured	exact	0.006894568547	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	1	120	true	225			bounds	exact	0.03163839547	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	1	120	true	225	random	120	measured	exact	0.03163839547	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	1	120	true	225	random	121	measured	exact	0.03163839547	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	2	128	true	675			bounds	exact	0.03367958228	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	2	128	true	675	random	128	measured	exact	0.03367958228	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	2	128	true	675	random	129	measured	exact	0.03367958228	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	3	132	true	1350			bounds	exact	0.03470017568	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	3	132	true	1350	random	132	measured	exact	0.03470017568	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	3	132	true	1350	random	133	measured	exact	0.03470017568	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	4	134	true	2250			bounds	exact	0.03470017568	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	4	134	true	2250	random	134	measured	exact	0.03470017568	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	4	134	true	2250	random	135	measured	exact	0.03470017568	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	5	135	true	3375			bounds	exact	0.03470017568	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	5	135	true	3375	random	135	measured	exact	0.03470017568	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	5	135	true	3375	random	136	measured	exact	0.03470017568	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	6	136	true	4725			bounds	exact	0.03572076908	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	6	136	true	4725	random	136	measured	exact	0.03572076908	.
16	simplex:2,2	15x15	225	6	195	97	142	subfield	6	136	true	4725	random	137	measured	exact	0.03572076908	.
EOD
data_rows = 71

$timings << EOD
q	polytope	method	r	channel	errors	seconds	radius	sides	.
16	simplex:2,2	pyramid	1	random	44	0.0001333556669	44	15x15	.
16	simplex:2,2	pyramid	1	random	134	0.0001504476668	44	15x15	.
16	simplex:2,2	pyramid	1	random	135	0.0001476460002	44	15x15	.
16	simplex:2,2	pyramid	1	random	136	0.0001395976666	44	15x15	.
16	simplex:2,2	pyramid	2	random	74	0.0008156916671	74	15x15	.
16	simplex:2,2	pyramid	2	random	146	0.0009029153334	74	15x15	.
16	simplex:2,2	pyramid	2	random	147	0.0008928829999	74	15x15	.
16	simplex:2,2	pyramid	2	random	148	0.0008044743333	74	15x15	.
16	simplex:2,2	pyramid	2	random	150	0.0007933290002	74	15x15	.
16	simplex:2,2	pyramid	3	random	85	0.003285881666	85	15x15	.
16	simplex:2,2	pyramid	3	random	152	0.003652944666	85	15x15	.
16	simplex:2,2	pyramid	3	random	153	0.003544804333	85	15x15	.
16	simplex:2,2	pyramid	4	random	89	0.011878184	89	15x15	.
16	simplex:2,2	pyramid	4	random	154	0.01309774867	89	15x15	.
16	simplex:2,2	pyramid	4	random	155	0.01289869133	89	15x15	.
16	simplex:2,2	pyramid	5	random	94	0.03793562467	94	15x15	.
16	simplex:2,2	pyramid	5	random	156	0.041552637	94	15x15	.
16	simplex:2,2	pyramid	5	random	157	0.04309111567	94	15x15	.
16	simplex:2,2	pyramid	6	random	96	0.1053951837	96	15x15	.
16	simplex:2,2	pyramid	6	random	158	0.1188611373	96	15x15	.
16	simplex:2,2	pyramid	6	random	159	0.120247412	96	15x15	.
16	simplex:2,2	pyramid	6	random	160	0.1221489127	96	15x15	.
16	simplex:2,2	best	1	random	83	0.0001204536669	83	15x15	.
16	simplex:2,2	best	1	random	91	0.0001261083338	83	15x15	.
16	simplex:2,2	best	1	random	92	9.567000022e-05	83	15x15	.
16	simplex:2,2	best	1	random	93	9.007266666e-05	83	15x15	.
16	simplex:2,2	best	2	random	94	0.0006483483336	94	15x15	.
16	simplex:2,2	best	2	random	95	0.0006569076668	94	15x15	.
16	simplex:2,2	best	2	random	96	0.0005420146663	94	15x15	.
16	simplex:2,2	best	3	random	99	0.002838745	99	15x15	.
16	simplex:2,2	best	3	random	101	0.002841196667	99	15x15	.
16	simplex:2,2	best	3	random	102	0.002502364667	99	15x15	.
16	simplex:2,2	best	4	random	104	0.01070550167	104	15x15	.
16	simplex:2,2	best	4	random	106	0.01066581267	104	15x15	.
16	simplex:2,2	best	4	random	107	0.009674504333	104	15x15	.
16	simplex:2,2	best	5	random	105	0.028956535	105	15x15	.
16	simplex:2,2	best	5	random	108	0.02921094867	105	15x15	.
16	simplex:2,2	best	5	random	109	0.027673849	105	15x15	.
16	simplex:2,2	best	6	random	107	0.08895127	107	15x15	.
16	simplex:2,2	best	6	random	110	0.088518719	107	15x15	.
16	simplex:2,2	best	6	random	111	0.08458372733	107	15x15	.
16	simplex:2,2	subfield	1	random	120	0.0001610046669	120	15x15	.
16	simplex:2,2	subfield	1	random	121	0.0001463033335	120	15x15	.
16	simplex:2,2	subfield	2	random	128	0.0004571490002	128	15x15	.
16	simplex:2,2	subfield	2	random	129	0.0004543930002	128	15x15	.
16	simplex:2,2	subfield	3	random	132	0.001114454	132	15x15	.
16	simplex:2,2	subfield	3	random	133	0.001125846	132	15x15	.
16	simplex:2,2	subfield	4	random	134	0.002273453333	134	15x15	.
16	simplex:2,2	subfield	4	random	135	0.002237768	134	15x15	.
16	simplex:2,2	subfield	5	random	135	0.004505781333	135	15x15	.
16	simplex:2,2	subfield	5	random	136	0.004417825333	135	15x15	.
16	simplex:2,2	subfield	6	random	136	0.007390881333	136	15x15	.
16	simplex:2,2	subfield	6	random	137	0.007135937	136	15x15	.
EOD
timings_rows = 53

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


# Figure 9: what a guaranteed radius costs, with r rising along each curve. Where the sweep has trials,
# a second panel gives their measured times, beside the estimate for an exhaustive search.
sized(_) = is("status", "bounds") && is("guaranteed", "true") && !is("equations", "")
drawable = 0; low = n; high = 0
stats $data using (sized(0) ? (drawable = 1, low = smaller(low, number("radius")), high = larger(high, number("radius"))) : 0) nooutput
if (timings_rows) { width = 7; panels = 2 }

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
set multiplot layout down, across
set xlabel "guaranteed radius"
set xrange [low - 0.5 - 0.04 * (high - low):high + 0.5 + 0.04 * (high - low)]
set xtics whole_tics(low, high)
set ylabel "equations"
set logscale y
set format y powers
unset offsets
plot for [M in methods] $data using (where(sized(0) && bound(M), number("radius"))):(number("equations")) \
     with linespoints linecolor rgb ink(M) pointtype shape(M) title label_of(M)

set ylabel "seconds per decode"
at_radius(name) = is("method", name) && is("channel", word(channels, 1)) && is("errors", text("radius"))
if (timings_rows) {
    plot for [M in tried] $timings using (where(at_radius(M), number("radius"))):"seconds" \
             with linespoints linecolor rgb ink(M) pointtype shape(M) title M, \
         $data using (where(is("status", "bounds"), number("radius"))):(number("search_work")) smooth unique \
             with lines linecolor rgb ink("exhaustive") dashtype 2 linewidth 1.5 title "search (estimate)"
}

unset multiplot
unset output
