/* Commands, their options, and the values that the user gave. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include <flint/fmpq.h>

#include "base/fail.h"
#include "formats/read/values.h"

/* A table of options ends with a zeroed entry. */
typedef struct {
    const char *name;  /* without the dashes */
    const char *value; /* its name in the help, or NULL for a flag; "P..." may be repeated */
    const char *help;
} cli_option;

typedef struct cli_args cli_args;

typedef struct {
    const char *name;
    const char *summary;          /* NULL hides the command */
    const char *details;          /* more for the help, or NULL */
    const char *operands[3];      /* the names of the operands, all of which are required */
    const char *example;          /* a whole command line */
    const cli_option *options[8]; /* tables, up to the first NULL */
    bool lists_methods;           /* in its help; the others point there */
    tld_status (*run)(const cli_args *args, tld_error *err);
} cli_command;

#define CLI_MAX_GIVEN 512

struct cli_args {
    const cli_command *command;
    const char *operands[3];
    size_t count;
    struct {
        const char *name, *value;
    } given[CLI_MAX_GIVEN];
};

/* Parses what follows the command's name. */
tld_status cli_parse(cli_args *args, const cli_command *command, char **argv, tld_error *err);
/* The option's value, "" for a flag, or NULL if it was not given. */
const char *cli_value(const cli_args *args, const char *name);
tld_status cli_require(const char **value, const cli_args *args, const char *name, tld_error *err);

/* Leaves *value alone if the option was not given. */
tld_status cli_integer(int64_t *value, const cli_args *args, const char *name, int64_t low,
                       int64_t high, tld_error *err);
/* Leaves the value alone if the option was not given. */
tld_status cli_rational(fmpq_t value, const cli_args *args, const char *name, tld_error *err);

/* The option's list, or else the fallback's. With a NULL fallback the option is required. */
tld_status cli_integer_list(tld_integers *list, const cli_args *args, const char *name,
                            const char *fallback, int64_t low, int64_t high, tld_error *err);

/* The option's comma-separated names, or else the fallback's, which may be NULL for none. */
tld_status cli_name_list(tld_names *list, const cli_args *args, const char *name,
                         const char *fallback, tld_error *err);

void cli_print_help(FILE *out, const cli_command *command);
/* The list of commands ends with NULL. */
void cli_print_overview(FILE *out, const cli_command *const *commands);
void cli_print_manual(FILE *out, const cli_command *const *commands);
void cli_print_completion(FILE *out, const cli_command *const *commands);

#endif
