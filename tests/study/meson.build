unit_tests += ['study/study', 'study/rank', 'study/monitor', 'study/threads']
script_tests += ['study/atlas']
