set xlabel "equations"; set ylabel "guaranteed radius"
