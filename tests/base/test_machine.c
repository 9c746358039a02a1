/* Control groups, on mock file systems laid out as Slurm and containers do. */
#include <ftw.h>
#include <math.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>

#include "base/machine.h"
#include "base/program/files.h"
#include "tests/support/support.h"

static char root[32];

static void put(const char *folder, const char *name, const char *text)
{
    char path[PATH_MAX];
    program_file file;
    assert_ok(program_join(path, root, folder, &test_error));
    assert_ok(program_make_folder(path, &test_error));
    assert_ok(program_file_open(&file, path, name, &test_error));
    fputs(text, file.out);
    assert_ok(program_file_commit(&file, &test_error));
}

static int make_root(void **state)
{
    (void)state;
    snprintf(root, sizeof root, "/tmp/toricld-XXXXXX");
    return mkdtemp(root) == NULL;
}

static int remove_one(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

static int remove_root(void **state)
{
    (void)state;
    return nftw(root, remove_one, 8, FTW_DEPTH | FTW_PHYS);
}

static void a_parent_limits_its_children(void **state)
{
    (void)state;
    assert_true(isinf(tld_cgroup_bytes(root)));
    put("proc/self", "cgroup", "0::/slurm/job_7/step_0\n");
    put("proc/self", "mountinfo",
        "22 1 8:1 / / rw - ext4 /dev/sda1 rw\n"
        "30 22 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw,nsdelegate\n");
    put("sys/fs/cgroup/slurm/job_7/step_0", "memory.max", "max\n");
    put("sys/fs/cgroup/slurm/job_7/step_0", "cpu.max", "max 100000\n");
    assert_true(isinf(tld_cgroup_bytes(root)) && isinf(tld_cgroup_cores(root)));
    put("sys/fs/cgroup/slurm/job_7", "memory.max", "4000000\n");
    put("sys/fs/cgroup/slurm/job_8", "memory.max", "1000\n");
    put("sys/fs/cgroup/slurm", "memory.max", "9000000\n");
    put("sys/fs/cgroup/slurm", "cpu.max", "300000 100000\n");
    assert_true(tld_cgroup_bytes(root) == 4000000 && tld_cgroup_cores(root) == 3);
}

static void version_1_in_a_container(void **state)
{
    (void)state;
    put("proc/self", "cgroup", "5:cpuset:/\n4:memory:/box/job\n3:cpu,cpuacct:/box\n0::/\n");
    put("proc/self", "mountinfo",
        "35 31 0:32 /box /cg/memory rw - cgroup cgroup rw,memory\n"
        "36 31 0:33 /box /cg/cpu rw - cgroup cgroup rw,cpu,cpuacct\n");
    put("cg/memory", "memory.limit_in_bytes", "9223372036854771712\n");
    put("cg/memory/job", "memory.limit_in_bytes", "5000000\n");
    put("cg/cpu", "cpu.cfs_quota_us", "-1\n");
    put("cg/cpu", "cpu.cfs_period_us", "100000\n");
    assert_true(tld_cgroup_bytes(root) == 5000000 && isinf(tld_cgroup_cores(root)));
    put("cg/cpu", "cpu.cfs_quota_us", "50000\n");
    assert_true(tld_cgroup_cores(root) == 0.5);
}

static void slurm_limits_without_groups(void **state)
{
    (void)state;
    const double mebibyte = 1 << 20;
    setenv("SLURM_MEM_PER_NODE", "0", 1);
    setenv("SLURM_MEM_PER_CPU", "30", 1);
    setenv("SLURM_CPUS_ON_NODE", "4", 1);
    setenv("SLURM_CPUS_PER_TASK", "1", 1);
    assert_true(tld_machine_bytes() == 120 * mebibyte && tld_machine_cores() == 1);
    setenv("SLURM_MEM_PER_NODE", "50", 1);
    unsetenv("SLURM_MEM_PER_CPU");
    assert_true(tld_machine_bytes() == 50 * mebibyte);
    setenv("SLURM_MEM_PER_NODE", "4G", 1);
    assert_true(tld_machine_bytes() > 50 * mebibyte);
    unsetenv("SLURM_CPUS_ON_NODE");
    unsetenv("SLURM_CPUS_PER_TASK");
}

static void affinity_limits_the_cores(void **state)
{
    (void)state;
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    assert_int_equal(sched_setaffinity(0, sizeof one, &one), 0);
    assert_int_equal(tld_machine_cores(), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(a_parent_limits_its_children, make_root, remove_root),
        cmocka_unit_test_setup_teardown(version_1_in_a_container, make_root, remove_root),
        cmocka_unit_test(slurm_limits_without_groups),
        cmocka_unit_test(affinity_limits_the_cores),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
