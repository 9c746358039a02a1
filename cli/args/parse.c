/* From the command line to options and operands. */
#include <string.h>

#include "cli/args/command.h"

static tld_status find_option(const cli_option **found, const cli_command *command,
                              const char *name, tld_error *err)
{
    const char *nearest = NULL;
    size_t least = strlen(name) / 3 + 2;
    for (const cli_option *const *table = command->options; *table; table++)
        for (*found = *table; (*found)->name; ++*found) {
            size_t distance = tld_edit_distance(name, (*found)->name);
            if (distance == 0)
                return TLD_OK;
            if (distance < least) {
                least = distance;
                nearest = (*found)->name;
            }
        }
    if (nearest)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%s has no option --%s; did you mean --%s?",
                        command->name, name, nearest);
    return TLD_FAIL(err, TLD_ERROR_INPUT, "%s has no option --%s; see toricld %s --help",
                    command->name, name, command->name);
}

/* Takes the option at **argv and its value, leaving *argv on the last word used. */
static tld_status take_option(cli_args *args, char ***argv, tld_error *err)
{
    const char *word = **argv + 2, *value = strchr(word, '=');
    char name[48];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(word, "="), word);
    const cli_option *option = NULL;
    TLD_TRY(find_option(&option, args->command, name, err));
    if (value && !option->value)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--%s takes no value", name);
    value = value ? value + 1 : option->value ? *++*argv : "";
    if (!value)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--%s needs a value", name);
    if (cli_value(args, name) && !(option->value && strstr(option->value, "...")))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--%s is given twice", name);
    if (args->count == CLI_MAX_GIVEN)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "past the limit of %d options", CLI_MAX_GIVEN);
    args->given[args->count].name = option->name;
    args->given[args->count++].value = value;
    return TLD_OK;
}

tld_status cli_parse(cli_args *args, const cli_command *command, char **argv, tld_error *err)
{
    *args = (cli_args){.command = command};
    size_t operands = 0;
    for (bool options = true; *argv; argv++) {
        if (options && strcmp(*argv, "--") == 0)
            options = false;
        else if (options && strncmp(*argv, "--", 2) == 0)
            TLD_TRY(take_option(args, &argv, err));
        else if (command->operands[operands])
            args->operands[operands++] = *argv;
        else
            return TLD_FAIL(err, TLD_ERROR_INPUT, "%s does not expect '%.60s'", command->name,
                            *argv);
    }
    if (command->operands[operands])
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%s needs %s; see toricld %s --help", command->name,
                        command->operands[operands], command->name);
    return TLD_OK;
}
