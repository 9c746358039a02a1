unit_tests += ['field/arithmetic']
