unit_tests += ['study/study', 'study/monitor', 'study/threads']
