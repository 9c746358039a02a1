library_sources += files(
  'ag.c',
  'cheapest.c',
  'exhaustive.c',
  'limits.c',
  'paper.c',
  'plan.c',
  'race.c',
  'ranges.c',
  'subfield.c',
  'typical.c',
)
