script_tests += ['read/polytopes', 'read/words']
