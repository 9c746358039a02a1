library_sources += files(
  'decoder.c',
  'exhaustive.c',
  'fastest.c',
  'filter.c',
  'frame.c',
  'roots.c',
  'subfield.c',
)
