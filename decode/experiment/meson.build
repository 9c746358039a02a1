library_sources += files(
  'channel.c',
  'hunt.c',
  'levels.c',
  'probe.c',
  'slope.c',
  'tail.c',
  'trial.c',
  'words.c',
  'worst.c',
)
