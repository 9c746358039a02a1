subdir('args')

# In the order of the help.
commands = [
  'ehrhart', 'zeros', 'bounds', 'ranges', 'statement', 'layers', 'certify', 'worst_case', 'distance',
  'lists', 'export',
  'encode', 'corrupt', 'decode', 'trial', 'explore', 'sweep', 'sweep_point', 'rank', 'plot', 'report',
]
command_sources = files('commands/main.c', 'commands/stream.c')
command_list = ''
foreach command : commands
  command_sources += files('commands' / command + '.c')
  command_list += 'COMMAND(@0@) '.format(command)
endforeach

configure_file(output: 'config.h', configuration: {'TORICLD_COMMANDS': command_list})
