library_sources += files(
  'conditions.c',
  'preliminaries.c',
  'references.c',
  'theorems.c',
)
