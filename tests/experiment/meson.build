unit_tests += ['experiment/trial', 'experiment/worst', 'experiment/worst_case']
script_tests += ['experiment/predictions', 'experiment/witnesses']
