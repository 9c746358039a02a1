python = import('python').find_installation(pure: false, modules: ['cffi'])

binding = custom_target(
  input: 'generate.py',
  output: '_native.c',
  command: [python, '@INPUT@', meson.project_source_root() / 'include', meson.project_version(), '@OUTPUT@', '@DEPFILE@'],
  depfile: '_native.d',
)

# The package has the library inside it, so it needs no installed toricld and clashes with none.
python.extension_module(
  '_native', binding,
  link_with: static_library(
    'toricld', library_sources, include_directories: includes, dependencies: library_dependencies,
    gnu_symbol_visibility: 'hidden', c_args: '-fno-semantic-interposition',
  ),
  include_directories: includes,
  dependencies: [python.dependency(), library_dependencies],
  c_args: '-w', # cffi wrote it
  link_args: '-Wl,--exclude-libs,ALL',
  override_options: ['optimization=1'],
  install: true,
  subdir: 'toricld',
)

python.install_sources(
  'toricld/__init__.py',
  'toricld/_code.py',
  'toricld/_decoder.py',
  'toricld/_exponents.py',
  'toricld/_library.py',
  'toricld/_native.pyi',
  'toricld/_lists.py',
  'toricld/_progress.py',
  'toricld/_proofs.py',
  'toricld/_radii.py',
  'toricld/_rank.py',
  'toricld/_study.py',
  'toricld/_tables.py',
  'toricld/_trials.py',
  'toricld/_values.py',
  'toricld/_words.py',
  'toricld/_worst.py',
  'toricld/py.typed',
  subdir: 'toricld',
)
python.install_sources(
  'toricld/sage/__init__.py',
  'toricld/sage/_code.py',
  'toricld/sage/_decoder.py',
  'toricld/sage/_nearest.py',
  'toricld/sage/_translate.py',
  subdir: 'toricld/sage',
)

install_data('../scripts/verify', rename: 'toricld-verify', install_dir: get_option('bindir'))
