set xlabel "the codes, by dimension " . italic("k"); set ylabel "errors corrected"
