/* The help, the manual page and the shell completion, all from the commands' own tables. */
#include <string.h>

#include <toricld/methods.h>

#include "base/config.h"
#include "cli/args/command.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are declared. */
#define FOR_EACH_COMMAND(c)                                                                        \
    for (const cli_command *const *c = commands; *(c); (c)++)                                      \
        if ((*(c))->summary)
#define FOR_EACH_OPTION(o, command)                                                                \
    for (const cli_option *const *table = (command)->options; *table; table++)                     \
        for (const cli_option *o = *table; (o)->name; (o)++)
/* NOLINTEND(bugprone-macro-parentheses) */

static const char statuses[] = "The exit status is 0 on success, 2 for bad input or a request past "
                               "a limit, and 1 otherwise.";

static const char aliases[] = "The paper's names work too: " TLD_IMPROVED_NAME
                              " is " TLD_PAPER_METHOD ", and " TLD_BASIC_NAME " is that at r = 1.";

void cli_print_overview(FILE *out, const cli_command *const *commands)
{
    fputs("List decoding of toric codes.\n\nUsage: toricld COMMAND [OPTIONS]\n\n", out);
    FOR_EACH_COMMAND (c)
        fprintf(out, "  %-10s %s\n", (*c)->name, (*c)->summary);
    fprintf(out, "\ntoricld COMMAND --help gives its options and an example.\n%s\n", statuses);
}

static void print_usage(FILE *out, const cli_command *command)
{
    fprintf(out, "toricld %s [OPTIONS]", command->name);
    for (const char *const *operand = command->operands; *operand; operand++)
        fprintf(out, " %s", *operand);
}

static void print_methods(FILE *out)
{
    fputs("\nMethods, and whose they are:\n", out);
    for (int i = 0; i < tld_method_total(); i++)
        fprintf(out, "  %-10s  %-15s  %s\n", tld_method_name(i), tld_method_about(i)->source,
                tld_method_about(i)->summary);
    fprintf(out, "%s\n", aliases);
}

void cli_print_help(FILE *out, const cli_command *command)
{
    fputs("Usage: ", out);
    print_usage(out, command);
    fprintf(out, "\n\n%s\n\n", command->summary ? command->summary : "For toricld's own use.");
    if (command->details)
        fprintf(out, "%s\n\n", command->details);
    FOR_EACH_OPTION (o, command) {
        int width = fprintf(out, "  --%s %s", o->name, o->value ? o->value : "");
        fprintf(out, "%*s %s\n", FLINT_MAX(0, 24 - width), "", o->help);
    }
    FOR_EACH_OPTION (o, command)
        if (strcmp(o->name, "method") == 0 && !command->lists_methods)
            fputs("\ntoricld bounds --help describes the methods.\n", out);
    if (command->lists_methods)
        print_methods(out);
    if (command->example)
        fprintf(out, "\nExample:\n  %s\n", command->example);
}

static void print_roff(FILE *out, const char *text)
{
    fputs("\\&", out);
    for (; *text; text++) {
        if (*text == '-' || *text == '\\')
            fputc('\\', out);
        fputc(*text, out);
    }
}

void cli_print_manual(FILE *out, const cli_command *const *commands)
{
    fputs(".TH TORICLD 1 \"\" \"toricld " TORICLD_VERSION "\"\n.SH NAME\n"
          "toricld \\- list decoding of toric codes\n.SH SYNOPSIS\n.B toricld\nCOMMAND [OPTIONS]\n"
          ".SH COMMANDS\n",
          out);
    FOR_EACH_COMMAND (c) {
        fputs(".SS ", out);
        print_usage(out, *c);
        fputc('\n', out);
        print_roff(out, (*c)->summary);
        fputs(".\n", out);
        print_roff(out, (*c)->details ? (*c)->details : "");
        FOR_EACH_OPTION (o, *c) {
            fputs("\n.TP\n\\fB\\-\\-", out);
            print_roff(out, o->name);
            fprintf(out, "\\fR %s\n", o->value ? o->value : "");
            print_roff(out, o->help);
        }
        fputs("\n.PP\n.EX\n", out);
        print_roff(out, (*c)->example);
        fputs("\n.EE\n", out);
    }
    fputs(".SH METHODS\n", out);
    for (int i = 0; i < tld_method_total(); i++) {
        fprintf(out, ".TP\n.BR %s \" (%s)\"\n", tld_method_name(i), tld_method_about(i)->source);
        print_roff(out, tld_method_about(i)->summary);
        fputc('\n', out);
    }
    fprintf(out, ".PP\n%s\n.SH EXIT STATUS\n%s\n", aliases, statuses);
}

void cli_print_completion(FILE *out, const cli_command *const *commands)
{
    fputs("_toricld() {\n    local words\n    case $COMP_CWORD,${COMP_WORDS[1]},$2 in\n    1,*) "
          "words='",
          out);
    FOR_EACH_COMMAND (c)
        fprintf(out, "%s ", (*c)->name);
    fputs("--help --version' ;;\n", out);
    FOR_EACH_COMMAND (c) {
        fprintf(out, "    *,%s,-*) words='", (*c)->name);
        FOR_EACH_OPTION (o, *c)
            fprintf(out, "--%s ", o->name);
        fputs("--help' ;;\n", out);
    }
    fputs("    esac\n    [[ $3 != --method ]] || words='" TLD_BASIC_NAME
          " " TLD_IMPROVED_NAME TLD_METHOD_NAMES "'\n"
          "    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$2\")\n}\n"
          "complete -o default -F _toricld toricld\n",
          out);
}
