library_sources += files(
  'ag.c',
  'best_view.c',
  'exhaustive.c',
  'limits.c',
  'paper.c',
  'plan.c',
  'ranges.c',
  'subfield.c',
  'typical.c',
)
