unit_tests += ['list/lists', 'list/roots', 'list/ag']
