/* The orders of the variables that are worth trying on a view. */
#include "base/random.h"
#include "calc/radius/setting.h"

/* The next order of the variables from `first` on, lexicographically; false after the last. */
static bool next_order(int *order, int first, int m)
{
    int i = m - 2, j = m - 1;
    while (i >= first && order[i] > order[i + 1])
        i--;
    if (i < first)
        return false;
    while (order[j] < order[i])
        j--;
    for (int last = m; i < j; j = last) {
        int held = order[i];
        order[i++] = order[j];
        order[j] = held;
        last--;
    }
    return true;
}

/* A hash of the exponents and the sides with the coordinates in this order. */
static uint64_t signature(const tld_view *view, const int *order, int count)
{
    const tld_domain *domain = &view->domain;
    const tld_points *points = view->exponents.count ? &view->exponents : &view->P->vertices;
    uint64_t sides = 0, sum = 0;
    for (int j = 0; j < count; j++)
        sides = tld_seed_derive(tld_seed_derive(sides, domain->outer[order[j]]),
                                domain->inner[order[j]]);
    for (size_t i = 0; i < points->count; i++) {
        uint64_t hash = sides;
        for (int j = 0; j < count; j++)
            hash = tld_seed_derive(hash, points->coords[i * points->m + order[j]]);
        sum += hash;
    }
    return sum;
}

/* An order that does not depend on the one given, unless two coordinates look alike. */
static void canonical_order(int *order, const tld_view *view)
{
    uint64_t keys[TLD_MAX_DIM];
    for (int j = 0; j < view->P->m; j++) {
        int at = j;
        keys[j] = signature(view, &j, 1);
        for (; at > 0 && keys[order[at - 1]] > keys[j]; at--)
            order[at] = order[at - 1];
        order[at] = j;
    }
}

uint64_t tld_view_list_orders(tld_view *view, int moved)
{
    int m = view->P->m, canonical[TLD_MAX_DIM] = {0}, places[TLD_MAX_DIM] = {0};
    uint64_t seen[TLD_MAX_ORDERS], least = UINT64_MAX;
    canonical_order(canonical, view);
    for (int j = 0; j < m; j++)
        view->orders[0][j] = places[j] = j;
    seen[0] = signature(view, places, m);
    view->order_count = 1;
    do {
        int *order = view->orders[view->order_count];
        for (int j = 0; j < m; j++)
            order[j] = canonical[places[j]];
        uint64_t own = seen[view->order_count] = signature(view, order, m);
        size_t first = 0;
        while (seen[first] != own)
            first++;
        view->order_count += first == view->order_count;
        least = FLINT_MIN(least, own);
    } while (next_order(places, FLINT_MAX(0, m - moved), m));
    return least;
}

/* The first has X_1 last, and so needs no fibre to be taken apart. */
void tld_view_list_every_order(tld_view *view)
{
    int m = view->P->m, places[TLD_MAX_DIM] = {0};
    for (int j = 0; j < m; j++)
        places[j] = j;
    view->order_count = 0;
    do {
        for (int j = 0; j < m; j++)
            view->orders[view->order_count][j] = (places[j] + 1) % m;
        view->order_count++;
    } while (next_order(places, FLINT_MAX(0, m - 4), m));
}
