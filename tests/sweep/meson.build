script_tests += ['sweep/folder', 'sweep/ssh']
