unit_tests += ['interpolate/solvers']
