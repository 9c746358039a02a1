set xlabel "multiplicity " . italic("r"); set ylabel "radius"
