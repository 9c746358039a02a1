cli_sources += files(
  'allocate.c',
  'help.c',
  'options.c',
  'parse.c',
  'values.c',
)
