library_sources += files(
  'export.c',
  'json.c',
  'latex.c',
  'lists.c',
  'outline.c',
  'output.c',
  'radii.c',
  'ranking.c',
  'record.c',
  'rows.c',
  'worst_case.c',
)
