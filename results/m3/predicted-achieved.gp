# Written by toricld 0.3.0. It needs only gnuplot 5.4 or later:
#   gnuplot -e "format = 'pdf'" predicted-achieved.gp
# The formats are pdf, svg, png and tex, which writes predicted-achieved-tex.tex for \input.
if (!exists("format")) { format = "pdf" }
set encoding utf8
file = 'predicted-achieved'
own_title = ''
has_own_title = 0
own_width = 0.000 # in inches; 0 is the figure's own
method = ''
all_methods = ' pyramid fine layered largest best subfield ag exhaustive multistage'
of_sweep = 1

$data << EOD
q	polytope	sides	n	k	distance_bound	half_distance	johnson	method	r	radius	guaranteed	typical	channel	solution	threshold	status	distance_source	typical_random	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	2	149	true	718				bounds	exact	715	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	2	149	true	718	random	default	718	measured	exact	715	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	2	149	true	718	random	default	718	measured	exact	715	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	2	149	true	718	random	default	718	measured	exact	715	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	2	149	true	718	lines	default	700	measured	exact	715	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	2	149	true	718	lines	default	700	measured	exact	715	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	2	149	true	718	lines	default	700	measured	exact	715	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	3	239	true	764				bounds	exact	740	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	3	239	true	764	random	default	764	measured	exact	740	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	3	239	true	764	random	default	764	measured	exact	740	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	3	239	true	764	random	default	764	measured	exact	740	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	3	239	true	764	random	default	764	measured	exact	740	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	3	239	true	764	lines	default	600	measured	exact	740	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	3	239	true	764	lines	default	600	measured	exact	740	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	pyramid	3	239	true	764	lines	default	600	measured	exact	740	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	best	2	349	true	352				bounds	exact	352	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	best	2	349	true	352	random	default	367	measured	exact	352	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	best	2	349	true	352	random	default	367	measured	exact	352	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	best	2	349	true	352	random	default	367	measured	exact	352	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	best	2	349	true	352	lines	default	501	measured	exact	352	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	best	2	349	true	352	lines	default	501	measured	exact	352	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	best	2	349	true	352	lines	default	501	measured	exact	352	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	best	3	389	true	389				bounds	exact	389	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	best	3	389	true	389	random	default	389	measured	exact	389	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	best	3	389	true	389	random	default	389	measured	exact	389	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	best	3	389	true	389	lines	default	500	measured	exact	389	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	best	3	389	true	389	lines	default	500	measured	exact	389	.
11	simplex:3,1	10x10x10	1000	4	900	449	683	best	3	389	true	389	lines	default	500	measured	exact	389	.
EOD
data_rows = 28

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


# Figure 3: a panel for each method, with its guarantee, its estimate and each channel's threshold.
drawable = tried ne ""
low = half; high = johnson; at_random = 0
widen(value) = (low = smaller(low, value), high = larger(high, value))
estimate(_) = number(at_random ? "typical_random" : "typical")
stats $data using (at_random = at_random || (is("channel", "random") && is("solution", "random"))) nooutput
stats $data using (has(tried, text("method")) ? (widen(number("radius")), widen(estimate(0)), widen(number("threshold"))) : 0) nooutput
count = words(tried)
columns = count > 3 && (own_width > 0 ? own_width < 5 : format eq "svg" || format eq "png") ? 3 - (count == 4) : count
rows = columns ? (count + columns - 1) / columns : 0
width = columns > 3 ? 7 : 3.4; height = 1.1 + 2.0 * rows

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
top = caption eq "" ? 0.25 : 0.45
bottom = 0.5 + 0.14 * ((words(channels) + 5) / 2)
set multiplot layout rows, columns margins 0.56 / width, 1 - 0.06 / width, bottom / height, 1 - top / height \
    spacing 0.1 / width, 0.45 / height
set label 1 caption at screen 0.5, screen 1 - 0.11 / height center
set label 2 r_label at screen 0.5 + 0.25 / width, screen (bottom - 0.33) / height center
set label 3 "errors corrected" at screen 0.09 / width, screen (bottom + height - top) / 2 / height center rotate by 90
set xrange [r_min - 0.4:r_max + 0.4]
set xtics whole_tics(0, (r_max - r_min) * larger(1, columns * 3.4 / width))
set yrange [low - 0.5 - 0.05 * (high - low):high + 0.5 + 0.05 * (high - low)]
set ytics whole_tics(low, high)
unset offsets
set key at screen 0.5, screen 0.03 / height center bottom vertical maxrows (words(channels) + 5) / 2
set style line 1 linecolor "black" pointtype 7 pointsize 0.8 * mark linewidth 1.3
set style line 2 linecolor rgb channel_ink("random") dashtype 2 pointtype 1 pointsize 0.6 * mark
do for [C in channels] {
    set style line 2 + place(channels, C) linecolor rgb channel_ink(C) pointtype channel_shape(C) pointsize 1.6 * mark
}
do for [i = 1:count] {
    M = word(tried, i)
    set title M offset 0, -0.7
    set format y ((i - 1) % columns ? "" : "%.0f")
    plot johnson with lines linecolor rgb grey dashtype 4 title johnson_label, \
         half with lines linecolor rgb "#b0b0b0" linewidth 2 title half_label, \
         $data using "r":(where(bound(M), number("radius"))) with linespoints linestyle 1, \
         $data using "r":(where(bound(M), estimate(0))) with linespoints linestyle 2, \
         for [C in channels] $data using "r":(where(measured(M, C), number("threshold"))) \
             with points linestyle 2 + place(channels, C), \
         keyentry with linespoints linestyle 1 title "guaranteed", \
         keyentry with linespoints linestyle 2 title "typical (estimate)", \
         for [C in channels] keyentry with points linestyle 2 + place(channels, C) title C . " (measured)"
    unset key; unset label
}

unset multiplot
unset output
