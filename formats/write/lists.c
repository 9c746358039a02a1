#include "formats/write/lists.h"

#include <stdlib.h>
#include <string.h>

#include <toricld/text.h>

#include "base/monitor.h"
#include "formats/write/radii.h"

/* More coefficients or positions than this would swamp the table for people. */
#define SHOWN_VALUES 40

static tld_status add_entry(json_t *list, const tld_listing *l, const tld_entry *entry,
                            tld_error *err)
{
    char *polynomial;
    size_t k = tld_code_dimension(l->code);
    bool for_programs = l->format == TLD_AS_JSON || l->format == TLD_AS_CSV;
    bool symbols_only = l->cyclic && l->format == TLD_AS_TABLE;
    json_t *row = json_pack("{sI}", "distance", (json_int_t)entry->distance);
    json_array_append_new(list, row);
    if (!symbols_only) {
        TLD_TRY(tld_message_text(&polynomial, l->code, entry->message, err));
        json_object_set_new(row, "polynomial", tld_json_polynomial(polynomial, l->format));
        free(polynomial);
    }
    if (!symbols_only && (l->format != TLD_AS_TABLE || k <= SHOWN_VALUES))
        json_object_set_new(row, "coefficients", tld_json_elements(entry->message, k));
    if (for_programs || symbols_only)
        json_object_set_new(row, "codeword",
                            tld_json_elements(entry->codeword, tld_code_length(l->code)));
    if (for_programs || (l->format == TLD_AS_TABLE && entry->distance <= SHOWN_VALUES))
        json_object_set_new(row, "positions", tld_json_elements(entry->positions, entry->distance));
    else if (l->format == TLD_AS_TABLE)
        json_object_set_new(row, "positions",
                            json_sprintf("%u %u %u ...", entry->positions[0], entry->positions[1],
                                         entry->positions[2]));
    if (entry->symbols)
        json_object_set_new(row, "message", tld_json_elements(entry->symbols, k));
    return TLD_OK;
}

static tld_status describe(json_t *result, const tld_listing *l, tld_error *err)
{
    const tld_decoding_summary *about = tld_decoding_about(l->decoding);
    json_t *bounds = tld_record_write(json_object(), about->bounds, tld_bounds_columns);
    json_t *list = json_array();
    static const char *const shown[] = {"method", "r", "lambda", "image", "unknowns", "equations"};
    for (size_t i = 0; i < sizeof shown / sizeof shown[0]; i++)
        json_object_set(result, shown[i], json_object_get(bounds, shown[i]));
    json_decref(bounds);
    json_object_set_new(result, "erasures", json_integer((json_int_t)about->erasures));
    json_object_set_new(result, "radius", json_integer((json_int_t)about->radius));
    json_object_set_new(result, "complete", json_boolean(l->list->complete));
    if (l->format == TLD_AS_JSON) {
        json_object_set_new(result, "work", json_real(about->cost.work));
        json_object_set_new(result, "mebibytes", json_real(about->cost.bytes / (1 << 20)));
    }
    json_object_set_new(result, "list", list);
    for (size_t i = 0; i < l->list->count; i++)
        TLD_TRY(add_entry(list, l, &l->list->entries[i], err));
    return TLD_OK;
}

static tld_status add_text(json_t *result, const char *name, tld_status status, char **text)
{
    if (status == TLD_OK)
        json_object_set_new(result, name, json_string(*text));
    free(*text);
    *text = NULL;
    return status;
}

