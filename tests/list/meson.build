unit_tests += ['list/lists', 'list/mixtures', 'list/roots', 'list/ag', 'list/multistage']
script_tests += ['list/rates']
