unit_tests += ['experiment/error_rates', 'experiment/trial', 'experiment/worst', 'experiment/worst_case']
script_tests += ['experiment/curves', 'experiment/predictions', 'experiment/witnesses']
