# Draws one figure in each format. It runs in the folder of the data.
#   gnuplot -c draw.gp PLOTS FIGURE DATA TIMINGS Q POLYTOPE METHOD ALL_METHODS
# A figure's script sets `drawable` when `checking` is true, and draws otherwise.
plots = ARG1; figure = ARG2; data = ARG3; timings = ARG4; q = ARG5; polytope = ARG6; method = ARG7
all_methods = ARG8
script(name) = plots . "/" . name . ".gp"

load script("data")
checking = 1
load script(figure)
if (!drawable) { exit }
checking = 0

do for [format in "pdf svg png"] {
    load script("style")
    set output figure . "." . format
    load script(figure)
    unset multiplot
    unset output
}
