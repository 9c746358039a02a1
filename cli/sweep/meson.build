cli_sources += files('point.c', 'tables.c')