/* CSV has one table, so there the roots stand in for the list. */
static tld_status add_steps(json_t *result, const tld_listing *l, tld_error *err)
{
    const tld_steps *s = l->steps;
    json_object_update_new(result,
                           json_pack("{sn sn sn sn sn sn sn sn}", "interpolant", "interpolant_text",
                                     "coordinates", "nodes", "interpolant_q", "interpolant_modulus",
                                     "dimension", "roots"));
    if (!s)
        return TLD_OK;
    char *text = NULL;
    json_t *roots = json_array();
    json_object_update_new(
        result, json_pack("{so so sI sI sI so}", "interpolant",
                          s->Q->terms.count || l->format != TLD_AS_JSON
                              ? tld_json_points(&s->Q->terms, l->format)
                              : json_array(),
                          "nodes", tld_json_points(&s->Q->nodes, l->format), "interpolant_q",
                          (json_int_t)tld_field_size(s->Q->field), "interpolant_modulus",
                          (json_int_t)tld_field_modulus(s->Q->field), "dimension",
                          (json_int_t)s->Q->dimension, "roots", roots));
    TLD_TRY(add_text(result, "interpolant_text", tld_interpolant_text(&text, s->Q, err), &text));
    TLD_TRY(
        add_text(result, "coordinates", tld_decoding_coordinates(&text, l->decoding, err), &text));
    for (size_t i = 0; i < s->roots.count; i++) {
        TLD_TRY(add_entry(roots, l, &s->roots.entries[i], err));
        json_object_set_new(json_array_get(roots, i), "kept", json_boolean(i < s->kept.count));
    }
    if (l->format == TLD_AS_CSV)
        json_object_del(result, "list");
    return TLD_OK;
}

static tld_status print_steps(FILE *out, const tld_listing *l, tld_error *err)
{
    char *text;
    TLD_TRY(tld_steps_text(&text, l->steps, l->decoding, l->format == TLD_AS_LATEX, err));
    fprintf(out, "%s%s", text, l->format == TLD_AS_TABLE ? "\n" : "");
    free(text);
    return TLD_OK;
}

tld_status tld_print_list(FILE *out, const tld_listing *listing, tld_error *err)
{
    bool for_programs = listing->format == TLD_AS_JSON || listing->format == TLD_AS_CSV;
    if (listing->shows && !listing->steps)
        TLD_NOTICE("%s has no single polynomial Q to show; choose another by --method",
                   tld_method_title(tld_decoding_about(listing->decoding)->bounds->method));
    TLD_TRY(listing->steps && !for_programs ? print_steps(out, listing, err) : TLD_OK);
    if (listing->steps && listing->format == TLD_AS_LATEX)
        return TLD_OK;
    json_t *result = json_object();
    tld_status status = describe(result, listing, err);
    if (status == TLD_OK && listing->shows && for_programs)
        status = add_steps(result, listing, err);
    if (status == TLD_OK)
        tld_print(out, result, listing->format);
    json_decref(result);
    return status;
}

#define CSV_COLUMNS                                                                                \
    "line,method,r,erasures,radius,complete,distance,polynomial,coefficients,codeword,positions"

const char *tld_batch_header(tld_format format, bool cyclic)
{
    if (format == TLD_AS_JSON)
        return NULL;
    if (format == TLD_AS_TABLE && cyclic)
        return "  line  radius  complete  distance  codeword\n";
    if (format != TLD_AS_CSV)
        return "  line  radius  complete  distance  polynomial\n";
    return cyclic ? CSV_COLUMNS ",message\n" : CSV_COLUMNS "\n";
}

/* The columns are those of the header, and as wide. */
static void print_rows(FILE *out, json_t *result, tld_format format, bool cyclic)
{
    json_t *columns = json_object(), *list = json_object_get(result, "list");
    for (const char *at = tld_batch_header(format, cyclic); *at != '\n';) {
        size_t gap = strspn(at, ", "), length = strcspn(at + gap, ", \n");
        int width = (int)(length + (json_object_size(columns) ? 0 : gap));
        json_object_setn_new(columns, at + gap, length,
                             json_integer(at[gap + length] == '\n' ? -1 : width));
        at += gap + length;
    }
    for (size_t i = 0; i < FLINT_MAX(1, json_array_size(list)); i++) {
        json_object_update(result, json_array_get(list, i));
        tld_table_row(out, columns, result, format);
    }
    json_decref(columns);
}

