cli_sources += files('folder.c', 'job.c', 'parameters.c', 'point.c', 'tables.c')
