unit_tests += ['experiment/trial']
