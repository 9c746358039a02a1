/* The steps of a decode as a worked example, in the paper's words. */
#include <stdlib.h>
#include <string.h>

#include <toricld/steps.h>
#include <toricld/text.h>

#include "base/draft.h"
#include "calc/radius/tower.h"
#include "study/decoding.h"
#include "study/prose.h"
#include "study/text.h"

/* Anything longer is summed up. */
#define MOST_TERMS 60
#define MOST_NODES 32
#define MOST_CHARACTERS 1200

/* A polynomial as text.h writes it. */
static void say_formula(tld_prose *p, const char *text)
{
    if (!p->latex) {
        fputs(text, p->out);
        return;
    }
    fputc('$', p->out);
    for (const char *c = text; *c; c++) {
        bool is_script = *c == '^' || (*c == 'x' || *c == 'X');
        int length = is_script ? (int)strspn(c + 1, "-0123456789") : 0;
        if (length > 0)
            fprintf(p->out, "%c%s{%.*s}", *c, *c == '^' ? "" : "_", length, c + 1);
        else if (*c != '*')
            fputc(*c, p->out);
        c += length;
    }
    fputc('$', p->out);
}

/* As "X1 = x1*x2^2". Returns false if memory is short. */
static bool say_equation(tld_prose *p, const char *left, char letter, const int64_t *exponent,
                         int m)
{
    tld_draft d;
    char *text;
    if (tld_draft_begin(&d, NULL) != TLD_OK)
        return false;
    fputs(left, d.out);
    tld_print_monomial(d.out, letter, exponent, m);
    if (tld_draft_finish(&text, &d, NULL) != TLD_OK)
        return false;
    say_formula(p, text);
    free(text);
    return true;
}

static bool say_curve(tld_prose *p, const tld_view *view, const tld_plan *plan)
{
    tld_tower tower;
    bool done = true;
    tld_tower_init(&tower, view, plan->order);
    tld_say(p,
            " $Q$ is a function on the curve on which $A_j(X_j)$ is $A_1(X_1) M_j$, and vanishes "
            "only along that. "
            "The monic $A_j$ have the degrees $@V$, and as roots the values of $X_j$ and then the "
            "least other elements",
            tower.sides, tower.m);
    for (int j = 1; j < tower.m; j++) {
        tld_say(p, j == 1 ? ". $M_@d$ is " : ", and $M_@d$ is ", j + 1);
        done &= say_equation(p, "", 'X', tower.factors[j], j);
    }
    tld_say(p, ".");
    tld_tower_clear(&tower);
    return done;
}

static bool say_variables(tld_prose *p, const tld_plan *plan, uint64_t q, const char *name)
{
    const tld_image *image = &plan->image;
    int64_t columns[TLD_MAX_DIM][TLD_MAX_DIM] = {{0}}, shift[TLD_MAX_DIM] = {0};
    bool done = true, shifts = false;
    for (int j = 0; j < image->m; j++)
        columns[j][j] = 1;
    if (!tld_image_is_translation(image))
        tld_inverse_columns(columns, image, q);
    for (int j = 0; j < image->m; j++) {
        int from = tld_planner_of(plan->method)->reorders ? plan->order[j] : j;
        char left[16];
        snprintf(left, sizeof left, "X%d = ", j + 1);
        tld_say(p, j ? ", " : "");
        done &= say_equation(p, left, 'x', columns[from], image->m);
        shifts |= (shift[j] = image->shift[from]) != 0;
    }
    tld_say(p, ", where the $x_j$ are the code's @s. $Y$ is the value of the word", name);
    tld_say(p, shifts ? " times " : "");
    return (!shifts || say_equation(p, "", 'X', shift, image->m)) && done;
}

