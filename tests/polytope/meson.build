unit_tests += ['polytope/ehrhart', 'polytope/hull', 'polytope/families', 'polytope/invariance']
