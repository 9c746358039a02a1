library_sources += files(
  'conditions.c',
  'limits.c',
  'preliminaries.c',
  'references.c',
  'theorems.c',
)
