library_sources += files(
  'channel.c',
  'trial.c',
)
