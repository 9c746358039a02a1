#include "sweep/blocks.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/program/files.h"
#include "base/program/memory.h"
#include "formats/write/output.h"

#define SUFFIX ".jsonl"
/* After an extension, neighbouring points lie in different blocks. */
#define OPEN_FILES 16

typedef struct {
    off_t offset;
    uint32_t length, number_in_file;
    uint32_t file;
    uint32_t older; /* the same point's copy before this one, counted from 1, or 0 */
} line;

typedef struct {
    size_t file_count, file_capacity, line_count, line_capacity;
    char **files;
    line *lines;
    uint32_t *newest; /* for each point, as `older`; NULL until the files are scanned */
    char *own;        /* the file that this process appends to, or NULL */
} block;

struct sweep_blocks {
    char *folder;
    size_t size;
    block *blocks;
    bool *has_single; /* a file of format 1 or 2 */
    struct {
        char *name;
        int flags, descriptor;
    } open[OPEN_FILES];
    size_t next_to_close;
};

sweep_blocks *sweep_blocks_new(const char *folder, size_t size)
{
    sweep_blocks *made = program_allocate(sizeof *made);
    program_text path;
    fprintf(program_text_open(&path), "%s/points", folder);
    made->folder = program_text_close(&path);
    made->size = size;
    made->blocks = program_allocate((size / SWEEP_BLOCK + 1) * sizeof *made->blocks);
    made->has_single = program_allocate(size + 1);
    return made;
}

static void close_file(sweep_blocks *B, size_t slot)
{
    if (B->open[slot].name)
        close(B->open[slot].descriptor);
    free(B->open[slot].name);
    B->open[slot].name = NULL;
}

static void forget(sweep_blocks *B)
{
    for (size_t slot = 0; slot < OPEN_FILES; slot++)
        close_file(B, slot);
    for (block *b = B->blocks; b <= B->blocks + B->size / SWEEP_BLOCK; b++) {
        for (size_t i = 0; i < b->file_count; i++)
            free(b->files[i]);
        free((void *)b->files);
        free(b->lines);
        free(b->newest);
        *b = (block){.own = b->own};
    }
    memset(B->has_single, false, B->size);
}

void sweep_blocks_free(sweep_blocks *blocks)
{
    if (!blocks)
        return;
    forget(blocks);
    for (size_t i = 0; i <= blocks->size / SWEEP_BLOCK; i++)
        free(blocks->blocks[i].own);
    free(blocks->blocks);
    free(blocks->has_single);
    free(blocks->folder);
    free(blocks);
}

static void add_file(sweep_blocks *B, const char *name)
{
    char *rest;
    size_t number = strtoull(name, &rest, 10), length = strlen(rest);
    if (name[0] < '0' || name[0] > '9' || number >= B->size)
        return;
    B->has_single[number] |= strcmp(rest, ".json") == 0;
    if (*rest != '-' || length < strlen(SUFFIX) ||
        strcmp(rest + length - strlen(SUFFIX), SUFFIX) != 0)
        return;
    block *b = &B->blocks[number / SWEEP_BLOCK];
    b->files = (char **)program_or_exit(
        tld_reserve((void *)b->files, &b->file_capacity, b->file_count + 1, sizeof *b->files));
    b->files[b->file_count++] = program_or_exit(strdup(name));
}

tld_status sweep_blocks_list(sweep_blocks *blocks, tld_error *err)
{
    forget(blocks);
    DIR *listing = opendir(blocks->folder);
    if (!listing)
        return errno == ENOENT ? TLD_OK : program_cannot("read", blocks->folder, err);
    for (const struct dirent *entry; (entry = readdir(listing)) != NULL;)
        add_file(blocks, entry->d_name);
    closedir(listing);
    return TLD_OK;
}

/* The file stays open for later calls. */
static tld_status open_file(int *descriptor, sweep_blocks *B, const char *name, int flags,
                            tld_error *err)
{
    char path[PATH_MAX];
    for (size_t slot = 0; slot < OPEN_FILES; slot++) {
        *descriptor = B->open[slot].descriptor;
        if (B->open[slot].name && B->open[slot].flags == flags &&
            strcmp(B->open[slot].name, name) == 0)
            return TLD_OK;
    }
    TLD_TRY(program_join(path, B->folder, name, err));
    *descriptor = open(path, flags | O_CLOEXEC);
    if (*descriptor < 0)
        return program_cannot("open", path, err);
    size_t slot = B->next_to_close++ % OPEN_FILES;
    close_file(B, slot);
    B->open[slot].name = program_or_exit(strdup(name));
    B->open[slot].flags = flags;
    B->open[slot].descriptor = *descriptor;
    return TLD_OK;
}

/* A line that does not start with a number of the block leaves some point missing. */
static void add_line(block *b, size_t first, const char *text, line found)
{
    static const char start[] = "{\"index\":";
    char *end;
    if (strncmp(text, start, strlen(start)) != 0)
        return;
    size_t place = strtoull(text + strlen(start), &end, 10) - first;
    if (*end != ',' || place >= SWEEP_BLOCK)
        return;
    b->lines =
        program_or_exit(tld_reserve(b->lines, &b->line_capacity, b->line_count + 1, sizeof found));
    found.older = b->newest[place];
    b->lines[b->line_count++] = found;
    b->newest[place] = (uint32_t)b->line_count;
}

