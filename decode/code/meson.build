library_sources += files(
  'code.c',
  'encode.c',
  'outline.c',
)
