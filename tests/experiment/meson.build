unit_tests += ['experiment/trial', 'experiment/worst']
script_tests += ['experiment/predictions']
