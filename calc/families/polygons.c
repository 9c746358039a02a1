/* The lattice polygons with k points, after Koelman. Each is a triangle of height 1, or comes from
 * one with k - 1 points by adding a point at lattice distance 1 from an edge. */
#include <toricld/families.h>

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/monitor.h"
#include "base/random.h"

/* No polygon of 30 points has more than 12 vertices, and its coordinates here are below 1000. */
#define MAX_VERTICES 14
/* A power of two that is more than twice the number of those polygons. */
#define SLOTS (1 << 18)

typedef struct {
    int32_t x, y;
} point;

/* The vertices go counterclockwise, and the unused ones are zero. */
typedef struct {
    int32_t count;
    point v[MAX_VERTICES];
} polygon;

/* Distinct polygons in normal form, with a hash table of their numbers from 1. */
typedef struct {
    size_t count, capacity;
    polygon *polygons;
    uint32_t *slots;
} level;

static point minus(point a, point b)
{
    return (point){a.x - b.x, a.y - b.y};
}

static int32_t cross(point a, point b)
{
    return a.x * b.y - a.y * b.x;
}

static int32_t dot(point a, point b)
{
    return a.x * b.x + a.y * b.y;
}

static int32_t floor_divide(int32_t a, int32_t b)
{
    return a / b - (a % b < 0);
}

static point vertex(const polygon *P, int i)
{
    return P->v[(i + 2 * P->count) % P->count];
}

/* A vector whose product with this one is the greatest common divisor of its coordinates. */
static point bezout(point a)
{
    if (a.y == 0)
        return (point){a.x < 0 ? -1 : 1, 0};
    point inner = bezout((point){a.y, a.x % a.y});
    return (point){inner.y, inner.x - a.x / a.y * inner.y};
}

/* An edge's lattice: `along` is its primitive direction, and `dual` has the product 1 with that. */
typedef struct {
    point along, dual;
} edge;

static edge edge_between(point from, point to)
{
    point whole = minus(to, from), dual = bezout(whole);
    int32_t length = dot(dual, whole);
    return (edge){{whole.x / length, whole.y / length}, dual};
}

/* The image with this vertex at 0, its neighbour on the positive x-axis, the polygon above that,
 * and its other neighbour at 0 <= x < y. A step of -1 mirrors it. */
static polygon stand_on(const polygon *P, int first, int step)
{
    point origin = vertex(P, first), last = minus(vertex(P, first - step), origin);
    edge e = edge_between(origin, vertex(P, first + step));
    int32_t shear = floor_divide(dot(e.dual, last), step * cross(e.along, last));
    polygon image = {.count = P->count};
    for (int i = 1; i < P->count; i++) {
        point p = minus(vertex(P, first + step * i), origin);
        int32_t y = step * cross(e.along, p);
        image.v[i] = (point){dot(e.dual, p) - shear * y, y};
    }
    return image;
}

static int by_vertices(const polygon *a, const polygon *b)
{
    int order = a->count - b->count;
    for (int i = 0; order == 0 && i < a->count; i++)
        order = a->v[i].x != b->v[i].x ? a->v[i].x - b->v[i].x : a->v[i].y - b->v[i].y;
    return order;
}

static polygon normal_form(const polygon *P)
{
    polygon least = stand_on(P, 0, 1);
    for (int i = 1; i < 2 * P->count; i++) {
        polygon other = stand_on(P, i / 2, i % 2 ? -1 : 1);
        if (by_vertices(&other, &least) < 0)
            least = other;
    }
    return least;
}

static bool insert(level *L, const polygon *P)
{
    polygon form = normal_form(P);
    uint64_t at = 0;
    for (int i = 1; i < form.count; i++)
        at = 1021 * (1021 * at + (uint64_t)form.v[i].x) + (uint64_t)form.v[i].y;
    for (at = tld_seed_derive(at, 0) % SLOTS; L->slots[at]; at = (at + 1) % SLOTS)
        if (by_vertices(&L->polygons[L->slots[at] - 1], &form) == 0)
            return true;
    polygon *polygons = tld_reserve(L->polygons, &L->capacity, L->count + 1, sizeof form);
    if (!polygons)
        return false;
    L->polygons = polygons;
    polygons[L->count++] = form;
    L->slots[at] = (uint32_t)L->count;
    return true;
}

/* The hull of P and a point outside it, from the lattice distances of that point inside each edge.
 */
static polygon with_point(const polygon *P, point added, const int32_t *heights)
{
    polygon hull = {0};
    for (int i = 0; i < P->count; i++) {
        int32_t before = heights[(i + P->count - 1) % P->count], after = heights[i];
        if (before > 0 || after > 0)
            hull.v[hull.count++] = P->v[i];
        if (before >= 0 && after < 0)
            hull.v[hull.count++] = added;
    }
    return hull;
}

/* A point adds no others just if it is at most 1 outside each edge. On the line just outside one
 * edge, the other edges leave an interval of such points. */
