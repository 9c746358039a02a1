/* A certificate in words. The letters are those of docs/mathematics.md. */
#include <stdlib.h>
#include <string.h>

#include <toricld/certificate.h>

#include "base/draft.h"
#include "base/fail.h"
#include "study/proof_zeros.h"
#include "study/prose.h"

/* Longer lists are left to the certificate in JSON. */
#define MOST_POINTS 12
#define MOST_STAGES 12

static void say_points(tld_prose *p, const tld_points *points)
{
    for (size_t i = 0; i < points->count && i < MOST_POINTS; i++)
        tld_say(p, "@s$@V$", i ? ", " : "", points->coords + i * points->m, points->m);
    if (points->count > MOST_POINTS)
        tld_say(p, " and @I more", (int64_t)points->count - MOST_POINTS);
}

static void say_claim(tld_prose *p, const tld_certificate *c)
{
    const tld_domain *domain = tld_setting_domain(c->whole);
    const tld_points *monomials = tld_setting_monomials(c->whole);
    fmpz t = 0;
    fmpz_sub(&t, domain->n, c->plan->radius);
    tld_say(p,
            "Consider the code over $\\mathrm{GF}(@I)$ of length $n = @Z$ and dimension $@Z$, on ",
            (int64_t)domain->q, domain->n, tld_setting_k(c->whole));
    if (c->points)
        tld_say(p, "the given set $S$ of points");
    else if (tld_domain_is_torus(domain))
        tld_say(p, "the torus $S$");
    else
        tld_say(p, "a box $S$ with the sides $@V$@s", domain->outer, domain->m,
                domain->has_zero ? "" : " in the torus");
    tld_say(p, monomials ? ", with the exponents "
                         : ", whose exponents are the lattice points in the hull of ");
    say_points(p, monomials ? monomials : tld_polytope_vertices(tld_setting_polytope(c->whole)));
    tld_say(p,
            ". With $r = @d$, @s lists every codeword that agrees with a word in at least "
            "$t = @Z$ places, and so has the radius $@Z$.",
            c->plan->r, tld_method_about(c->plan->method)->title, &t, c->plan->radius);
    fmpz_clear(&t);
}

static void say_puncturing(tld_prose *p, const tld_certificate *c)
{
    const tld_domain *box = tld_setting_domain(c->setting);
    tld_say(p, "\\emph{Puncturing.} Keep only the points of a box inside $S$ with the sides $@V$. ",
            tld_setting_domain(c->whole)->inner, tld_setting_domain(c->whole)->m);
    if (box->m < tld_setting_domain(c->whole)->m)
        tld_say(p, "Drop each coordinate that is constant there. That only rescales the "
                   "coefficients, and the exponents stay distinct. ");
    tld_say(p,
            "A codeword has no more errors on the box than on $S$. So it is enough to list those "
            "of the shorter code, and from here on $S$ is the box, $n = @Z$ and $t = @Z$.",
            box->n, c->plan->t);
    tld_end_paragraph(p);
}

static void say_coordinates(tld_prose *p, const tld_certificate *c)
{
    const tld_image *image = &c->plan->image;
    int m = image->m;
    bool moves = !tld_image_is_translation(image), shifts = false, reorders = false;
    for (int j = 0; j < m; j++) {
        shifts |= image->shift[j] != 0;
        reorders |= c->plan->order[j] != j;
    }
    tld_say(p, "\\emph{Coordinates.} ");
    if (moves) {
        tld_say(p, "Map each exponent by $a \\mapsto U a + @V$, where $U$ has the rows ",
                image->shift, m);
        for (int i = 0; i < m; i++)
            tld_say(p, "@s$@V$", i ? ", " : "", image->matrix[i], m);
        tld_say(p, ". As $U$ is invertible modulo $q - 1$, this only renames and rescales the "
                   "positions. ");
    } else if (shifts) {
        tld_say(p, "Add $@V$ to each exponent, which only rescales the positions. ", image->shift,
                m);
    }
    if (c->reduced)
        tld_say(p, "Reduce the exponents by $X^q = X$, or by $X^{q-1} = 1$ where $X$ is never 0. ");
    tld_say(p, "Let $P$ be the hull of the@s exponents. Its vertices are ",
            moves || shifts || c->reduced ? " new" : "");
    say_points(p, tld_polytope_vertices(c->image));
    tld_say(p, ". ");
    for (int j = 0; reorders && j < m; j++)
        tld_say(p, "@s$X_@d$@s", j ? ", " : "From here on, the variables are taken in the order ",
                c->plan->order[j] + 1, j + 1 < m ? "" : ", and numbered anew. ");
    tld_say(p,
            c->on_torus ? "The points lie in the torus, a box with the sides $@V$"
                        : "The points lie in a box with the sides $@V$",
            c->outer, m);
    if (!c->on_torus && memcmp(c->inner, c->outer, m * sizeof *c->inner) != 0)
        tld_say(p, ", and include one with the sides $@V$", c->inner, m);
    tld_say(p, ".");
}

