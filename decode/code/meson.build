library_sources += files(
  'code.c',
  'decode.c',
  'encode.c',
  'field.c',
  'frame.c',
  'outline.c',
  'roots.c',
)
