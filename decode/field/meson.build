library_sources += files(
  'field.c',
)
