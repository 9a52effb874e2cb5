/* A hash map from 64-bit keys to counts or indices. A zeroed map is empty. */
#pragma once

#include <stdint.h>

typedef struct {
    uint64_t *keys;
    int32_t *values; /* 0 stands for "absent" */
    uint64_t capacity, used;
} KeyMap;

int32_t key_map_get(const KeyMap *map, uint64_t key);

/* The key's value, made 0 if it is new; valid until the next insertion. */
int32_t *key_map_at(KeyMap *map, uint64_t key);
void key_map_free(KeyMap *map);

static inline uint64_t arc_key(int32_t from, int32_t to) {
    return (uint64_t)(uint32_t)from << 32 | (uint32_t)to;
}

static inline uint64_t pair_key(int32_t u, int32_t v) {
    return u < v ? arc_key(u, v) : arc_key(v, u);
}
