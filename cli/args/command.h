/* Commands, their options, and the values that the user gave. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include <flint/fmpq.h>

#include "base/fail.h"

/* A result with a part missing must never be printed, so these end the program if memory is short.
 * What is allocated is zeroed. Memory that grows with a problem comes from the library, which
 * fails instead. */
void *cli_or_exit(void *memory) __attribute__((returns_nonnull));
void *cli_allocate(size_t bytes) __attribute__((returns_nonnull));

/* A remark on the input, which is shown once. It is held back until cli_show_notices, so that a
 * refusal stays one line. */
void cli_notice(const char *format, ...) __attribute__((format(printf, 1, 2)));
void cli_show_notices(void);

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
    const cli_option *options[7]; /* tables, up to the first NULL */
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
/* The edit distance, for suggestions. */
size_t cli_edit_distance(const char *typed, const char *known);

/* The option's value, "" for a flag, or NULL if it was not given. */
const char *cli_value(const cli_args *args, const char *name);
tld_status cli_require(const char **value, const cli_args *args, const char *name, tld_error *err);

/* An integer such as 12, -3 or 2^5, from low to high. `what` names it in a refusal. */
tld_status cli_parse_integer(int64_t *value, const char *text, int64_t low, int64_t high,
                             const char *what, tld_error *err);
/* Leaves *value alone if the option was not given. */
tld_status cli_integer(int64_t *value, const cli_args *args, const char *name, int64_t low,
                       int64_t high, tld_error *err);
/* A rational >= 0 such as 7, 21/2 or 10.5, for the option of this name. */
tld_status cli_parse_rational(fmpq_t value, const char *text, const char *name, tld_error *err);
/* Leaves the value alone if the option was not given. */
tld_status cli_rational(fmpq_t value, const cli_args *args, const char *name, tld_error *err);

/* Copies the next comma-separated item and moves past it; *text is NULL after the last. */
tld_status cli_next_item(char *item, size_t size, const char **text, const char *what,
                         tld_error *err);

#define CLI_MAX_LIST 4096
#define CLI_MAX_NAMES 32

typedef struct {
    size_t count;
    int64_t values[CLI_MAX_LIST];
} cli_integers;

/* Integers and ranges, such as 1,2,4..8. */
tld_status cli_parse_integers(cli_integers *list, const char *text, int64_t low, int64_t high,
                              const char *what, tld_error *err);
/* The option's list, or else the fallback's. With a NULL fallback the option is required. */
tld_status cli_integer_list(cli_integers *list, const cli_args *args, const char *name,
                            const char *fallback, int64_t low, int64_t high, tld_error *err);

typedef struct {
    size_t count;
    char names[CLI_MAX_NAMES][32];
} cli_names;

/* The option's comma-separated names, or else the fallback's, which may be NULL for none. */
tld_status cli_name_list(cli_names *list, const cli_args *args, const char *name,
                         const char *fallback, tld_error *err);

void cli_print_help(FILE *out, const cli_command *command);
/* The list of commands ends with NULL. */
void cli_print_overview(FILE *out, const cli_command *const *commands);
void cli_print_manual(FILE *out, const cli_command *const *commands);
void cli_print_completion(FILE *out, const cli_command *const *commands);

#endif
