#include "formats/write/worst_case.h"

#include <inttypes.h>

static json_t *command_of(const tld_worst_case_report *report)
{
    const tld_worst_case *w = report->worst;
    char *lambda = report->has_lambda ? fmpq_get_str(NULL, 10, w->plan.lambda) : NULL;
    json_t *code = tld_json_text(report->code), *set = tld_json_text(report->index_set),
           *file = tld_json_text(report->file);
    bool has_set = json_is_string(set);
    json_t *command = json_sprintf(
        "toricld decode %s%s%s --method %s --r %d%s%s --errors %ld --solution random --seed "
        "%" PRIu64 " %s",
        json_string_value(code), has_set ? " " : "", has_set ? json_string_value(set) : "",
        tld_method_name(w->plan.method), w->plan.r, lambda ? " --lambda " : "",
        lambda ? lambda : "", fmpz_get_si(w->upper) + 1, w->seed, json_string_value(file));
    json_decref(code);
    json_decref(set);
    json_decref(file);
    flint_free(lambda);
    return command;
}

void tld_add_worst_case(json_t *result, const tld_worst_case_report *report)
{
    const tld_worst_case *w = report->worst;
    json_object_update_new(result, json_pack("{sn sn sn sn sn sn sn sn sn}", "lower", "upper",
                                             "exact", "solution", "word", "coefficients", "seed",
                                             "checked", "command"));
    if (!w)
        return;
    json_object_update_new(result, json_pack("{so so sb so}", "lower", tld_json_integer(w->lower),
                                             "upper", tld_json_integer(w->upper), "exact",
                                             fmpz_equal(w->lower, w->upper), "solution",
                                             tld_json_polynomial(w->solution, report->format)));
    if (!w->word)
        return;
    size_t n = fmpz_get_ui(tld_setting_domain(report->setting)->n),
           k = fmpz_get_ui(tld_setting_k(report->setting));
    json_object_update_new(
        result, json_pack("{so so so sb so}", "word", tld_json_word(w->word, n, report->format),
                          "coefficients", tld_json_word(w->coefficients, k, report->format), "seed",
                          json_integer((json_int_t)w->seed), "checked", w->checked, "command",
                          command_of(report)));
}
