#include "base/machine.h"

#include <limits.h>
#include <math.h>
#include <sched.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

/* The limit that one group's folder sets, or infinity. */
typedef double (*limit_reader)(const char *folder);

static FILE *open_in(const char *folder, const char *name)
{
    char path[PATH_MAX];
    return snprintf(path, sizeof path, "%s/%s", folder, name) < PATH_MAX ? fopen(path, "re") : NULL;
}

/* A word of a file's first line. Anything but a positive number, such as max or -1, is infinite. */
static double number_in(const char *folder, const char *name, int word)
{
    char line[64] = "", *at = line;
    FILE *file = open_in(folder, name);
    if (file && !fgets(line, sizeof line, file))
        line[0] = '\0';
    if (file)
        fclose(file);
    at += word ? strcspn(at, " ") : 0;
    double value = strtod(at, NULL);
    return value > 0 ? value : INFINITY;
}

static double memory_limit(const char *folder)
{
    return fmin(number_in(folder, "memory.max", 0), number_in(folder, "memory.limit_in_bytes", 0));
}

static double processor_limit(const char *folder)
{
    double quota = fmin(number_in(folder, "cpu.max", 0), number_in(folder, "cpu.cfs_quota_us", 0));
    double period =
        fmin(number_in(folder, "cpu.max", 1), number_in(folder, "cpu.cfs_period_us", 0));
    return isinf(period) ? INFINITY : quota / period;
}

static bool in_list(const char *list, const char *item)
{
    for (size_t length; *list; list += length + (list[length] == ',')) {
        length = strcspn(list, ",");
        if (length == strlen(item) && strncmp(list, item, length) == 0)
            return true;
    }
    return false;
}

/* The path of this process's group in version 1 for a controller, or for "" in version 2. */
static bool own_group(char path[PATH_MAX], const char *root, const char *controller)
{
    FILE *file = open_in(root, "proc/self/cgroup");
    char line[PATH_MAX];
    bool found = false;
    while (file && !found && fgets(line, sizeof line, file)) {
        char *list = strchr(line, ':'), *group = list ? strchr(++list, ':') : NULL;
        if (!group)
            continue;
        *group++ = '\0';
        found = *controller ? in_list(list, controller) : !*list;
        snprintf(path, PATH_MAX, "%.*s", (int)strcspn(group, "\n"), group);
    }
    if (file)
        fclose(file);
    return found;
}

/* A mount shows the groups from `top` down, and in a container that is not the root of them all. */
static double limit_under(const char *root, const char *mount, const char *top, const char *group,
                          limit_reader read)
{
    char folder[PATH_MAX];
    size_t skipped = strcmp(top, "/") == 0 ? 0 : strlen(top), base = strlen(root) + strlen(mount);
    const char *below = strncmp(group, top, skipped) == 0 ? group + skipped : "";
    if (snprintf(folder, sizeof folder, "%s%s%s", root, mount, below) >= PATH_MAX)
        return INFINITY;
    double least = read(folder);
    for (char *slash; (slash = strrchr(folder + base, '/')) != NULL;) {
        *slash = '\0';
        least = fmin(least, read(folder));
    }
    return least;
}

static double group_limit(const char *root, const char *controller, limit_reader read)
{
    FILE *mounts = open_in(root, "proc/self/mountinfo");
    char *line = NULL, top[1024], mount[1024], type[16], options[256], group[PATH_MAX];
    double least = INFINITY;
    for (size_t room = 0; mounts && getline(&line, &room, mounts) > 0;) {
        const char *rest = strstr(line, " - cgroup");
        if (!rest || sscanf(line, "%*s %*s %*s %1023s %1023s", top, mount) != 2 ||
            sscanf(rest, " - %15s %*s %255s", type, options) != 2)
            continue;
        bool unified = strcmp(type, "cgroup2") == 0;
        if ((unified || in_list(options, controller)) &&
            own_group(group, root, unified ? "" : controller))
            least = fmin(least, limit_under(root, mount, top, group, read));
    }
    free(line);
    if (mounts)
        fclose(mounts);
    return least;
}

double tld_cgroup_bytes(const char *root)
{
    return group_limit(root, "memory", memory_limit);
}

double tld_cgroup_cores(const char *root)
{
    return group_limit(root, "cpu", processor_limit);
}

static double resource_limit(int resource)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return INFINITY;
    return (double)limit.rlim_cur;
}

/* Anything but a positive integer is infinite. To Slurm, a memory of 0 is all there is. */
static double variable(const char *name)
{
    const char *text = getenv(name);
    double value = text && !text[strspn(text, "0123456789")] ? strtod(text, NULL) : 0;
    return value > 0 ? value : INFINITY;
}

/* Not every cluster puts its jobs in control groups, or binds them to cores. */
static double slurm_bytes(void)
{
    double cores = variable("SLURM_CPUS_ON_NODE");
    cores = isinf(cores) ? variable("SLURM_CPUS_PER_TASK") : cores;
    double by_cores = variable("SLURM_MEM_PER_CPU") * (isinf(cores) ? 1 : cores);
    return 1024.0 * 1024 * fmin(variable("SLURM_MEM_PER_NODE"), by_cores);
}

static double slurm_cores(void)
{
    return fmin(variable("SLURM_CPUS_PER_TASK"), variable("SLURM_CPUS_ON_NODE"));
}

double tld_machine_bytes(void)
{
    double physical = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    double process = fmin(resource_limit(RLIMIT_AS), resource_limit(RLIMIT_DATA));
    return fmin(fmin(physical, tld_cgroup_bytes("")), fmin(process, slurm_bytes()));
}

int tld_machine_cores(void)
{
    cpu_set_t allowed[8]; /* room for 8192 processors */
    long cores = sched_getaffinity(0, sizeof allowed, allowed) == 0
                     ? CPU_COUNT_S(sizeof allowed, allowed)
                     : sysconf(_SC_NPROCESSORS_ONLN);
    return (int)fmax(1, fmin(fmin((double)cores, slurm_cores()), ceil(tld_cgroup_cores(""))));
}
