/* The files in points/, which hold a JSON object for each finished point, under its number.
 *
 * A block is a run of SWEEP_BLOCK numbers. Each process that finishes points of a block appends
 * them, one a line, to a file of its own, FIRST-TIME-RANDOM.jsonl. So writers need no locks, a kill
 * tears at most one line, and a reader opens only the blocks that it asks for. Formats 1 and 2 had
 * a file NUMBER.json for each point; those are read too. A point may thus have several copies. */
#ifndef SWEEP_BLOCKS_H
#define SWEEP_BLOCKS_H

#include <stdbool.h>

#include <jansson.h>

#include <toricld/error.h>

#define SWEEP_BLOCK 500

typedef struct sweep_blocks sweep_blocks;

/* For the numbers below `size`. The folder need not exist. */
sweep_blocks *sweep_blocks_new(const char *folder, size_t size);
void sweep_blocks_free(sweep_blocks *blocks);
/* Reads see the files as they were at the last call of this. */
tld_status sweep_blocks_list(sweep_blocks *blocks, tld_error *err);

typedef struct {
    bool exists;
    json_t *json; /* NULL if it is no JSON; the caller releases it */
    char place[400];
} sweep_copy;

/* Gives copy number `which` of a point, from 0 and the newest first. */
tld_status sweep_blocks_read(sweep_copy *copy, sweep_blocks *blocks, size_t number, size_t which,
                             tld_error *err);
/* The object's first member must be "index", with the number. */
tld_status sweep_blocks_append(sweep_blocks *blocks, size_t number, json_t *json, tld_error *err);

#endif
