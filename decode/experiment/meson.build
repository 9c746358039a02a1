library_sources += files(
  'channel.c',
  'levels.c',
  'trial.c',
  'words.c',
  'worst.c',
)
