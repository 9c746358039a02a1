program_sources += files(
  'axes.c',
  'code.c',
  'help.c',
  'options.c',
  'parse.c',
  'values.c',
  'witness.c',
)
