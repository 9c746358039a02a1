set xlabel "power of " . italic("X_1"); set ylabel "power of " . italic("X_2"); set cblabel "highest power of " . italic("Y")
unset grid; set size ratio -1
set palette defined (0 "#dce9f5", 1 "#4a90c4", 2 "#08204a")
