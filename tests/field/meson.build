unit_tests += ['field/arithmetic', 'field/polynomials']
