cli_sources += files(
  'cdd.c',
  'cells.c',
  'elements.c',
  'matrix.c',
  'normaliz.c',
  'polynomial.c',
  'polytope.c',
  'text.c',
)
