cli_sources += files(
  'csv.c',
  'custom.c',
  'plot.c',
  'report.c',
  'script.c',
)
