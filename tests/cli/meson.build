script_tests += ['cli/commands', 'cli/codes', 'cli/support', 'cli/answers', 'cli/streams']
# The sanitizers cannot run under a cap on memory.
if get_option('b_sanitize') == 'none'
  script_tests += ['cli/latex', 'cli/limits']
endif
