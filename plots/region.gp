set xlabel "dilation " . (tex ? '$\lambda$' : "λ"); set ylabel "multiplicity " . italic("r"); set cblabel "radius"
# Viridis, reversed, whose lightness falls steadily.
set palette defined (0 "#fde725", 1 "#5ec962", 2 "#21918c", 3 "#3b528b", 4 "#440154")
