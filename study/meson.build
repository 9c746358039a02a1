library_sources += files(
  'bounds.c',
  'decoding.c',
  'distance.c',
  'first_estimate.c',
  'plan.c',
  'ranges.c',
  'rows.c',
  'sizing.c',
  'statement.c',
  'study.c',
  'summary.c',
  'text.c',
)