/* A last line without its end is being written, or was torn by a kill. */
static tld_status scan_file(block *b, uint32_t file, const sweep_blocks *B, tld_error *err)
{
    char path[PATH_MAX], *text = NULL;
    TLD_TRY(program_join(path, B->folder, b->files[file], err));
    FILE *in = fopen(path, "re");
    if (!in)
        return program_cannot("read", path, err);
    line found = {.file = file};
    size_t room = 0;
    for (ssize_t length; (length = getline(&text, &room, in)) > 0; found.offset += length) {
        found.number_in_file++;
        found.length = (uint32_t)length;
        if (text[length - 1] == '\n')
            add_line(b, (size_t)(b - B->blocks) * SWEEP_BLOCK, text, found);
    }
    tld_status status = ferror(in) ? program_cannot("read", path, err) : TLD_OK;
    free(text);
    fclose(in);
    return status;
}

static int by_name(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static tld_status scan_block(block *b, const sweep_blocks *B, tld_error *err)
{
    b->newest = program_allocate(SWEEP_BLOCK * sizeof *b->newest);
    if (b->file_count > 1)
        qsort((void *)b->files, b->file_count, sizeof *b->files, by_name);
    for (uint32_t file = 0; file < b->file_count; file++)
        TLD_TRY(scan_file(b, file, B, err));
    return TLD_OK;
}

static tld_status read_line(sweep_copy *copy, sweep_blocks *B, const char *name, const line *l,
                            tld_error *err)
{
    int descriptor;
    TLD_TRY(open_file(&descriptor, B, name, O_RDONLY, err));
    snprintf(copy->place, sizeof copy->place, "line %u of %.300s/%.60s", l->number_in_file,
             B->folder, name);
    char *text = program_allocate(l->length);
    ssize_t length = pread(descriptor, text, l->length, l->offset);
    tld_status status = length < 0 ? program_cannot("read", copy->place, err) : TLD_OK;
    copy->exists = length >= 0;
    copy->json = copy->exists ? json_loadb(text, (size_t)length, 0, NULL) : NULL;
    free(text);
    return status;
}

static tld_status read_single(sweep_copy *copy, const sweep_blocks *B, size_t number,
                              tld_error *err)
{
    char name[32], path[PATH_MAX];
    snprintf(name, sizeof name, "%07zu.json", number);
    TLD_TRY(program_join(path, B->folder, name, err));
    snprintf(copy->place, sizeof copy->place, "%.300s", path);
    copy->exists = true;
    copy->json = json_load_file(path, 0, NULL);
    return TLD_OK;
}

tld_status sweep_blocks_read(sweep_copy *copy, sweep_blocks *blocks, size_t number, size_t which,
                             tld_error *err)
{
    block *b = &blocks->blocks[number / SWEEP_BLOCK];
    copy->exists = false;
    copy->json = NULL;
    TLD_TRY(b->newest ? TLD_OK : scan_block(b, blocks, err));
    for (uint32_t at = b->newest[number % SWEEP_BLOCK]; at > 0; at = b->lines[at - 1].older)
        if (which-- == 0)
            return read_line(copy, blocks, b->files[b->lines[at - 1].file], &b->lines[at - 1], err);
    return which == 0 && blocks->has_single[number] ? read_single(copy, blocks, number, err)
                                                    : TLD_OK;
}

static tld_status make_own(block *b, const sweep_blocks *B, tld_error *err)
{
    char name[64], path[PATH_MAX];
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    snprintf(name, sizeof name, "%07zu-%011ld%03ld-XXXXXX" SUFFIX,
             (size_t)(b - B->blocks) * SWEEP_BLOCK, (long)now.tv_sec, now.tv_nsec / 1000000);
    TLD_TRY(program_make_folder(B->folder, err));
    TLD_TRY(program_join(path, B->folder, name, err));
    int descriptor = program_make_unique(path, strlen(SUFFIX));
    if (descriptor < 0)
        return program_cannot("write in", B->folder, err);
    close(descriptor);
    b->own = program_or_exit(strdup(strrchr(path, '/') + 1));
    return TLD_OK;
}

/* A point is checked whenever it is read, so a crash of the machine may tear it: waiting for the
 * disk would take longer than computing it again. */
tld_status sweep_blocks_append(sweep_blocks *blocks, size_t number, json_t *json, tld_error *err)
{
    block *b = &blocks->blocks[number / SWEEP_BLOCK];
    int descriptor;
    TLD_TRY(b->own ? TLD_OK : make_own(b, blocks, err));
    TLD_TRY(open_file(&descriptor, blocks, b->own, O_WRONLY | O_APPEND, err));
    program_text text;
    tld_print(program_text_open(&text), json, TLD_AS_JSON);
    char *bytes = program_text_close(&text);
    ssize_t written = 0;
    for (size_t at = 0; written >= 0 && at < text.length; at += (size_t)written)
        written = write(descriptor, bytes + at, text.length - at);
    tld_status status = written < 0 ? program_cannot("write in", blocks->folder, err) : TLD_OK;
    free(bytes);
    return status;
}
