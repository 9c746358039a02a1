library_sources += files(
  'domain.c',
  'index_set.c',
  'lambda.c',
  'largest.c',
  'least.c',
  'plan.c',
  'problem.c',
  'pyramid.c',
  'setting.c',
  'views.c',
  'zero_table.c',
  'zeros.c',
)
