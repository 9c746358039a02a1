/* Progress and the time left, on standard error, once a command has run for two seconds. On a
 * terminal it is one line that is rewritten, and elsewhere a line now and then for a log. */
#ifndef PROGRAM_METER_H
#define PROGRAM_METER_H

#include <stdbool.h>

#include <toricld/error.h>

/* Follows every call of the library from this thread, until it is closed. */
tld_status program_meter_open(const char *label, tld_error *err);
void program_meter_close(void);

/* From now on the library's news is printed too. Its other notices always go to program_notice. */
void program_meter_show_news(void);

/* Starts the next piece of work. The label may be empty. */
void program_meter_label(const char *label);
/* The seconds that the work should take, which are shown until its progress tells better. */
void program_meter_expect(double seconds);
/* The program's own progress, which replaces the library's until the next label. */
void program_meter_count(const char *stage, double fraction);
/* Takes the line off a terminal, before anything else is printed. */
void program_meter_clear(void);

/* From now on, the first Ctrl-C cancels the library's work and does not end the program. */
void program_meter_catch_interrupt(void);

#endif
