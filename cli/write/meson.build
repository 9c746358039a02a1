cli_sources += files(
  'export.c',
  'files.c',
  'json.c',
  'lists.c',
  'meter.c',
  'output.c',
  'process.c',
  'radii.c',
  'ranking.c',
  'record.c',
  'rows.c',
  'stream.c',
)
