# Written by toricld 0.3.0. It needs only gnuplot 5.4 or later:
#   gnuplot -e "format = 'pdf'" success.gp
# The formats are pdf, svg, png and tex, which writes success-tex.tex for \input.
if (!exists("format")) { format = "pdf" }
set encoding utf8
file = 'success'
own_title = ''
has_own_title = 0
own_width = 0.000 # in inches; 0 is the figure's own
method = ''
all_methods = ' pyramid fine layered largest best subfield ag exhaustive multistage'
of_sweep = 1

$data << EOD
q	polytope	sides	n	k	distance_bound	half_distance	johnson	method	r	radius	typical	channel	solution	errors	rate	rate_low	rate_high	status	distance_source	typical_random	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714							bounds	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	random	random	278	1	0.9637833074	1	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	random	random	683	1	0.9637833074	1	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	random	random	685	0.98	0.9296160675	0.9975686632	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	random	random	686	0.02	0.002431336824	0.07038393247	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	random	random	688	0	0	0.03621669265	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	lines	random	278	1	0.9637833074	1	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	lines	random	281	0.04	0.01100449399	0.09925715671	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	lines	random	283	0.05	0.01643187918	0.1128349111	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	lines	random	284	0.04	0.01100449399	0.09925715671	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	lines	random	286	0.01	0.000253146033	0.05445938539	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	lines	random	290	0.03	0.006229971538	0.08517605297	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	lines	random	300	0.02	0.002431336824	0.07038393247	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	corner	random	278	1	0.9637833074	1	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	corner	random	399	1	0.9637833074	1	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	corner	random	400	0.05	0.01643187918	0.1128349111	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	corner	random	402	0.04	0.01100449399	0.09925715671	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	corner	random	406	0.03	0.006229971538	0.08517605297	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	corner	random	416	0.03	0.006229971538	0.08517605297	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	curve	random	278	1	0.9637833074	1	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	curve	random	400	0.91	0.836017745	0.9580164044	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	curve	random	410	0.63	0.5276483594	0.7244334204	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	curve	random	414	0.18	0.1103112292	0.269477086	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	curve	random	416	0.05	0.01643187918	0.1128349111	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	curve	random	417	0.03	0.006229971538	0.08517605297	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	curve	random	419	0.01	0.000253146033	0.05445938539	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	curve	random	423	0.02	0.002431336824	0.07038393247	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	curve	random	433	0	0	0.03621669265	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	two-codewords	random	278	1	0.9637833074	1	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	two-codewords	random	666	1	0.9637833074	1	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	two-codewords	random	668	0.97	0.914823947	0.9937700285	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	two-codewords	random	669	0.02	0.002431336824	0.07038393247	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	two-codewords	random	671	0	0	0.03621669265	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	worst	random	278	1	0.9637833074	1	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	worst	random	279	0.04	0.01100449399	0.09925715671	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	worst	random	283	0.07	0.02860528891	0.1389197285	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	worst	random	285	0.03	0.006229971538	0.08517605297	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	worst	random	286	0.01	0.000253146033	0.05445938539	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	worst	random	288	0.02	0.002431336824	0.07038393247	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	worst	random	292	0.02	0.002431336824	0.07038393247	measured	exact	685	.
32	simplex:2,2	31x31	961	6	899	449	716	pyramid	1	278	714	worst	random	302	0.02	0.002431336824	0.07038393247	measured	exact	685	.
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


# Figure 4: the success rate against the number of errors, for one method at its largest measured r.
drawable = tried ne ""; method = word(tried, 1); r = 0; height = 3.3; low = n; high = 0
pick(_) = (r = number("r"), radius = number("radius"), \
           typical = number(is("solution", "random") && !is("typical_random", "") ? "typical_random" : "typical"), 0)
stats $data using (is("status", "measured") && is("method", method) && number("r") > r ? pick(0) : 0) nooutput
errors(channel) = where(measured(method, channel) && number("r") == r, number("errors"))
stats $data using (low = smaller(low, errors(text("channel"))), high = larger(high, errors(text("channel")))) nooutput
caption = caption . "\n" . method . "," . gap . italic("r") . equals . sprintf("%d", r)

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
low = smaller(low, typical); high = larger(high, typical); margin = 0.5 + 0.08 * (high - low)
set xlabel "number of errors"
set ylabel "success rate, with 95" . verbatim("%") . " interval"
set xrange [low - margin:high + margin]
set xtics whole_tics(low, high)
set yrange [-0.04:1.3]
set ytics 0, 0.25, 1
unset offsets
# The predictions are named above the curves, where nothing can hide them.
if (radius == radius) {
    set object rectangle from graph 0, graph 0 to first radius, graph 1 behind fillcolor "#e8e8e8" fillstyle solid noborder
    set arrow from radius, 1.3 to radius, 1.04 linecolor "black" size graph 0.02, 20 filled front
    set label sprintf("guaranteed: %d", radius) at radius, 1.24 left offset 0.5, 0 front
}
if (typical == typical) {
    right = typical > (low + high) / 2
    set arrow from typical, 1.16 to typical, 1.04 linecolor "black" size graph 0.02, 20 empty front
    set arrow from typical, 1.04 to typical, graph 0 nohead linecolor "black" dashtype 2 linewidth 0.6 front
    set label 9 sprintf("typical (estimate): %d", typical) at typical, 1.13 left offset 0.5, 0 front
    if (right) { set label 9 right offset -0.5, 0 }
}
plot for [C in channels] $data using (errors(C)):"rate":"rate_low":"rate_high" \
         with yerrorbars linecolor rgb channel_ink(C) linewidth 0.3 pointtype 0, \
     for [C in channels] $data using (errors(C)):"rate" with linespoints linecolor rgb channel_ink(C) \
         linewidth 0.7 pointtype channel_shape(C) title C

unset multiplot
unset output
