library_sources += files(
  'family.c',
  'hyperbolic.c',
  'polygons.c',
)
