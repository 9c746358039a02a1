/* What this process may use: the machine, less what its control groups, its affinity and Slurm
 * forbid. */
#ifndef TLD_BASE_MACHINE_H
#define TLD_BASE_MACHINE_H

double tld_machine_bytes(void);
int tld_machine_cores(void);

/* The least limit of this process's control groups and all those above them, in versions 1 and 2,
 * or infinity. `root` is "" but in tests. */
double tld_cgroup_bytes(const char *root);
double tld_cgroup_cores(const char *root);

#endif
