library_sources += files(
  'field.c',
  'order.c',
  'series.c',
)
