unset border; unset tics; unset grid
