library_sources += files(
  'box.c',
  'boxes.c',
  'code.c',
  'encode.c',
  'factored.c',
  'information.c',
  'mapped.c',
  'systematic.c',
)
