library_sources += files(
  'channel.c',
  'trial.c',
  'words.c',
  'worst.c',
)
