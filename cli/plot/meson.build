cli_sources += files(
  'csv.c',
  'custom.c',
  'plot.c',
  'quote.c',
  'report.c',
  'script.c',
)
