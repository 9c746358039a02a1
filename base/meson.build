library_sources += files(
  'exact.c',
  'fail.c',
  'machine.c',
  'memory.c',
  'random.c',
  'threads.c',
)
