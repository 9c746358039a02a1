cmocka = dependency('cmocka', required: false)
if not cmocka.found()
  subdir_done()
endif
# The reference for hulls. Its pkg-config file names the floating-point build too.
cddlib = cc.find_library('cddgmp', has_headers: 'cddlib/setoper.h', required: false)
if not cddlib.found()
  subdir_done()
endif

# Each folder adds to these lists: unit_tests takes C programs, as 'folder/name' for
# folder/test_name.c, and script_tests takes bash scripts, likewise for folder/test_name.sh.
unit_tests = []
script_tests = ['docs/examples']
# Those that the README's quick run leaves out.
slow_tests = [
  'answers', 'atlas', 'certify', 'codes', 'curves', 'figures', 'latex', 'limits', 'predictions', 'published', 'released', 'sets', 'shards', 'ssh',
  'trust', 'witnesses', 'workers',
]
support_sources = files('support/mixture.c', 'support/support.c', 'support/system.c')

foreach folder : [
  'base', 'polytope', 'radius', 'paper', 'field', 'list', 'interpolate', 'search', 'experiment', 'study',
  'cli', 'read', 'sweep', 'certificates',
]
  subdir(folder)
endforeach

support = static_library(
  'support', support_sources, dependencies: [program_dep, cmocka], build_by_default: false,
)
test_env = {'TORICLD_SOURCE': meson.project_source_root()}

foreach name : unit_tests
  folder = fs.parent(name)
  program = executable(
    name.underscorify(), folder / 'test_' + fs.name(name) + '.c',
    link_with: support,
    build_by_default: false,
    dependencies: [program_dep, cmocka, cddlib],
  )
  test(fs.name(name), program, suite: folder, env: test_env, timeout: 900)
endforeach

bash = find_program('bash')
foreach name : script_tests
  folder = fs.parent(name)
  test(
    fs.name(name), bash,
    args: [files(folder / 'test_' + fs.name(name) + '.sh'), toricld],
    suite: [folder, 'script'] + (fs.name(name) in slow_tests ? ['slow'] : []),
    env: test_env, timeout: 900,
  )
endforeach

# scripts/fuzz builds this, with clang.
executable(
  'fuzz_readers', 'fuzz/fuzz_readers.c',
  link_args: '-fsanitize=fuzzer',
  build_by_default: false,
  dependencies: program_dep,
)
