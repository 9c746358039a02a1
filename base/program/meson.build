program_sources += files(
  'files.c',
  'memory.c',
  'meter.c',
  'notice.c',
  'process.c',
)

data_folder = get_option('datadir') / 'toricld'
data_from_bin = run_command(
  'realpath', '-ms', '--relative-to', get_option('prefix') / get_option('bindir'),
  get_option('prefix') / data_folder,
  check: true,
).stdout().strip()

configure_file(
  output: 'config.h',
  configuration: {
    'TORICLD_DATA_FROM_BIN': '"' + data_from_bin + '"',
    'TORICLD_SOURCE_ROOT': '"' + meson.project_source_root() + '"',
  },
)
