cli_sources += files(
  'plot.c',
)
