unit_tests += ['radius/zeros', 'radius/plan']
