library_sources += files(
  'hyperbolic.c',
)
