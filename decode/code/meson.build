library_sources += files(
  'box.c',
  'boxes.c',
  'chart.c',
  'code.c',
  'cyclic.c',
  'encode.c',
  'factored.c',
  'independent.c',
  'mapped.c',
  'matrices.c',
  'spec.c',
  'systematic.c',
)