static void say_subfield(tld_prose *p, const tld_certificate *c)
{
    tld_say(p,
            "\\emph{Index set.} Identify each point with an element $X$ of $\\mathrm{GF}(q^@d)$. A "
            "polynomial of total degree at most $@I$ then becomes one in $X$ of degree at most "
            "$w = @Z$, after Pellikaan and Wu. Let $Q$ be a combination of the $X^i Y^k$ with "
            "$i + k w \\le @Z$.",
            c->plan->image.m, tld_polytope_degree(c->image), c->plan->embedded_degree, c->zeros);
    tld_end_paragraph(p);
    tld_say(
        p,
        "\\emph{Zeros.} For the polynomial $f$ of any codeword, $Q(X, f)$ has a degree of at most "
        "$@Z < r t$. So it is 0 if it has $t$ zeros of order $r$.",
        c->zeros);
}

static void say_curve(tld_prose *p, const tld_certificate *c)
{
    int m = c->plan->image.m;
    tld_say(p,
            "\\emph{Curve.} Let $A_j$ be monic with distinct roots, which include side $j$ of that "
            "box, and let their degrees be $@V$. ",
            c->sides, m);
    for (int j = 1; j < m; j++) {
        tld_say(p, "@s$A_@d(X_@d) = A_1(X_1)", j > 1 ? ", " : "Impose ", j + 1, j + 1);
        for (int i = 0; i < j; i++)
            if (c->factors[j][i] > 0)
                tld_say(p,
                        c->factors[j][i] == 1 ? " X_@d"
                        : p->latex            ? " X_@d^{@I}"
                                              : " X_@d^@I",
                        i + 1, c->factors[j][i]);
        tld_say(p, j + 1 < m ? "$" : "$. ");
    }
    for (int j = 0; j < m; j++)
        tld_say(p, "@s$@Z$", j ? ", " : "Give the variables the weights ", c->weights + j);
    tld_say(
        p,
        ". Then the reduced monomials have distinct weights, and a non-zero function has no more "
        "zeros on the curve than its weight, counted with their orders. The curve is smooth at "
        "each point of $S$, and the code's monomials weigh at most $w = @Z$.",
        c->plan->embedded_degree);
    tld_end_paragraph(p);
    tld_say(
        p,
        "\\emph{Zeros.} Let $I_k$ hold the reduced monomials of weight at most $@Z - k w$, and let "
        "$Q$ be a combination of the $X^i Y^k$ with $i$ in $I_k$. For the polynomial $f$ of any "
        "codeword, $Q(X, f)$ weighs less than $r t$. So it is 0 if it has $t$ zeros of order $r$.",
        c->zeros);
}

