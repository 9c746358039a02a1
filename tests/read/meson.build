unit_tests += ['read/formats']
script_tests += ['read/polytopes', 'read/words', 'read/inputs', 'read/guava', 'read/systems', 'read/sage']
script_tests += ['read/strings', 'read/notation']
