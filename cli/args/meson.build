cli_sources += files(
  'allocate.c',
  'help.c',
  'notice.c',
  'options.c',
  'parse.c',
  'values.c',
)
