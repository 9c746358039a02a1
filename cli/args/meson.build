cli_sources += files(
  'help.c',
  'options.c',
  'parse.c',
  'values.c',
)
