set xlabel "radius"; set ylabel "codewords within the radius"