static bool extend_over(level *next, const polygon *P, const edge *edges, int i)
{
    point start = {P->v[i].x + edges[i].dual.y, P->v[i].y - edges[i].dual.x};
    int32_t low = INT32_MIN, high = INT32_MAX, first[MAX_VERTICES], slopes[MAX_VERTICES];
    for (int j = 0; j < P->count; j++) {
        first[j] = cross(edges[j].along, minus(start, P->v[j]));
        slopes[j] = cross(edges[j].along, edges[i].along);
        if (slopes[j] > 0)
            low = FLINT_MAX(low, -floor_divide(first[j] + 1, slopes[j]));
        else if (slopes[j] < 0)
            high = FLINT_MIN(high, floor_divide(first[j] + 1, -slopes[j]));
    }
    for (int32_t t = low; t <= high; t++) {
        int32_t heights[MAX_VERTICES];
        for (int j = 0; j < P->count; j++)
            heights[j] = first[j] + t * slopes[j];
        polygon larger = with_point(
            P, (point){start.x + t * edges[i].along.x, start.y + t * edges[i].along.y}, heights);
        if (!insert(next, &larger))
            return false;
    }
    return true;
}

static bool grow(level *next, const level *last, int k)
{
    memset(next->slots, 0, SLOTS * sizeof *next->slots);
    next->count = 0;
    bool done = insert(next, &(polygon){3, {{0, 0}, {k - 2, 0}, {0, 1}}});
    for (size_t number = 0; done && number < last->count && !tld_cancelled(); number++) {
        const polygon *P = &last->polygons[number];
        edge edges[MAX_VERTICES];
        for (int i = 0; i < P->count; i++)
            edges[i] = edge_between(P->v[i], vertex(P, i + 1));
        for (int i = 0; done && i < P->count; i++)
            done = extend_over(next, P, edges, i);
    }
    return done;
}

static int32_t highest(const polygon *P, point direction)
{
    int32_t most = INT32_MIN;
    for (int i = 0; i < P->count; i++)
        most = FLINT_MAX(most, dot(direction, P->v[i]));
    return most;
}

static int32_t lowest(const polygon *P, point direction)
{
    return -highest(P, (point){-direction.x, -direction.y});
}

static int32_t width(const polygon *P, point direction)
{
    return highest(P, direction) - lowest(P, direction);
}

/* The image under these two coordinates, in the corner, and counterclockwise from its least vertex.
 */
static polygon place(const polygon *P, point a, point b)
{
    polygon image = {.count = P->count};
    int first = 0, step = cross(a, b);
    for (int i = 1; i < P->count; i++) {
        point offset = minus(P->v[i], P->v[first]);
        if (dot(a, offset) < 0 || (dot(a, offset) == 0 && dot(b, offset) < 0))
            first = i;
    }
    for (int i = 0; i < P->count; i++) {
        point p = vertex(P, first + step * i);
        image.v[i] = (point){dot(a, p) - lowest(P, a), dot(b, p) - lowest(P, b)};
    }
    return image;
}

static int by_degree(const void *a, const void *b)
{
    int order = highest(a, (point){1, 1}) - highest(b, (point){1, 1});
    return order ? order : by_vertices(a, b);
}

/* Gauss's reduction finds the two directions of least width. The least degree is then that of one
 * of their four choices of sign. */
static polygon narrow(const polygon *P)
{
    point a = {1, 0}, b = {0, 1};
    for (bool swapped = true; swapped;) {
        for (int sign = -1; sign <= 1; sign += 2)
            for (point next;
                 next = (point){a.x + sign * b.x, a.y + sign * b.y}, width(P, next) < width(P, a);)
                a = next;
        point was = a;
        swapped = width(P, a) < width(P, b);
        a = swapped ? b : a;
        b = swapped ? was : b;
    }
    polygon best = place(P, a, b);
    for (int signs = 1; signs < 4; signs++) {
        polygon other =
            place(P, signs & 1 ? minus((point){0}, a) : a, signs & 2 ? minus((point){0}, b) : b);
        if (by_degree(&other, &best) < 0)
            best = other;
    }
    return best;
}

static tld_status add_level(tld_family *family, const level *L, tld_error *err)
{
    for (size_t i = 0; i < L->count; i++)
        L->polygons[i] = narrow(&L->polygons[i]);
    if (L->count > 0)
        qsort(L->polygons, L->count, sizeof *L->polygons, by_degree);
    for (const polygon *P = L->polygons; P < L->polygons + L->count; P++) {
        int64_t coords[2 * MAX_VERTICES];
        for (size_t i = 0; i < (size_t)P->count; i++) {
            coords[2 * i] = P->v[i].x;
            coords[2 * i + 1] = P->v[i].y;
        }
        TLD_TRY(tld_family_add(family, &(tld_points){2, (size_t)P->count, coords}, false, err));
    }
    return TLD_OK;
}

tld_status tld_family_add_polygons(tld_family *family, int k, tld_error *err)
{
    if (k < 3 || k > TLD_MAX_POLYGON_POINTS)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "polygons are listed with 3 to %d lattice points",
                        TLD_MAX_POLYGON_POINTS);
    uint32_t *slots = tld_allocate(SLOTS, sizeof *slots);
    level levels[2] = {{.slots = slots}, {.slots = slots}};
    TLD_STAGE(stage, "polygons");
    bool done = slots != NULL;
    for (int size = 3; done && size <= k; size++)
        done =
            grow(&levels[size % 2], &levels[(size + 1) % 2], size) && tld_advance(&stage, size, k);
    tld_status status = done ? add_level(family, &levels[k % 2], err) : TLD_FAIL_MEMORY(err);
    free(levels[0].polygons);
    free(levels[1].polygons);
    free(slots);
    return tld_unless_cancelled(status, err);
}
