library_sources += files(
  'box.c',
  'code.c',
  'encode.c',
  'information.c',
  'mapped.c',
  'outline.c',
  'product.c',
  'systematic.c',
)
