cli_sources += files(
  'export.c',
  'files.c',
  'json.c',
  'meter.c',
  'output.c',
  'process.c',
  'record.c',
  'rows.c',
)
