library_sources += files(
  'distance.c',
  'enumerate.c',
  'kernels/avx2.c',
  'kernels/avx512.c',
  'kernels/portable.c',
  'sets.c',
  'tails.c',
  'translations.c',
)
