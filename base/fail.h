/* Raising and passing on errors. */
#ifndef TLD_BASE_FAIL_H
#define TLD_BASE_FAIL_H

#include <toricld/error.h>

/* Fills err unless it is NULL. */
void tld_error_set(tld_error *err, tld_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Fills err and has the value `status`. A macro, so that static analysis sees that value. */
#define TLD_FAIL(err, status, ...) (tld_error_set((err), (status), __VA_ARGS__), (status))

#define TLD_FAIL_MEMORY(err) TLD_FAIL(err, TLD_ERROR_MEMORY, "out of memory")

/* Returns from the caller if the call fails. For use where nothing is left to release. */
#define TLD_TRY(call)                                                                              \
    do {                                                                                           \
        tld_status tried = (call);                                                                 \
        if (tried != TLD_OK)                                                                       \
            return tried;                                                                          \
    } while (0)

#endif
