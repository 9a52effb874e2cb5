#include "base/memory.h"

void *memory_new(size_t count, size_t size) {
    void *block = calloc(count ? count : 1, size);
    if (!block)
        out_of_memory();
    return block;
}

void *memory_resize(void *block, size_t count, size_t size) {
    void *resized = reallocarray(block, count ? count : 1, size);
    if (!resized)
        out_of_memory();
    return resized;
}

void *memory_clone(const void *block, size_t count, size_t size) {
    void *clone = memory_resize(NULL, count, size);
    if (count)
        memcpy(clone, block, count * size);
    return clone;
}

char *string_clone(const char *string) {
    return CLONE(char, string, strlen(string) + 1);
}

int32_t *ints_filled(int32_t count, int32_t value) {
    int32_t *ints = NEW(int32_t, count);
    for (int32_t i = 0; i < count; i++)
        ints[i] = value;
    return ints;
}
