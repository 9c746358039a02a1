# Written by toricld 0.3.0. It needs only gnuplot 5.4 or later:
#   gnuplot -e "format = 'pdf'" rates.gp
# The formats are pdf, svg, png and tex, which writes rates-tex.tex for \input.
if (!exists("format")) { format = "pdf" }
set encoding utf8
file = 'rates'
own_title = ''
has_own_title = 0
own_width = 0.000 # in inches; 0 is the figure's own
method = ''
all_methods = ' pyramid fine layered largest best subfield ag exhaustive multistage'
of_sweep = 0

$data << EOD
family	n	k	half_distance	johnson	pyramid	best	subfield	ag	multistage	.
simplex	1024	3	495	842	695	715	840	822	841	.
simplex	1024	10	463	710	548	571	707	687	663	.
simplex	1024	28	415	580	424	452	576	554	558	.
simplex	1024	55	367	480	331	366	477	453	465	.
simplex	1024	91	319	396	268	296	393	368	393	.
simplex	1024	136	271	322	199	236	319	293	319	.
simplex	1024	190	223	255	159	183	253	226	253	.
simplex	1024	253	175	194	99	135	192	164	192	.
simplex	1024	325	127	137	63	91	135	107	135	.
simplex	1024	406	79	83	24	51	82	54	82	.
simplex	1024	496	31	32	3	13	32	5	32	.
simplex	1024	589	14	15		0	14		15	.
simplex	1024	673	13	13		0	13		14	.
simplex	1024	748	11	12		0	11		12	.
simplex	1024	834	9	10		0	9		10	.
box	1024	4	480	770	506	645	765	747	731	.
box	1024	16	420	591	290	466	576	558	566	.
box	1024	36	364	474	125	354	447	428	468	.
box	1024	64	312	384	39	268	343	322	383	.
box	1024	100	264	312	24	196	253	232	316	.
box	1024	144	220	251		146	172	151	258	.
box	1024	196	180	200		119	99	78	208	.
box	1024	256	144	156	3	97	32	12	161	.
box	1024	324	112	119		76	14		125	.
box	1024	400	84	88		57	12		93	.
box	1024	484	60	62		41	10		64	.
box	1024	576	40	41		27	8		42	.
box	1024	676	24	24		17	6		25	.
box	1024	841	7	8		5	3		7	.
hyperbolic	1024	4	480	770	506	645	765	747	731	.
hyperbolic	1024	36	399	545	388	419	541	518	531	.
hyperbolic	1024	97	319	396	230	275	367	345	391	.
hyperbolic	1024	174	255	299	142	183	253	229	296	.
hyperbolic	1024	269	199	224	19	95	135	114	225	.
hyperbolic	1024	357	159	174		63	65	43	172	.
hyperbolic	1024	437	127	137		48	15		135	.
hyperbolic	1024	524	99	105		35	13		106	.
hyperbolic	1024	618	74	77		24	11		76	.
hyperbolic	1024	700	54	56		15	9		55	.
hyperbolic	1024	774	39	40		8	8		39	.
hyperbolic	1024	851	25	26		3	6		25	.
EOD
data_rows = 41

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


# Figure 14: for three families of codes, the best guarantee of each kind of method.
names = "simplex box hyperbolic"
kinds = "pyramid" . " " . "best" . " " . "subfield" . " " . "ag" . " " . "multistage"
width = 7; height = 2.9; panels = 3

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

unset multiplot
unset output
