/* The families that have names. `most` is as in tld_family_request. */
#ifndef TLD_FORMATS_READ_NAMED_H
#define TLD_FORMATS_READ_NAMED_H

#include <toricld/families.h>

/* Appends and labels the members, if the argument is such a name. */
tld_status tld_read_named(bool *is_named, tld_family *family, const char *argument, size_t most,
                          tld_error *err);

/* Refuses so many more members, with so many exponents, before they are built. */
tld_status tld_check_room(const tld_family *family, size_t most, size_t more, size_t exponents,
                          tld_error *err);

#endif