static void say_count(tld_prose *p, const tld_certificate *c)
{
    const tld_plan *plan = c->plan;
    bool on_curve = c->proof == TLD_PROOF_CURVE;
    bool in_part = on_curve ? plan->note[0] != 0
                            : c->proof == TLD_PROOF_STAIRCASE || c->proof == TLD_PROOF_SIMPLEX;
    tld_say(p,
            "\\emph{Count.} Ask that $Q$ vanish to order $r$ at each point of the word. That is "
            "$N = @Z$ linear equations in @s$@Z$ unknowns. ",
            plan->equations, in_part ? "at least " : "", plan->unknowns);
    if (fmpz_cmp(plan->unknowns, plan->equations) > 0) {
        tld_say(p, "So there is a solution other than 0.");
    } else {
        tld_say(p, "Suppose that $f$ agrees with the word in $t$ places, and write "
                   "$Q = \\sum E_k (Y - f)^k$ with $E_k$ on $I_k$. At each of those places it is "
                   "enough that $E_k$ vanish to order $r - k$, which is ");
        if (on_curve)
            tld_say(p, "$c_k = r - k$");
        else
            tld_say(p, p->latex ? "$c_k = {r - k + @d \\choose @d}$" : "$c_k = C(r - k + @d, @d)$",
                    plan->image.m - 1, plan->image.m);
        tld_say(
            p,
            " conditions for $k < r$, and $c_k = 0$ beyond. So there is a solution other than 0 "
            "if $\\sum \\max(|I_k|, t c_k) > N$, and that sum is @s$@Z$.",
            in_part ? "at least " : "", c->count);
    }
    tld_end_paragraph(p);
    tld_say(p,
            "\\emph{Conclusion.} If $f$ agrees with the word in $t$ places, then $Q(X, f)$ has $t$ "
            "zeros of order $r$, and so is 0. Thus $f$ is one of the roots of $Q$, which the "
            "decoder lists.");
}

static void say_stage(tld_prose *p, const tld_certificate *c, const tld_stage_proof *s)
{
    int later = c->plan->image.m - 1;
    const tld_stage_proof *end = s + 1;
    int64_t least = INT64_MAX;
    for (; end < c->stages + c->stage_count && end->level > 0; end++)
        if (end->level == 1)
            least = FLINT_MIN(least, end->radius);
    if (later)
        tld_say(p, "The stage $u = @V$ has ", s->tail, later);
    else
        tld_say(p, "The only stage has ");
    tld_say(p, "$a = @I$, $\\delta = @I$ and $\\rho = @I$. ", s->degree, s->delta, s->rho);
    if (end == s + 1)
        tld_say(p, "Its rows decode uniquely. ");
    else if (later == 1)
        tld_say(p,
                "Guruswami and Sudan's decoder lists its rows to $@I \\ge \\rho - 1$ errors at "
                "$r = @d$. ",
                least, s[1].r);
    else
        tld_say(
            p,
            "Each stage of its rows corrects at least $@I \\ge \\rho - 1$ errors in the same way. ",
            least);
    tld_say(p, "It reaches $E = @I$ ", s->radius);
    tld_say(p,
            s->r        ? "by interpolation at $r = @d$. "
            : s->degree ? "by Forney's theorem. "
                        : "by reading off the scores. ",
            s->r);
}

static void say_weakest(tld_prose *p, const tld_certificate *c)
{
    const tld_stage_proof *s = c->weakest;
    int later = c->plan->image.m - 1;
    tld_say(p, "\\emph{One stage.} ");
    if (later)
        tld_say(p, "Take $u = @V$. ", s->tail, later);
    tld_say(p,
            "With $N = @I$, $a = @I$, $\\delta = @I$, $\\rho = @I$ and $r = @d$, a row's equations "
            "are at most the concave function of its $v$ with the corners ",
            s->rows, s->degree, s->delta, s->rho, s->r);
    for (size_t i = 0; i < c->corner_count; i++)
        tld_say(p, "@s$@V$", i ? ", " : "", c->corners[i], 2);
    tld_say(p,
            ", which is constant beyond. So there are at most $C$ equations, for $N$ times its "
            "value at $V / N$. The margin $V - \\delta D / r$ is least near $V = @I$, where $C = "
            "@I$ and $D = @I$. For $E = @I$ that gives $r (V - E) > \\delta D$.",
            c->V, c->C, c->D, s->radius);
    tld_end_paragraph(p);
}

