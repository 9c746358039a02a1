library_sources += files(
  'box.c',
  'boxes.c',
  'code.c',
  'encode.c',
  'factored.c',
  'mapped.c',
  'matrices.c',
  'systematic.c',
)
