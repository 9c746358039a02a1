library_sources += files(
  'code.c',
  'encode.c',
  'mapped.c',
  'outline.c',
  'product.c',
  'systematic.c',
)