static bool say_coordinates(tld_prose *p, const tld_decoding *d)
{
    const tld_plan *plan = &d->plan;
    const tld_planner *planner = tld_planner_of(plan->method);
    int m = plan->image.m;
    if (plan->box_length)
        tld_say(p, "Only a box of @I of the points is used. ", plan->box_length);
    tld_say(p, "$Q$ is written in ");
    bool done = say_variables(
        p, plan, d->left->field->q,
        m < d->left->m ? "variables that are not constant there, numbered anew" : "own variables");
    tld_say(p, d->whole->multipliers ? ", over the multiplier of its position." : ".");
    if (planner->in_one_variable && m > 1)
        tld_say(p,
                " Then the sum of the $X_j b^{@d - j}$ becomes the only variable, and takes over "
                "the name $X_1$. Here $b$ generates "
                "$\\mathrm{GF}(@I^@d)$ by Conway's polynomial, and the coefficients of $Q$ lie in "
                "that field.",
                m, (int64_t)d->left->field->q, m);
    return (!planner->on_curve || m == 1 ||
            say_curve(p, tld_plan_view(plan, d->left->setting), plan)) &&
           done;
}

tld_status tld_decoding_coordinates(char **text, const tld_decoding *decoding, tld_error *err)
{
    tld_draft d;
    char *made;
    TLD_TRY(tld_plan_check_index_set(&decoding->plan, err));
    TLD_TRY(tld_draft_begin(&d, err));
    bool done = say_coordinates(&(tld_prose){.out = d.out}, decoding);
    TLD_TRY(tld_draft_finish(&made, &d, err));
    if (!done) {
        free(made);
        return TLD_FAIL_MEMORY(err);
    }
    for (char *c = made; (c = strchr(c, TLD_TIE)) != NULL;)
        *c = ' ';
    *text = made;
    return TLD_OK;
}

static tld_status say_task(tld_prose *p, const tld_steps *s, const tld_decoding *d, tld_error *err)
{
    const tld_code *code = d->left;
    const tld_points *nodes = &s->Q->nodes;
    char *modulus;
    tld_say(p, "We decode a word of length $n = @I$ over $\\mathrm{GF}(@I)$", (int64_t)code->n,
            (int64_t)code->field->q);
    if (d->erased)
        tld_say(p, ", which is what @I erasures leave,", (int64_t)d->about.erasures);
    tld_say(p, " by @s, with the multiplicity $r = @d$", tld_method_title(d->bounds.method),
            d->plan.r);
    if (d->plan.has_lambda && tld_method_about(d->plan.method)->of_paper)
        tld_say(p, " and $\\lambda = @Q$", d->plan.lambda);
    tld_say(p, ". We look for the codewords that agree with it in at least $t = @I$ places. ",
            (int64_t)(code->n - d->about.radius));
    if (code->field->degree > 1) {
        TLD_TRY(tld_modulus_text(&modulus, code->field, err));
        tld_say(p, "In a codeword's polynomial, $a$ is a root of ");
        say_formula(p, modulus);
        tld_say(p, ". ");
        free(modulus);
    }
    if (!say_coordinates(p, d))
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; nodes->count <= MOST_NODES && s->Q->field->degree == 1 && i < nodes->count;
         i++)
        tld_say(p, "@s$@V$@s", i ? ", " : " The word is then the points ",
                nodes->coords + i * nodes->m, nodes->m, i + 1 < nodes->count ? "" : ".");
    tld_end_paragraph(p);
    return TLD_OK;
}

static tld_status say_interpolant(tld_prose *p, const tld_interpolant *Q, tld_error *err)
{
    const tld_points *terms = &Q->terms;
    if (terms->count > MOST_TERMS) {
        int64_t degrees[TLD_MAX_DIM + 2] = {0};
        for (size_t i = 0; i < terms->count * terms->m; i++)
            degrees[i % terms->m] = FLINT_MAX(degrees[i % terms->m], terms->coords[i]);
        tld_say(p, ". It has @I terms, the degree @I in $Y$, and the degrees $@V$ in $X$.@s",
                (int64_t)terms->count, degrees[terms->m - 1], degrees + 1, terms->m - 2,
                p->latex ? "" : " --format json has them all.");
        return TLD_OK;
    }
    char *text;
    TLD_TRY(tld_interpolant_text(&text, Q, err));
    tld_say(p, ":");
    tld_end_paragraph(p);
    tld_say(p, p->latex ? "$Q =$ " : "Q = ");
    say_formula(p, text);
    free(text);
    return TLD_OK;
}

