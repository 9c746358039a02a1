unit_tests += ['paper/counterexamples']
script_tests += ['paper/statements']
