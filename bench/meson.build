# bench/run builds these.
foreach name : ['cancel', 'many', 'refit']
  executable(name, name + '.c', dependencies: toricld_dep, build_by_default: false)
endforeach
