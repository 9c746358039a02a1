# The look of every figure: one journal column wide, and told apart without colour.
# Guarantees are solid with filled marks, estimates dashed, printed values dotted with open marks,
# and references grey.
reset
set datafile separator tab
set datafile missing NaN
set datafile columnheaders

# Labels put a no-break space beside italics, as SVG viewers drop a plain one there.
face = "DejaVu Sans"
if (format eq "pdf") { set terminal pdfcairo size width, height font face . ",8" fontscale 0.66; mark = 0.52 }
if (format eq "svg") { set terminal svg size 144 * width, 144 * height font face . ",13" background "white"; mark = 0.7 }
if (format eq "png") { set terminal pngcairo size 300 * width, 300 * height font face . ",8" fontscale 2.6 linewidth 3; mark = 2.4 }
set pointsize mark

set border 3 linewidth 0.8
set tics nomirror out scale 0.6
set grid ytics linetype 1 linecolor "#e4e4e4" linewidth 0.5
set key below left Left reverse samplen 2 maxcolumns 2 height 0.8 noautotitle
set offsets graph 0.04, graph 0.04, graph 0.04, graph 0.04

known = all_methods . " theorem-3.2 theorem-3.3 theorem-3.4 theorem-4.2 section-5"
known_channels = "random lines corner curve two-codewords"
place(list, item) = sum [i = 1:words(list)] (word(list, i) eq item ? i : 0)
printed(name) = place(known, name) > words(all_methods)
# Okabe and Ito's palette.
colour(i) = word("#000000 #56b4e9 #009e73 #e69f00 #0072b2 #d55e00 #cc79a7 #884466 #997700 #cc79a7 #666666", (i - 1) % 11 + 1)
ink(name) = colour(place(known, name))
shape(name) = word("7 9 11 13 5 15 3 6 8 10 4 12", (place(known, name) - 1) % 12 + 1) + 0
dashes(name) = printed(name) ? 3 : 1
label_of(name) = name eq "section-5" ? "§5 printed" : printed(name) ? name[9:] . " printed" : name
grey = "#808080"
whole_tics(low, high) = ceil((high - low + 1) / 9.0)
