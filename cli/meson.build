cli_sources = []
foreach folder : ['args', 'read', 'write', 'plot', 'sweep']
  subdir(folder)
endforeach

# In the order of the help.
commands = [
  'ehrhart', 'zeros', 'bounds', 'ranges', 'statement', 'layers', 'certify', 'distance', 'export',
  'encode', 'corrupt', 'decode', 'trial', 'explore', 'sweep', 'sweep_point', 'rank', 'plot', 'report',
]
program_sources = files('commands/main.c')
command_list = ''
foreach command : commands
  program_sources += files('commands' / command + '.c')
  command_list += 'COMMAND(@0@) '.format(command)
endforeach

data_folder = get_option('datadir') / 'toricld'
data_from_bin = run_command(
  'realpath', '-ms', '--relative-to', get_option('prefix') / get_option('bindir'),
  get_option('prefix') / data_folder,
  check: true,
).stdout().strip()

config = configuration_data()
config.set('TORICLD_COMMANDS', command_list)
config.set_quoted('TORICLD_VERSION', meson.project_version())
config.set_quoted('TORICLD_DATA_FROM_BIN', data_from_bin)
config.set_quoted('TORICLD_SOURCE_ROOT', meson.project_source_root())
configure_file(output: 'config.h', configuration: config)

cli_dependencies = [toricld_dep, dependency('jansson'), dependency('expat')]
cli_dep = declare_dependency(
  link_with: static_library('cli', cli_sources, dependencies: cli_dependencies),
  dependencies: cli_dependencies,
)
