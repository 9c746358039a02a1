unit_tests += ['polytope/ehrhart', 'polytope/hull', 'polytope/invariance']
