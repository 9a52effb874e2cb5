/* Distinct strings numbered in order of arrival. A zeroed table is empty. */
#pragma once

#include "base/text.h"

/* A name of up to eight bytes is all in its slot, so finding it reads nothing else. */
typedef struct {
    uint64_t head;  /* the first eight bytes */
    uint32_t hash;  /* its top bit is set if there are more */
    int32_t number; /* plus one; 0 in a free slot */
} NameSlot;

typedef struct {
    Text pool;
    LIST(size_t) offsets;
    NameSlot *slots;
    uint32_t slot_count;
} Names;

/* The name's number, new if need be. */
int32_t names_intern(Names *names, const char *name);

/* Starts to fetch the name's place in a large table, so that other work can overlap the wait. */
void names_expect(const Names *names, const char *name);

/* -1 if absent. */
int32_t names_find(const Names *names, const char *name);

/* Valid until the next name is added. */
static inline const char *names_at(const Names *names, int32_t number) {
    return names->pool.bytes + names->offsets.items[number];
}

Names names_clone(const Names *names);
void names_free(Names *names);

uint64_t hash_bytes(const char *bytes, size_t length);
