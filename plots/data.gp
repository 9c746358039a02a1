# Reading the table `data`, and choosing its rows. A row is left out by giving it the value NaN.
set encoding utf8
set datafile separator tab
set datafile missing NaN
set datafile columnheaders

text(name) = strcol(name)
is(name, value) = strcol(name) eq value
ratio(s) = s eq "" ? NaN : strstrt(s, "/") ? real(s[1:strstrt(s, "/") - 1]) / real(s[strstrt(s, "/") + 1:]) : real(s)
number(name) = ratio(strcol(name))
where(condition, value) = condition ? value : NaN
has(list, item) = strstrt(" " . list . " ", " " . item . " ") > 0
with_item(list, item) = has(list, item) ? list : list . " " . item
matches(name, wanted) = wanted eq "" || is(name, wanted)
in_code(_) = is("q", q) && is("polytope", polytope) && is("sides", box)
bound(name) = in_code(0) && is("status", "bounds") && is("method", name)
measured(name, channel) = in_code(0) && is("status", "measured") && is("method", name) && is("channel", channel)

# In inches: one column of a journal. A script may change these while checking.
width = 3.4; height = 3.1

# Settles q and polytope on the first code that fits, and collects what the sweep holds for it.
found = 0; box = ""; methods = ""; tried = ""; channels = ""; r_min = 1e9; r_max = 0; codes = 0; last = ""
# A folder of the first release has no source of its distances, which were all lower bounds.
sources = ""; header = ""
set datafile separator "\n"
unset datafile columnheaders
stats data every ::0::0 using (header = strcol(1), 0) nooutput
set datafile separator tab
set datafile columnheaders
has_column(name) = strstrt("\t" . header . "\t", "\t" . name . "\t") > 0
source(_) = !has_column("distance_source") || is("distance_source", "lower bound") ? "bound" : text("distance_source")
reference(name) = name . (sources eq " exact" ? " (true)" : sources eq " given" ? " (given)" : has(sources, "given") ? " (some given)" : " (lower bound)")
if (!has("region layers count published", figure)) {
    fits(_) = is("status", "bounds") && matches("q", q) && matches("polytope", polytope)
    take(_) = (q = text("q"), polytope = text("polytope"), box = text("sides"), n = number("n"), k = number("k"), \
               half = number("half_distance"), johnson = number("johnson"), found = 1)
    stats data using (!found && fits(0) ? take(0) : 0) nooutput
    note_bounds(_) = (methods = with_item(methods, text("method")), \
                      r_min = number("r") < r_min ? number("r") : r_min, \
                      r_max = number("r") > r_max ? number("r") : r_max)
    note_trials(_) = (tried = with_item(tried, text("method")), \
                      channels = with_item(channels, text("channel")), 0)
    stats data using (!in_code(0) ? 0 : is("status", "bounds") ? note_bounds(0) : \
                      is("status", "measured") ? note_trials(0) : 0) nooutput
    stats data using (is("q", q) && is("status", "bounds") && !is("polytope", last) ? \
                      (last = text("polytope"), codes = codes + 1) : 0) nooutput
    in_figure(_) = figure eq "families" ? is("polytope", polytope) : has("radius-rate shapes", figure) ? is("q", q) : in_code(0)
    stats data using (is("status", "bounds") && in_figure(0) ? (sources = with_item(sources, source(0)), 0) : 0) nooutput
    caption = sprintf("q = %s, %s", q, polytope)
}
