cli_sources += files(
  'folder.c',
  'job.c',
  'measure.c',
  'parameters.c',
  'point.c',
  'tables.c',
)
