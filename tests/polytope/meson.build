unit_tests += ['polytope/ehrhart']
