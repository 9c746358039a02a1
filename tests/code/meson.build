unit_tests += ['code/lists', 'code/roots']
