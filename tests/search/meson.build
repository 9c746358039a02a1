unit_tests += ['search/search']
script_tests += ['search/published']
