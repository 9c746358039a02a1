cli_sources += files(
  'algebra.c',
  'bounds_table.c',
  'export.c',
  'files.c',
  'json.c',
  'meter.c',
  'output.c',
  'process.c',
  'record.c',
  'rows.c',
  'summary.c',
)
