unit_tests += ['base/machine']
