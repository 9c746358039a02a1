library_sources += files(
  'cost.c',
  'dense.c',
  'forward.c',
  'halves.c',
  'interpolate.c',
  'recover.c',
  'residual.c',
  'runs.c',
  'structured.c',
  'system.c',
  'transform.c',
)