tld_status tld_print_batch_list(FILE *out, size_t line, const tld_listing *listing, tld_error *err)
{
    json_t *result = json_pack("{sI}", "line", (json_int_t)line);
    tld_status status = describe(result, listing, err);
    if (status == TLD_OK && listing->format == TLD_AS_JSON)
        tld_print(out, result, TLD_AS_JSON);
    else if (status == TLD_OK)
        print_rows(out, result, listing->format, listing->cyclic);
    json_decref(result);
    return status;
}

tld_status tld_notice_larger(const tld_decoding *decoding, const tld_solve_options *solve,
                             tld_error *err)
{
    tld_plan plan;
    bool found;
    tld_plan_init(&plan);
    tld_status status = tld_decoding_better(&plan, &found, decoding, solve, err);
    if (status == TLD_OK && found) {
        char options[TLD_PLAN_OPTIONS];
        tld_plan_options(options, &plan);
        TLD_NOTICE("%s guarantees %ld errors, not just %zu, in a like time", options,
                   fmpz_get_si(plan.radius), tld_decoding_about(decoding)->radius);
    }
    tld_plan_clear(&plan);
    return status;
}

static tld_status explain_radius(FILE *out, const tld_decoding *decoding,
                                 const tld_solve_options *solve, tld_error *err)
{
    const tld_decoding_summary *about = tld_decoding_about(decoding);
    tld_plan plan;
    bool found;
    fprintf(out, "\nThe list is empty, but that proves nothing: %s at r = %d guarantees ",
            tld_method_title(about->bounds->method), about->plan->r);
    if (about->plan->guaranteed)
        fprintf(out, "only %ld errors.\n", fmpz_get_si(about->plan->radius));
    else
        fputs("no radius.\n", out);
    tld_plan_init(&plan);
    tld_status status = tld_decoding_better(&plan, &found, decoding, solve, err);
    if (status == TLD_OK && found) {
        char options[TLD_PLAN_OPTIONS];
        tld_plan_options(options, &plan);
        fprintf(out, "To guarantee %zu errors, use %s.\n", about->radius, options);
    } else if (status == TLD_OK) {
        fprintf(out, "No method guarantees %zu errors within the limits on time and memory.\n",
                about->radius);
    }
    tld_plan_clear(&plan);
    return status;
}

/* A word in another convention looks like noise, and its list is empty. */
tld_status tld_explain_empty(FILE *out, const tld_listing *listing, const tld_convention *read,
                             const tld_solve_options *solve, tld_error *err)
{
    const tld_decoding *decoding = listing->decoding;
    const tld_decoding_summary *about = tld_decoding_about(decoding);
    const tld_field *field = tld_code_field(listing->code);
    char *modulus;
    if (fmpz_cmp_ui(about->plan->radius, about->radius) < 0)
        return explain_radius(out, decoding, solve, err);
    TLD_TRY(tld_modulus_text(&modulus, field, err));
    fprintf(out, "\nThe list is empty: no codeword is within %zu errors.\n", about->radius);
    if (listing->cyclic)
        fprintf(out, "The word was read %s degree first, with the roots of --cyclic%s",
                read->lowest_first ? "lowest" : "highest", read->has_alpha ? " and --alpha" : "");
    else if (read->has_points)
        fputs("The word was read in the order of --points", out);
    else
        fprintf(out, "The word was read with --order %s", tld_order_name(read->order));
    if (tld_field_degree(field) > 1)
        fprintf(out, " and --modulus '%s'", modulus);
    if (listing->cyclic)
        fputs(".\nA word from another system may need others: B = 0 for a QR code, --lowest-first "
              "for JT65, or --alpha.\n",
              out);
    else if (tld_code_monomials(listing->code)->m == 1)
        fputs(".\nA word of a cyclic Reed-Solomon code needs --cyclic, and one from GUAVA --order "
              "gap.\n",
              out);
    else
        fputs(".\nA word from another system may need others, such as --order gap for GUAVA.\n",
              out);
    free(modulus);
    return TLD_OK;
}
