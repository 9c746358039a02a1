unit_tests += ['sweep/deal']
script_tests += [
  'sweep/folder', 'sweep/trust', 'sweep/shards', 'sweep/workers', 'sweep/released', 'sweep/ssh', 'sweep/figures',
]
