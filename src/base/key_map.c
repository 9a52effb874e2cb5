#include "base/key_map.h"

#include "base/memory.h"
#include "base/random.h"

/* Slots hold the complement of the key, so that a zeroed slot is free. */
static uint64_t slot_of(const KeyMap *map, uint64_t key) {
    uint64_t slot = scramble(key) & (map->capacity - 1);
    while (map->keys[slot] && map->keys[slot] != ~key)
        slot = (slot + 1) & (map->capacity - 1);
    return slot;
}

static void grow(KeyMap *map) {
    const uint64_t capacity = map->capacity ? 2 * map->capacity : 64;
    KeyMap larger = {NEW(uint64_t, capacity), NEW(int32_t, capacity), capacity, map->used};
    for (uint64_t old = 0; old < map->capacity; old++)
        if (map->keys[old]) {
            const uint64_t slot = slot_of(&larger, ~map->keys[old]);
            larger.keys[slot] = map->keys[old];
            larger.values[slot] = map->values[old];
        }
    SWAP(KeyMap, *map, larger);
    key_map_free(&larger);
}

int32_t key_map_get(const KeyMap *map, uint64_t key) {
    return map->capacity ? map->values[slot_of(map, key)] : 0;
}

int32_t *key_map_at(KeyMap *map, uint64_t key) {
    if (2 * map->used >= map->capacity)
        grow(map);
    const uint64_t slot = slot_of(map, key);
    map->used += !map->keys[slot];
    map->keys[slot] = ~key;
    return &map->values[slot];
}

void key_map_free(KeyMap *map) {
    free(map->keys);
    free(map->values);
    *map = (KeyMap){0};
}
