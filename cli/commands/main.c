#include <errno.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>

#include <jansson.h>

#include "base/config.h"
#include "base/program/memory.h"
#include "base/program/meter.h"
#include "base/program/notice.h"
#include "cli/args/command.h"
#include "cli/config.h"

/* meson lists the files in cli/commands, and each defines the command of its name. */
#define COMMAND(name) extern const cli_command cli_command_##name;
TORICLD_COMMANDS
#undef COMMAND
#define COMMAND(name) &cli_command_##name,
static const cli_command *const commands[] = {TORICLD_COMMANDS NULL};

static tld_status find_command(const cli_command **command, const char *name, tld_error *err)
{
    *command = commands[0];
    for (const cli_command *const *c = commands + 1; *c; c++)
        if (tld_edit_distance(name, (*c)->name) < tld_edit_distance(name, (*command)->name))
            *command = *c;
    if (strcmp(name, (*command)->name) == 0)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "no command '%.40s'; did you mean %s?", name,
                    (*command)->name);
}

static bool is_help(const char *word)
{
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static tld_status run_command(char **words, bool help, tld_error *err)
{
    const cli_command *command;
    cli_args args;
    TLD_TRY(find_command(&command, words[0], err));
    for (char **word = words; *word; word++)
        help |= is_help(*word);
    if (help) {
        cli_print_help(stdout, command);
        return TLD_OK;
    }
    TLD_TRY(cli_parse(&args, command, words + 1, err));
    TLD_TRY(command->summary ? program_meter_open(command->name, err) : TLD_OK);
    tld_status status = command->run(&args, err);
    program_meter_close();
    return status;
}

static tld_status run(char **words, tld_error *err)
{
    bool help = !words[0] || is_help(words[0]) || strcmp(words[0], "help") == 0;
    if (help && words[0] && words[1])
        return run_command(words + 1, true, err);
    if (help)
        cli_print_overview(stdout, commands);
    else if (strcmp(words[0], "--version") == 0)
        puts("toricld " TORICLD_VERSION);
    else if (strcmp(words[0], "--manual") == 0)
        cli_print_manual(stdout, commands);
    else if (strcmp(words[0], "--completion") == 0)
        cli_print_completion(stdout, commands);
    else
        return run_command(words, false, err);
    return TLD_OK;
}

int main(int argc, char **argv)
{
    tld_error err = {0};
    json_set_alloc_funcs(program_allocate, free);
#ifdef M_TRIM_THRESHOLD
    /* Products of polynomials borrow megabytes at a time, and fresh pages are slow to fault in. */
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
    tld_status status = run(argv + (argc > 0), &err);
    if ((fflush(stdout) != 0 || ferror(stdout)) && status == TLD_OK)
        status = TLD_FAIL(&err, TLD_ERROR_SYSTEM, "cannot write the output: %s", strerror(errno));
    if (status == TLD_OK) {
        program_show_notices();
        return 0;
    }
    fprintf(stderr, "toricld: %s\n", err.message);
    return status == TLD_ERROR_INPUT || status == TLD_ERROR_LIMIT ? 2 : 1;
}
