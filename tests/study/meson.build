unit_tests += ['study/study', 'study/rank', 'study/monitor', 'study/superseded', 'study/threads']
script_tests += ['study/atlas']
