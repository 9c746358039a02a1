unit_tests += ['list/lists', 'list/mixtures', 'list/roots', 'list/ag', 'list/multistage', 'list/cyclic']
script_tests += ['list/rates']
