library_sources += files(
  'draft.c',
  'exact.c',
  'fail.c',
  'machine.c',
  'memory.c',
  'monitor.c',
  'random.c',
  'sort.c',
  'threads.c',
)

configure_file(output: 'config.h', configuration: {'TORICLD_VERSION': '"' + meson.project_version() + '"'})
