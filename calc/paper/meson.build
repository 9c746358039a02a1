library_sources += files('references.c')
