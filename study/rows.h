/* Rows of radii, and the table that holds them. */
#ifndef TLD_STUDY_ROWS_H
#define TLD_STUDY_ROWS_H

#include <toricld/bounds.h>
#include <toricld/paper.h>

#include "study/study.h"

/* Gives no member a value. */
void tld_bounds_row_init(tld_bounds_row *row);
void tld_bounds_row_clear(tld_bounds_row *row);
/* Replaces a text, as by printf. An empty one has no value. */
tld_status tld_text_set(char **text, tld_error *err, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* These fill a row that is just initialised, but for its list bound and some estimates. */
tld_status tld_row_of_plan(tld_bounds_row *row, const tld_plan *plan, tld_error *err);
tld_status tld_row_of_claim(tld_bounds_row *row, const tld_claim *claim, tld_theorem theorem,
                            const tld_setting *setting, tld_error *err);

typedef struct {
    tld_bounds_row row;
    tld_plan *plan; /* or NULL */
} tld_bounds_entry;
/* Gives the entry an initialised plan, unless it has one. */
tld_status tld_entry_make_plan(tld_bounds_entry *entry, tld_error *err);
/* Fills its whole row, which is just initialised, from that plan. */
tld_status tld_entry_describe(tld_bounds_entry *entry, tld_study *study, tld_error *err);

struct tld_bounds {
    size_t count, capacity;
    tld_bounds_entry *entries;
};

/* Appends an initialised row, or returns NULL if memory is short. It moves the others. */
tld_bounds_entry *tld_bounds_add(tld_bounds *bounds);

/* Fills in the multiplicities and the numbers of a request, and checks it. */
tld_status tld_bounds_complete(tld_bounds_request *q, tld_error *err);

/* Makes a table, given the request with its multiplicities and numbers filled in and checked. */
typedef tld_status (*tld_table_filler)(tld_bounds *bounds, tld_study *study,
                                       const tld_bounds_request *request, tld_error *err);
tld_status tld_bounds_make(tld_bounds **bounds, tld_table_filler fill, tld_study *study,
                           const tld_bounds_request *request, tld_error *err);

#endif
