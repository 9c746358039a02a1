script_tests += ['certificates/certify']
