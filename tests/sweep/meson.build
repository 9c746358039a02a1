script_tests += ['sweep/folder', 'sweep/trust', 'sweep/released', 'sweep/ssh', 'sweep/figures']