static void say_stages(tld_prose *p, const tld_certificate *c)
{
    bool whole = fmpz_is_zero(c->missing);
    tld_say(
        p,
        "\\emph{Stages.} Write a polynomial of the code as $\\sum g_u(X_1) X^u$, where $u$ runs "
        "over the exponents of the later variables. There is a stage for each $u$, by increasing "
        "$\\delta = \\prod (s_j - u_j)$, where the $s_j$ are their sides. Once the earlier terms "
        "are subtracted, each of the $N = @I$ rows $X_1 = x$ lies in a code of distance at least "
        "$\\delta$. Let $a$ be the largest degree that $g_u$ can have. If $X_1$ is never 0, first "
        "divide $g_u$ by the least power of $X_1$ that it can have.",
        c->outer[0]);
    tld_end_paragraph(p);
    if (c->proof == TLD_PROOF_HALF_DISTANCE) {
        tld_say(p, "\\emph{Conclusion.} Each stage has $\\delta (N - a) \\ge @Z > 2 \\cdot @Z",
                c->distance, c->plan->radius);
        tld_say(p, whole ? "$. " : " + @Z$, where the last term counts the points that $S$ lacks. ",
                c->missing);
        tld_say(p, "So Forney's generalised minimum distance decoding finds $g_u$.");
        return;
    }
    tld_say(
        p,
        "\\emph{Scores.} A stage lists each row's codewords at a distance below $\\rho$, by the "
        "same method. Any other is at least some $v \\ge \\rho$ away. Weigh each listed "
        "coefficient of $X^u$ by $v$ less its distance. With $E$ errors, $g_u$ then scores at "
        "least $V - E$, where $V$ is the sum of the $v$. Koetter and Vardy's interpolation, with "
        "multiplicities of $r / \\delta$ times the weights rounded up, finds every such "
        "polynomial if $r (V - E) > \\delta D$. Here $D$ is the least $(1, a)$-weighted degree "
        "with more monomials than equations. The figures below hold for every word, by Johnson's "
        "argument on each row's list and Jensen's inequality over the rows. The interpolation is "
        "that of ``Algebraic soft-decision decoding of Reed-Solomon codes''.");
    tld_end_paragraph(p);
    int64_t count = 0, least = INT64_MAX;
    for (const tld_stage_proof *s = c->stages; s < c->stages + c->stage_count; s++) {
        if (s->level == 0 && count++ < MOST_STAGES)
            say_stage(p, c, s);
        else if (s->level == 0)
            least = FLINT_MIN(least, s->radius);
    }
    if (count > MOST_STAGES)
        tld_say(p, "Each of the other @I stages corrects at least $@I$.", count - MOST_STAGES,
                least);
    tld_end_paragraph(p);
    if (c->weakest)
        say_weakest(p, c);
    tld_say(p, "\\emph{Conclusion.} Every stage corrects $@Z$ errors", c->plan->radius);
    tld_say(p, whole ? "" : ", and one more for each of the $@Z$ points of the box that $S$ lacks",
            c->missing);
    tld_say(p, ". So the stages find all $g_u$ of each codeword that is so near.");
}

static void say_all(tld_prose *p, const tld_certificate *c)
{
    if (p->latex)
        tld_say(p, "% Needs \\usepackage{amsthm} and \\newtheorem{proposition}{Proposition}.\n"
                   "\\begin{proposition}\\sloppy\n");
    else
        tld_say(p, "Claim. ");
    say_claim(p, c);
    tld_end_paragraph(p);
    if (p->latex)
        tld_say(p, "\\end{proposition}\n\\begin{proof}\\sloppy\n");
    if (c->whole != c->setting)
        say_puncturing(p, c);
    say_coordinates(p, c);
    tld_end_paragraph(p);
    if (c->proof == TLD_PROOF_HALF_DISTANCE || c->proof == TLD_PROOF_STAGES) {
        say_stages(p, c);
    } else {
        (c->proof == TLD_PROOF_SUBFIELD ? say_subfield
         : c->proof == TLD_PROOF_CURVE  ? say_curve
                                        : tld_say_index_set)(p, c);
        tld_end_paragraph(p);
        say_count(p, c);
    }
    tld_say(p, p->latex ? "\\qedhere" : "");
    tld_end_paragraph(p);
    tld_say(
        p, p->latex
               ? "\\end{proof}"
               : "toricld-verify can check this radius from --format json, unless the code is very "
                 "large.");
}

tld_status tld_certificate_text(char **text, const tld_certificate *certificate, bool latex,
                                tld_error *err)
{
    tld_draft draft;
    TLD_TRY(tld_draft_begin(&draft, err));
    say_all(&(tld_prose){.out = draft.out, .latex = latex}, certificate);
    return tld_prose_finish(text, &draft, TLD_OK, err);
}
