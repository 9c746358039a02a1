unit_tests += ['list/lists', 'list/roots']
