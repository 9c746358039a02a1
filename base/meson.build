library_sources += files(
  'fail.c',
  'memory.c',
  'random.c',
)
