library_sources += files(
  'crowd.c',
  'distance.c',
  'enumerate.c',
  'kernels/avx2.c',
  'kernels/avx512.c',
  'kernels/portable.c',
  'sets.c',
  'short_codes.c',
  'tails.c',
  'translations.c',
)
