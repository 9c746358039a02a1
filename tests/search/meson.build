unit_tests += ['search/list_sizes', 'search/search']
script_tests += ['search/published']
