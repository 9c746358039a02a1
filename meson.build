project(
  'toricld', 'c',
  version: '0.6.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>=1.0',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=3'],
)

cc = meson.get_compiler('c')
fs = import('fs')

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DTLD_NO_SUPERSEDED', # so nothing here can call what include/toricld/superseded/ declares
  cc.get_supported_arguments(
    '-Wconversion', '-Wno-sign-conversion', '-Wformat=2', '-Wmissing-prototypes', '-Wshadow',
    '-Wstrict-prototypes', '-Wundef', '-Wvla', '-Wwrite-strings',
  ),
  language: 'c',
)

# FLINT 2.9 ships no pkg-config file.
flint = cc.find_library('flint', has_headers: 'flint/flint.h')
gmp = dependency('gmp')
library_dependencies = [
  flint, gmp, dependency('mpfr'), dependency('gsl'), dependency('threads'),
  dependency('jansson'), dependency('expat'),  cc.find_library('m'),
]
includes = include_directories('.', 'include')

library_sources = []
# From the ground up: scripts/lint checks that no include points to a later folder.
foreach folder : [
  'base', 'calc/polytope', 'calc/families', 'calc/radius', 'calc/methods', 'calc/paper', 'decode/field', 'decode/code',
  'decode/interpolate', 'decode/search', 'decode/list', 'decode/experiment', 'study', 'formats/read', 'formats/write',
]
  subdir(folder)
endforeach

if get_option('python')
  subdir('python')
  subdir_done()
endif

version_parts = meson.project_version().split('.')
libtoricld = both_libraries(
  'toricld', library_sources,
  include_directories: includes,
  dependencies: library_dependencies,
  # scripts/abi asks for a new minor version whenever the binary interface changes.
  soversion: '.'.join([version_parts[0], version_parts[1]]),
  version: meson.project_version(),
  gnu_symbol_visibility: 'hidden',
  install: true,
  override_options: ['b_lundef=false'],
)
# The program and the tests link statically, so they run from any prefix.
toricld_dep = declare_dependency(
  link_with: libtoricld.get_static_lib(),
  include_directories: includes,
  dependencies: library_dependencies,
)

program_sources = []
foreach folder : ['base/program', 'sweep', 'plots', 'cli']
  subdir(folder)
endforeach
program_dep = declare_dependency(
  link_with: static_library('program', program_sources, dependencies: toricld_dep),
  dependencies: toricld_dep,
)
# Loading shared libraries is half the time of a small decode, and little of GSL is used.
static_gsl = cc.find_library('gsl', static: true, required: false)
toricld = executable(
  'toricld', command_sources,
  dependencies: [static_gsl, program_dep],
  install: true,
)

install_subdir('include/toricld', install_dir: get_option('includedir'))
install_data('scripts/sweep', install_dir: data_folder / 'scripts')
install_data('scripts/verify', rename: 'toricld-verify', install_dir: get_option('bindir'))
import('pkgconfig').generate(
  libtoricld.get_shared_lib(),
  description: 'List decoding of toric codes',
  libraries: [flint, gmp],
)
foreach page : [
  ['--manual', 'toricld.1', get_option('mandir') / 'man1'],
  ['--completion', 'toricld.bash', get_option('datadir') / 'bash-completion/completions'],
]
  custom_target(
    output: page[1], command: [toricld, page[0]], capture: true, install: true, install_dir: page[2],
  )
endforeach

subdir('bench')
subdir('tests')
