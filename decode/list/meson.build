library_sources += files(
  'ag.c',
  'curve.c',
  'decoder.c',
  'exhaustive.c',
  'fastest.c',
  'filter.c',
  'frame.c',
  'newton.c',
  'roots.c',
  'subfield.c',
)
