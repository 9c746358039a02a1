unit_tests += ['list/lists', 'list/mixtures', 'list/own', 'list/roots', 'list/ag', 'list/multistage', 'list/cyclic']
script_tests += ['list/rates', 'list/sets']
