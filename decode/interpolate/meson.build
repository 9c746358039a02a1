library_sources += files(
  'dense.c',
  'echelon.c',
  'forward.c',
  'kernels/avx2.c',
  'kernels/avx512.c',
  'kernels/portable.c',
  'lanes.c',
  'product.c',
  'recover.c',
  'residual.c',
  'structured.c',
  'system.c',
)
