library_sources += files(
  'domain.c',
  'index_set.c',
  'lambda.c',
  'largest.c',
  'plan.c',
  'problem.c',
  'pyramid.c',
  'ranges.c',
  'setting.c',
  'subfield.c',
  'zero_table.c',
  'zeros.c',
)
