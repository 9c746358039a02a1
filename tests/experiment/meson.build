unit_tests += ['experiment/trial']
script_tests += ['experiment/predictions']
