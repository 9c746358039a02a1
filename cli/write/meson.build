cli_sources += files(
  'files.c',
  'json.c',
  'meter.c',
  'output.c',
  'process.c',
  'rows.c',
)
