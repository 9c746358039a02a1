cli_sources += files(
  'bounds_table.c',
  'files.c',
  'json.c',
  'meter.c',
  'output.c',
  'process.c',
  'record.c',
  'rows.c',
)
