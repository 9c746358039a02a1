# The program sets the labels and the ranges.
