library_sources += files(
  'exact.c',
  'fail.c',
  'machine.c',
  'memory.c',
  'monitor.c',
  'random.c',
  'sort.c',
  'threads.c',
)
