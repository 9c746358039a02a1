/* The arguments of --polytope and --monomials, each of which may name many codes. */
#ifndef CLI_READ_FAMILIES_H
#define CLI_READ_FAMILIES_H

#include "cli/args/command.h"
#include "cli/read/read.h"

/* Appends the figures of a named family, of points such as "0,0;4,1", or of a file, and labels
 * each. `format` may be NULL. */
tld_status cli_read_figures(cli_figures *figures, const char *argument, const char *format,
                            tld_error *err);
/* The same, but that several are refused. The caller clears its points; it has no label. */
tld_status cli_read_figure(cli_figure *figure, const char *argument, const char *format,
                           tld_error *err);
/* Those of every --polytope and --monomials. A figure is then `listed` just if it is a set. */
tld_status cli_families_option(cli_figures *figures, const cli_args *args, tld_error *err);

/* Says so if the hull of the points that a user listed has others, beside being their vertices. */
void cli_notice_filling(const cli_figure *figure, const tld_polytope *hull);
/* Refuses "0,1,2,4", which is one point but is surely meant as the exponents of one variable. */
tld_status cli_check_single_point(const cli_figure *figure, const char *argument,
                                  const cli_args *args, tld_error *err);

/* Refuses a hyperbolic code that was named as a polytope. */
tld_status cli_check_hyperbolic(const cli_figure *figure, bool is_set, tld_error *err);
/* Its exponents, on the box of a spec. */
tld_status cli_list_hyperbolic(tld_points *monomials, int m, int64_t distance,
                               const tld_code_spec *spec, tld_error *err);

/* Refuses a family whose exponents on that box would be too many to list. */
tld_status cli_check_exponents(const cli_figures *figures, const tld_code_spec *spec,
                               tld_error *err);

/* As "0,0;4,1". The caller frees it. */
char *cli_points_text(const tld_points *points);

#endif
