#include "graph/names.h"

#include "base/random.h"

/* FNV-1a, scrambled. Saved files hold this hash: it must not change. */
uint64_t hash_bytes(const char *bytes, size_t length) {
    uint64_t hash = 0xCBF29CE484222325U;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)bytes[i]) * 0x100000001B3U;
    return scramble(hash);
}

static const uint32_t LONG_NAME = 1U << 31, CACHED_SLOTS = 1 << 16;

static NameSlot key_of(const char *name, size_t length) {
    NameSlot key = {.hash = (uint32_t)hash_bytes(name, length) & ~LONG_NAME};
    memcpy(&key.head, name, MIN(length, sizeof key.head));
    key.hash |= length > sizeof key.head ? LONG_NAME : 0;
    return key;
}

static NameSlot *slot_of(const Names *names, const char *name, NameSlot key) {
    for (uint32_t at = key.hash;; at++) {
        NameSlot *slot = &names->slots[at & (names->slot_count - 1)];
        if (!slot->number ||
            (slot->hash == key.hash && slot->head == key.head &&
             (key.hash < LONG_NAME || strcmp(names_at(names, slot->number - 1), name) == 0)))
            return slot;
    }
}

static void grow(Names *names) {
    const uint32_t count = names->slot_count ? 2 * names->slot_count : 64;
    NameSlot *slots = NEW(NameSlot, count);
    for (uint32_t old = 0; old < names->slot_count; old++) {
        if (!names->slots[old].number)
            continue;
        uint32_t at = names->slots[old].hash;
        while (slots[at & (count - 1)].number)
            at++;
        slots[at & (count - 1)] = names->slots[old];
    }
    free(names->slots);
    names->slots = slots;
    names->slot_count = count;
}

int32_t names_intern(Names *names, const char *name) {
    if (2 * (uint32_t)names->offsets.count >= names->slot_count)
        grow(names);
    const size_t length = strlen(name);
    const NameSlot key = key_of(name, length);
    NameSlot *slot = slot_of(names, name, key);
    if (!slot->number) {
        PUSH(names->offsets, names->pool.length);
        text_add_bytes(&names->pool, name, length + 1);
        *slot = (NameSlot){key.head, key.hash, names->offsets.count};
    }
    return slot->number - 1;
}

void names_expect(const Names *names, const char *name) {
    if (names->slot_count > CACHED_SLOTS)
        __builtin_prefetch(
            &names->slots[key_of(name, strlen(name)).hash & (names->slot_count - 1)]);
}

int32_t names_find(const Names *names, const char *name) {
    if (!names->slot_count)
        return -1;
    return slot_of(names, name, key_of(name, strlen(name)))->number - 1;
}

Names names_clone(const Names *names) {
    Names clone = {.slot_count = names->slot_count};
    if (!names->slots)
        return clone;
    clone.slots = CLONE(NameSlot, names->slots, names->slot_count);
    text_add_bytes(&clone.pool, names->pool.bytes, names->pool.length);
    LIST_ASSIGN(clone.offsets, names->offsets);
    return clone;
}

void names_free(Names *names) {
    text_free(&names->pool);
    LIST_FREE(names->offsets);
    free(names->slots);
    *names = (Names){0};
}
