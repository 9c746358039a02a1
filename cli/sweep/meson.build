cli_sources += files(
  'arguments.c',
  'batch.c',
  'dispatch.c',
  'folder.c',
  'measure.c',
  'parameters.c',
  'point.c',
  'result.c',
  'run.c',
  'sweep.c',
  'tables.c',
)
