#include "cli/sweep/stored.h"

#include "cli/write/meter.h"

#define MOST_NOTICES 10

static cli_state judge(cli_result *result, const cli_copy *copy, const cli_point *point,
                       size_t number, tld_error *damage)
{
    tld_error cause = {.message = "is cut short, or is not JSON"};
    cli_result_init(result, point);
    if (copy->json && cli_result_from_json(result, copy->json, point, number, &cause) == TLD_OK)
        return result->short_of_memory ? CLI_SHORT : CLI_STORED;
    tld_error_set(damage, TLD_ERROR_INPUT, "%s %.100s", copy->place, cause.message);
    return CLI_DAMAGED;
}

tld_status cli_stored_load(cli_state *state, cli_result *result, const cli_folder *folder,
                           size_t index, tld_error *err)
{
    cli_point point = cli_sweep_point(folder->asked, index);
    size_t number = cli_folder_number(folder, index);
    tld_status status = TLD_OK;
    cli_result best, next;
    cli_result_init(&best, &point);
    *state = CLI_MISSING;
    for (size_t which = 0; number != SIZE_MAX && *state != CLI_STORED; which++) {
        cli_copy copy;
        status = cli_blocks_read(&copy, folder->blocks, number, which, err);
        if (!copy.exists)
            break;
        cli_state found = judge(&next, &copy, &point, number, err);
        json_decref(copy.json);
        cli_result_clear(found < *state ? &best : &next);
        if (found < *state) {
            best = next;
            *state = found;
        }
    }
    if (result)
        *result = best;
    else
        cli_result_clear(&best);
    return status;
}

tld_status cli_stored_add(const cli_folder *folder, size_t index, const cli_result *result,
                          tld_error *err)
{
    cli_point point = cli_sweep_point(folder->asked, index);
    size_t number = cli_folder_number(folder, index);
    json_t *json = cli_result_to_json(result, &point, number);
    tld_status status = cli_blocks_append(folder->blocks, number, json, err);
    json_decref(json);
    return status;
}

tld_status cli_stored_survey(cli_state **states, const cli_folder *folder, const bool *own,
                             const char *sequel, tld_error *err)
{
    size_t size = cli_grid_size(folder->asked->counts), damaged = 0;
    *states = cli_allocate(size * sizeof **states);
    TLD_TRY(cli_blocks_list(folder->blocks, err));
    for (size_t i = 0; i < size; i++) {
        if (own && !own[i])
            continue;
        TLD_TRY(cli_stored_load(*states + i, NULL, folder, i, err));
        if ((*states)[i] == CLI_DAMAGED && ++damaged <= MOST_NOTICES) {
            cli_meter_clear();
            fprintf(stderr, "%s, so %s\n", err->message, sequel);
        }
        cli_meter_count("checking", (double)i / (double)size);
    }
    cli_meter_clear();
    if (damaged > MOST_NOTICES)
        fprintf(stderr, "In all, %zu points are damaged\n", damaged);
    return TLD_OK;
}
