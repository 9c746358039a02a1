#include "study/proof_zeros.h"

#include <string.h>

/* More are left to the certificate in JSON. */
#define MOST_LAYERS 12
#define THE_PAPER "``List decoding of evaluation codes'' by Brazitikos, Garefalakis and Tzanaki"

static void say_layers(tld_prose *p, const tld_index_set *set)
{
    int64_t sizes[MOST_LAYERS] = {0}, layers = set->fibres[set->count - 1].power + 1;
    for (size_t i = 0; i < set->count && set->fibres[i].power < MOST_LAYERS; i++)
        sizes[set->fibres[i].power] += (int64_t)set->fibres[i].length;
    tld_say(p, " The sizes of these layers are ");
    for (int k = 0; k < layers && k < MOST_LAYERS; k++)
        tld_say(p, "@s@I", k ? ", " : "", sizes[k]);
    tld_say(p, layers > MOST_LAYERS ? " and so on, up to $k = @I$." : ".", layers - 1);
}

static void say_largest(tld_prose *p, const tld_certificate *c)
{
    const tld_plan *plan = c->plan;
    bool has_cells = false;
    for (int j = 0; j < plan->image.m; j++)
        has_cells |= plan->steps[j] > 1;
    tld_say(p,
            "Let $I_0$ hold each exponent whose zero bound below is less than $t$, and let $I_k$ "
            "hold each $i \\ge 0$ with $i + a$ in $I_{k-1}$ for all exponents $a$ of the code.");
    if (c->proof == TLD_PROOF_FIBRES)
        say_layers(p, &c->fibres);
    else if (c->proof == TLD_PROOF_SIMPLEX)
        tld_say(p, " Each layer is a simplex. Its size is a binomial coefficient if the sides are "
                   "equal, and is at least its volume in any case.");
    else if (has_cells)
        tld_say(p,
                " To count from below, keep only whole cells with the sides $@V$, before the "
                "variables are put in order, and round each $a$ up to whole cells.",
                plan->steps, plan->image.m);
}

static void say_bound(tld_prose *p, const tld_certificate *c)
{
    static const char *const bounds[] = {
        [TLD_ZEROS_FOOTPRINT] = "$\\prod s_j - \\prod (s_j - i_j)$ zeros. That is the footprint "
                                "bound, Theorem 2.1 of " THE_PAPER,
        [TLD_ZEROS_SCHWARTZ_ZIPPEL] =
            "$(\\prod s_j) (\\sum i_j / s_j) / r$ zeros of order $r$. "
            "That is the Schwartz-Zippel bound, as in Theorem 2.3 of " THE_PAPER,
        [TLD_ZEROS_CLOSED_FORM] =
            "$\\prod s_j - \\prod (s_j - i_j / r)$ zeros of order $r$. That is the closed-form "
            "bound of Geil and Thomsen. Its hypotheses, which hold here, are in Theorem 2.4 "
            "of " THE_PAPER,
        [TLD_ZEROS_RECURSIVE] =
            "$D(i; r)$ zeros of order $r$. That is the recursive bound of Geil and Thomsen, in "
            "``Weighted Reed-Muller codes revisited''. In one variable, $D$ is $\\min(i_1 / r, "
            "s_1)$, rounded down. In $m$ it is the largest sum of $s_m$ values $D(i'; r - u)$ with "
            "$0 \\le u \\le r$ and $\\sum u \\le i_m$, where $i'$ lacks the last variable, and "
            "$D(i'; 0)$ counts all points"};
    tld_say(p, "\\emph{Zeros.} Order the monomials lexicographically, with $X_1$ largest. On a box "
               "with the sides $s_j$, a polynomial with the leading exponent $i$ has at most ");
    tld_say(p, bounds[c->bound == TLD_ZEROS_RELAXED ? TLD_ZEROS_RECURSIVE : c->bound]);
    tld_say(p, ". ");
    if (c->bound == TLD_ZEROS_RELAXED)
        tld_say(p, "By Jensen's inequality that sum is at most $s_m g(i_m / s_m)$, where $g$ is "
                   "the least concave majorant of those values as a function of $u$. To take this "
                   "in each variable, rounded down, gives the relaxed bound, which is used here. ");
    if (c->proof == TLD_PROOF_SET)
        tld_say(p, "If $X_j$ is never 0, a power of it has no zeros, and it may be inverted. So "
                   "there, $i_j$ may be "
                   "taken as the span of $X_j$ in the leading coefficient of the earlier "
                   "variables, and either "
                   "end of that span may lead. This is the bound from both ends. ");
    if (c->plan->slides)
        tld_say(p, "Its proof uses only that the leading coefficient has at most $i_j$ roots in "
                   "$X_j$, and a power of $X_j$ has none if $X_j$ is never 0. So in such a "
                   "variable, $i_j$ is lowered by the least $j$-th coordinate of a point of $I_0$ "
                   "with the same earlier coordinates. This is the fibre bound. ");
}

static void say_own(tld_prose *p, const tld_certificate *c)
{
    tld_say(
        p,
        "Let $Q$ be a combination of the given monomials $X^i Y^k$, and let $I_k$ hold their $i$.");
    say_layers(p, &c->fibres);
    tld_say(p, c->by_layers ? " Each $I_k$ plus an exponent of the code lies in $I_{k-1}$." : "");
    tld_say(p, " Let $U$ be the union of the $I_k$ plus $k$ exponents of the code. For the "
               "polynomial $f$ of any "
               "codeword, the exponents of $Q(X, f)$ then lie in $U$.");
}

static void say_nested(tld_prose *p, const tld_certificate *c)
{
    if (c->proof == TLD_PROOF_PYRAMID)
        tld_say(p,
                "Let $I_k$ hold the lattice points of $(\\lambda - k) P$, for $\\lambda = @Q$ and "
                "$0 \\le k \\le \\lambda$.",
                c->plan->lambda);
    else
        say_largest(p, c);
    tld_say(p,
            " Let $Q$ be a combination of the $X^i Y^k$ with $i$ in $I_k$. For the polynomial $f$ "
            "of any codeword, the exponents of $Q(X, f)$ then lie in $I_0$.");
}

void tld_say_index_set(tld_prose *p, const tld_certificate *c)
{
    int m = c->plan->image.m;
    const char *reach = c->proof == TLD_PROOF_SET ? "U" : "I_0";
    tld_say(p, "\\emph{Index set.} ");
    (c->proof == TLD_PROOF_SET ? say_own : say_nested)(p, c);
    tld_end_paragraph(p);

    say_bound(p, c);
    if (c->has_exponent) {
        tld_say(p, c->proof == TLD_PROOF_PYRAMID
                       ? "On $I_0$, the bound is at most its value at the point $"
                       : "On $I_0$, the bound is largest at the exponent $");
        for (int j = 0; j < m; j++)
            tld_say(p, "@s@Q", j ? "," : "(", c->exponent + j);
        tld_say(p, ")$, where it is $@Z < t$. ", c->zeros);
    } else {
        tld_say(p, "On $@s$, the bound is at most $@Z < t$. ", reach, c->zeros);
    }
    if (memcmp(c->inner, c->outer, m * sizeof *c->inner) != 0 && c->proof != TLD_PROOF_SIMPLEX)
        tld_say(p,
                "It is taken on the box around $S$, or on a box inside $S$ with the other points "
                "added, whichever gives less. ");
    tld_say(p, "So a polynomial on $@s$ with $t$ zeros of order $r$ in $S$ is 0.", reach);
}
