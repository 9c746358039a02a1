library_sources += files(
  'field.c',
  'order.c',
  'product.c',
  'series.c',
)
