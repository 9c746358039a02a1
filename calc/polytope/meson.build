library_sources += files(
  'count.c',
  'ehrhart.c',
  'hull.c',
  'image.c',
  'image_search.c',
  'points.c',
  'polytope.c',
  'walk.c',
)
