library_sources += files(
  'dense.c',
  'system.c',
)
