/* The values of options. */
#include <stdio.h>
#include <string.h>

#include "cli/args/command.h"

const char *cli_value(const cli_args *args, const char *name)
{
    for (size_t i = 0; i < args->count; i++)
        if (strcmp(args->given[i].name, name) == 0)
            return args->given[i].value;
    return NULL;
}

tld_status cli_require(const char **value, const cli_args *args, const char *name, tld_error *err)
{
    *value = cli_value(args, name);
    return *value ? TLD_OK
                  : TLD_FAIL(err, TLD_ERROR_INPUT, "%s needs --%s", args->command->name, name);
}

tld_status cli_integer(int64_t *value, const cli_args *args, const char *name, int64_t low,
                       int64_t high, tld_error *err)
{
    char what[48];
    const char *text = cli_value(args, name);
    snprintf(what, sizeof what, "--%s", name);
    return text ? tld_parse_integer(value, text, low, high, what, err) : TLD_OK;
}

tld_status cli_rational(fmpq_t value, const cli_args *args, const char *name, tld_error *err)
{
    const char *text = cli_value(args, name);
    return text ? tld_parse_rational(value, text, name, err) : TLD_OK;
}

tld_status cli_integer_list(tld_integers *list, const cli_args *args, const char *name,
                            const char *fallback, int64_t low, int64_t high, tld_error *err)
{
    char what[48];
    const char *text = fallback;
    snprintf(what, sizeof what, "--%s", name);
    if (!fallback || cli_value(args, name))
        TLD_TRY(cli_require(&text, args, name, err));
    return tld_parse_integers(list, text, low, high, what, err);
}

tld_status cli_name_list(tld_names *list, const cli_args *args, const char *name,
                         const char *fallback, tld_error *err)
{
    const char *text = cli_value(args, name) ? cli_value(args, name) : fallback;
    for (list->count = 0; text; list->count++) {
        if (list->count == sizeof list->names / sizeof list->names[0])
            return TLD_FAIL(err, TLD_ERROR_LIMIT, "--%s: past the limit of 32 names", name);
        TLD_TRY(tld_next_item(list->names[list->count], sizeof list->names[0], &text, name, err));
    }
    return TLD_OK;
}
