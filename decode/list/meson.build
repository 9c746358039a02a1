library_sources += files(
  'decoder.c',
  'frame.c',
  'roots.c',
  'subfield.c',
)
