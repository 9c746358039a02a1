#include "sweep/stored.h"

#include "base/program/memory.h"
#include "base/program/meter.h"

#define MOST_NOTICES 10

static sweep_state judge(sweep_result *result, const sweep_copy *copy, const sweep_point *point,
                         size_t number, tld_error *damage)
{
    tld_error cause = {.message = "is cut short, or is not JSON"};
    sweep_result_init(result, point);
    if (copy->json && sweep_result_from_json(result, copy->json, point, number, &cause) == TLD_OK)
        return result->short_of_memory ? SWEEP_SHORT : SWEEP_STORED;
    tld_error_set(damage, TLD_ERROR_INPUT, "%s %.100s", copy->place, cause.message);
    return SWEEP_DAMAGED;
}

tld_status sweep_stored_load(sweep_state *state, sweep_result *result, const sweep_folder *folder,
                             size_t index, tld_error *err)
{
    sweep_point point = sweep_point_at(folder->asked, index);
    size_t number = sweep_folder_number(folder, index);
    tld_status status = TLD_OK;
    sweep_result best, next;
    sweep_result_init(&best, &point);
    *state = SWEEP_MISSING;
    for (size_t which = 0; number != SIZE_MAX && *state != SWEEP_STORED; which++) {
        sweep_copy copy;
        status = sweep_blocks_read(&copy, folder->blocks, number, which, err);
        if (!copy.exists)
            break;
        sweep_state found = judge(&next, &copy, &point, number, err);
        json_decref(copy.json);
        sweep_result_clear(found < *state ? &best : &next);
        if (found < *state) {
            best = next;
            *state = found;
        }
    }
    if (result)
        *result = best;
    else
        sweep_result_clear(&best);
    return status;
}

tld_status sweep_stored_add(const sweep_folder *folder, size_t index, const sweep_result *result,
                            tld_error *err)
{
    sweep_point point = sweep_point_at(folder->asked, index);
    size_t number = sweep_folder_number(folder, index);
    json_t *json = sweep_result_to_json(result, &point, number);
    tld_status status = sweep_blocks_append(folder->blocks, number, json, err);
    json_decref(json);
    return status;
}

tld_status sweep_stored_survey(sweep_state **states, const sweep_folder *folder, const bool *own,
                               const char *sequel, tld_error *err)
{
    size_t size = sweep_grid_size(folder->asked->counts), damaged = 0;
    *states = program_allocate(size * sizeof **states);
    TLD_TRY(sweep_blocks_list(folder->blocks, err));
    for (size_t i = 0; i < size; i++) {
        if (own && !own[i])
            continue;
        TLD_TRY(sweep_stored_load(*states + i, NULL, folder, i, err));
        if ((*states)[i] == SWEEP_DAMAGED && ++damaged <= MOST_NOTICES) {
            program_meter_clear();
            fprintf(stderr, "%s, so %s\n", err->message, sequel);
        }
        program_meter_count("checking", (double)i / (double)size);
    }
    program_meter_clear();
    if (damaged > MOST_NOTICES)
        fprintf(stderr, "In all, %zu points are damaged\n", damaged);
    return TLD_OK;
}
