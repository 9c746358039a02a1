cli_sources = []
subdir('polytope')
subdir('sweep')
subdir('plot')

cli_dep = toricld_dep
toricld = disabler()
