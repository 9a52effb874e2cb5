/* The genomes evaluated most recently, in a hash table that is also a queue by last use. */
#pragma once

#include "base/list.h"

typedef struct {
    Ints genome;
    uint64_t hash;
    Ints missing; /* the links that repair adds; empty if it is feasible */

    int32_t next_in_bucket, newer, older; /* 0 for none */
} CacheEntry;

typedef struct {
    CacheEntry *entries; /* entry 0 closes the queue to a ring */
    int32_t *buckets;
    int32_t count, capacity;
    int64_t lookups, hits;
} Cache;

/* With capacity 0 it remembers nothing. */
Cache cache_new(int32_t capacity);
void cache_free(Cache *cache);

/* What was stored for the genome, or NULL. Valid until the next one is stored. */
const Ints *cache_find(Cache *cache, const Ints *genome);

/* The genome must be new to it. If it is full, the least recently used makes room. */
void cache_store(Cache *cache, const Ints *genome, const Ints *missing);
