unit_tests += ['radius/zeros', 'radius/plan', 'radius/properties', 'radius/stages', 'radius/maps', 'radius/large']
