y_label = "errors corrected"
set xlabel "multiplicity " . italic("r"); set ylabel y_label
