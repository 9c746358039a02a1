cli_sources += files('plain.c', 'polynomial.c')
