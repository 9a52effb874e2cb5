#include "base/memory.h"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

enum { LEAST_FOR_HUGE_PAGES = 4 << 20 };

/* It is only advice. It covers the block's whole mapping, which realloc can then still move. */
void *with_huge_pages(void *block) {
    const size_t bytes = malloc_usable_size(block);
    if (bytes >= LEAST_FOR_HUGE_PAGES) {
        const size_t lead = (uintptr_t)block % (size_t)getpagesize();
        madvise((char *)block - lead, lead + bytes, MADV_HUGEPAGE);
    }
    return block;
}

void *memory_new(size_t count, size_t size) {
    void *block = calloc(count ? count : 1, size);
    if (!block)
        out_of_memory();
    return with_huge_pages(block);
}

void *memory_resize(void *block, size_t count, size_t size) {
    void *resized = reallocarray(block, count ? count : 1, size);
    if (!resized)
        out_of_memory();
    return with_huge_pages(resized);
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
