library_sources += files(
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
