/* Notices on standard error. */
#ifndef PROGRAM_NOTICE_H
#define PROGRAM_NOTICE_H

/* A remark on the input, which is shown once. It is held back until program_show_notices, so that a
 * refusal stays one line. */
void program_notice(const char *format, ...) __attribute__((format(printf, 1, 2)));
void program_show_notices(void);

#endif
