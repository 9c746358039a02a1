install_subdir('.', install_dir: data_folder / 'plots', exclude_files: 'meson.build', strip_directory: true)
