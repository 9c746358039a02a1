#include "sweep/queue.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/program/files.h"
#include "base/program/process.h"

static bool is_script(const char *path, const char *folder, const char *name)
{
    char own[PATH_MAX];
    return program_join(own, folder, name, NULL) == TLD_OK && strcmp(path, own) == 0;
}

static void add_task(sweep_queue *queue, char *line, const char *folder)
{
    size_t job = strtoull(strsep(&line, " "), NULL, 10);
    const char *state = strsep(&line, " "), *script = strsep(&line, "\n");
    if (script && is_script(script, folder, SWEEP_TABLES_SCRIPT))
        queue->tables = job;
    if (!script || !is_script(script, folder, SWEEP_ARRAY_SCRIPT))
        return;
    queue->array = job;
    if (strcmp(state, "RUNNING") == 0 || strcmp(state, "COMPLETING") == 0)
        queue->running++;
    else
        queue->waiting++;
}

tld_status sweep_queue_ask(sweep_queue *queue, const char *folder, tld_error *err)
{
    static const char *const filters[] = {"SQUEUE_ACCOUNT",   "SQUEUE_LICENSES", "SQUEUE_NAMES",
                                          "SQUEUE_PARTITION", "SQUEUE_QOS",      "SQUEUE_STATES",
                                          "SQUEUE_FORMAT2"};
    char whole[PATH_MAX], user[32], *line = NULL;
    FILE *output;
    *queue = (sweep_queue){0};
    if (!program_holds(folder, SWEEP_ARRAY_SCRIPT))
        return TLD_OK;
    if (!realpath(folder, whole))
        return program_cannot("find", folder, err);
    for (size_t i = 0; i < sizeof filters / sizeof *filters; i++)
        unsetenv(filters[i]);
    snprintf(user, sizeof user, "--user=%u", getuid());
    TLD_TRY(program_capture(&output,
                            (const char *[]){"squeue", "--noheader", "--all", "--array", user,
                                             "--format=%F %T %o", NULL},
                            err));
    for (size_t room = 0; getline(&line, &room, output) > 0;)
        add_task(queue, line, whole);
    free(line);
    fclose(output);
    return TLD_OK;
}
