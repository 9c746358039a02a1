/* The arguments of --index-set and --index-polytope. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/fail.h"
#include "formats/read/read.h"

static tld_status take_member(tld_own_set **set, const tld_family *family, bool as_polytope,
                              tld_error *err)
{
    const tld_member *member = family->members;
    tld_polytope *P;
    if (family->count != 1 || member->designed_distance)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "an index set is one list of points, one polytope, or the CSV of layers");
    if (member->is_set && !as_polytope)
        return tld_own_set_new(set, &member->points, err);
    TLD_TRY(tld_polytope_from_points(&P, &member->points, err));
    tld_status status = tld_own_set_of_polytope(set, P, err);
    tld_polytope_free(P);
    return status;
}

/* A file is loaded only once, as it may be a pipe. */
static tld_status read_file(tld_own_set **set, tld_family *family, const char *path,
                            const char *name, bool as_polytope, tld_error *err)
{
    char *text;
    TLD_TRY(tld_text_load(&text, path, err));
    bool is_layers = tld_is_layers(text);
    tld_status status;
    if (is_layers && as_polytope)
        status = TLD_FAIL(err, TLD_ERROR_INPUT, "%.200s has layers, which --index-set reads", path);
    else if (is_layers)
        status = tld_own_set_of_layers(set, text, name, err);
    else if (name)
        status = TLD_FAIL(err, TLD_ERROR_INPUT, "only the CSV of layers has sets to name by #");
    else if ((status = tld_parse_members(family, text, NULL, false, err)) == TLD_OK)
        status = take_member(set, family, as_polytope, err);
    free(text);
    return status;
}

tld_status tld_own_set_read(tld_own_set **set, const char *argument, bool as_polytope,
                            tld_error *err)
{
    const char *mark = access(argument, F_OK) == 0 ? NULL : strrchr(argument, '#');
    char *path = strndup(argument, mark ? (size_t)(mark - argument) : strlen(argument));
    if (!path)
        return TLD_FAIL_MEMORY(err);
    tld_family family = {0};
    tld_family_request request = {.size = sizeof request,
                                  .as_monomials = !as_polytope,
                                  .has_variables = true,
                                  .is_bare = true};
    tld_status status;
    if (strcmp(path, "-") == 0 || access(path, F_OK) == 0)
        status = read_file(set, &family, path, mark ? mark + 1 : NULL, as_polytope, err);
    else if ((status = tld_family_read(&family, argument, &request, err)) == TLD_OK)
        status = take_member(set, &family, as_polytope, err);
    tld_family_clear(&family);
    free(path);
    return status;
}
