library_sources += files(
  'ag.c',
  'best_view.c',
  'exhaustive.c',
  'limits.c',
  'multistage.c',
  'multistage_errors.c',
  'paper.c',
  'plan.c',
  'ranges.c',
  'subfield.c',
  'typical.c',
)