static tld_status say_first_step(tld_prose *p, const tld_steps *s, const tld_decoding *d,
                                 tld_error *err)
{
    int64_t unknowns = (int64_t)tld_decoder_frame(d->decoder)->support.size;
    tld_say(p,
            "\\emph{Step 1.} Find a polynomial $Q(X, Y)$ other than 0, with its monomials in the "
            "index set, that vanishes to order "
            "$r$ at each point of the word. That is $@Z$ linear equations in $@I$ unknown@s. ",
            d->plan.equations, unknowns, unknowns == 1 ? "" : "s");
    if (s->Q->dimension == 0) {
        tld_say(p, "Their only solution is 0, so the list is empty. ");
        return TLD_OK;
    }
    tld_say(p, "Their solutions have the dimension @I, and we take @s", (int64_t)s->Q->dimension,
            s->at_random ? "a random one" : "one of least degree");
    TLD_TRY(say_interpolant(p, s->Q, err));
    tld_end_paragraph(p);
    return TLD_OK;
}

static tld_status say_roots(tld_prose *p, const tld_steps *s, const tld_decoding *d, tld_error *err)
{
    tld_say(p, "\\emph{Step 2.} Find the roots $Y = f$ of $Q$ among the polynomials of the code. ");
    tld_say(p,
            s->roots.count == 0   ? "There is none, so the list is empty. "
            : s->roots.count == 1 ? "There is one."
                                  : "There are @I.",
            (int64_t)s->roots.count);
    if (s->roots.count == 0)
        return TLD_OK;
    tld_end_paragraph(p);
    tld_say(p, "\\emph{Step 3.} Keep each root whose codeword agrees with the word in $t$ places "
               "or more.");
    tld_end_paragraph(p);
    tld_say(p, p->latex ? "\\begin{itemize}\n" : "");
    for (size_t i = 0; i < s->roots.count; i++) {
        const tld_entry *root = &s->roots.entries[i];
        char *text;
        TLD_TRY(tld_message_text(&text, d->whole, root->message, err));
        tld_say(p, p->latex ? "\\item " : "");
        if (strlen(text) > MOST_CHARACTERS) {
            tld_say(p, "A long $f$");
        } else {
            tld_say(p, p->latex ? "$f =$ " : "f = ");
            say_formula(p, text);
        }
        free(text);
        tld_say(p, " agrees in @I places, and has the distance @I. It is @s.\n",
                (int64_t)(d->left->n - root->distance), (int64_t)root->distance,
                i < s->kept.count ? "kept" : "dropped");
    }
    tld_say(p, p->latex ? "\\end{itemize}\n" : "\n");
    return TLD_OK;
}

static tld_status say_all(tld_prose *p, const tld_steps *s, const tld_decoding *d, tld_error *err)
{
    tld_say(p,
            p->latex ? "% A worked example, which needs no package.\n\\begingroup\\sloppy\n" : "");
    TLD_TRY(say_task(p, s, d, err));
    TLD_TRY(say_first_step(p, s, d, err));
    TLD_TRY(s->Q->dimension > 0 ? say_roots(p, s, d, err) : TLD_OK);
    if (!d->plan.guaranteed)
        tld_say(p, "The method guarantees nothing here, so the list may lack a codeword.");
    else
        tld_say(p, "The method is guaranteed from $t = @Z$ on, so the list @s.", d->plan.t,
                s->kept.complete ? "is complete" : "may lack a codeword");
    tld_say(p, p->latex ? "\n\\par\\endgroup" : "");
    return TLD_OK;
}

tld_status tld_steps_text(char **text, const tld_steps *steps, const tld_decoding *decoding,
                          bool latex, tld_error *err)
{
    tld_draft draft;
    TLD_TRY(tld_draft_begin(&draft, err));
    tld_status status =
        say_all(&(tld_prose){.out = draft.out, .latex = latex}, steps, decoding, err);
    return tld_prose_finish(text, &draft, status, err);
}
