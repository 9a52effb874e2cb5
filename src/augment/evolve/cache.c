#include "augment/evolve/cache.h"

#include "augment/evolve/genome.h"

/* In all entries together. The dense genomes of a first population are not worth the memory. */
enum { MOST_GENES = 1 << 24 };

Cache cache_new(int32_t capacity) {
    return (Cache){.entries = NEW(CacheEntry, capacity + 1),
                   .buckets = NEW(int32_t, 2 * capacity + 1),
                   .capacity = capacity};
}

void cache_free(Cache *cache) {
    for (int32_t entry = 1; entry <= cache->count; entry++) {
        LIST_FREE(cache->entries[entry].genome);
        LIST_FREE(cache->entries[entry].missing);
    }
    free(cache->entries);
    free(cache->buckets);
}

static int32_t *bucket_of(const Cache *cache, uint64_t hash) {
    return &cache->buckets[hash % (uint64_t)(2 * cache->capacity + 1)];
}

static void dequeue(CacheEntry *entries, int32_t entry) {
    entries[entries[entry].newer].older = entries[entry].older;
    entries[entries[entry].older].newer = entries[entry].newer;
}

static void enqueue_as_newest(CacheEntry *entries, int32_t entry) {
    entries[entry].newer = 0;
    entries[entry].older = entries[0].older;
    entries[entries[0].older].newer = entry;
    entries[0].older = entry;
}

const Ints *cache_find(Cache *cache, const Ints *genome) {
    CacheEntry *entries = cache->entries;
    const uint64_t hash = genome_hash(genome);
    int32_t entry = *bucket_of(cache, hash);
    while (entry && (entries[entry].hash != hash || !genome_equals(&entries[entry].genome, genome)))
        entry = entries[entry].next_in_bucket;
    cache->lookups++;
    if (!entry)
        return NULL;
    cache->hits++;
    dequeue(entries, entry);
    enqueue_as_newest(entries, entry);
    return &entries[entry].missing;
}

static int32_t evict_oldest(Cache *cache) {
    const int32_t oldest = cache->entries[0].newer;
    int32_t *reference = bucket_of(cache, cache->entries[oldest].hash);
    while (*reference != oldest)
        reference = &cache->entries[*reference].next_in_bucket;
    *reference = cache->entries[oldest].next_in_bucket;
    dequeue(cache->entries, oldest);
    return oldest;
}

void cache_store(Cache *cache, const Ints *genome, const Ints *missing) {
    if (!cache->capacity || genome->count + missing->count > MOST_GENES / cache->capacity)
        return;
    const int32_t place = cache->count < cache->capacity ? ++cache->count : evict_oldest(cache);
    CacheEntry *entry = &cache->entries[place];
    LIST_ASSIGN(entry->genome, *genome);
    LIST_ASSIGN(entry->missing, *missing);
    entry->hash = genome_hash(genome);
    entry->next_in_bucket = *bucket_of(cache, entry->hash);
    *bucket_of(cache, entry->hash) = place;
    enqueue_as_newest(cache->entries, place);
}
