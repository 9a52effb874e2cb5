/* Allocation that never returns NULL. */
#pragma once

#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* The engine cannot print or exit, so the program that links it defines this. */
_Noreturn void out_of_memory(void);

/* Asks for huge pages if the block is large, and returns it; it may be NULL. Graphs are read at
 * random, and with ordinary pages that mostly waits for the page tables. */
void *with_huge_pages(void *block);

/* Zero-filled. */
void *memory_new(size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_resize(void *block, size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_clone(const void *block, size_t count, size_t size) __attribute__((returns_nonnull));
char *string_clone(const char *string) __attribute__((returns_nonnull));
int32_t *ints_filled(int32_t count, int32_t value) __attribute__((returns_nonnull));

#define NEW(type, count) ((type *)memory_new((size_t)(count), sizeof(type)))
#define CLONE(type, block, count) ((type *)memory_clone(block, (size_t)(count), sizeof(type)))
#define COPY(to, from, count) memmove(to, from, (size_t)(count) * sizeof *(to))
#define ZERO(block, count) memset(block, 0, (size_t)(count) * sizeof *(block))
#define COUNT_OF(array) ((int32_t)(sizeof(array) / sizeof *(array)))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, low, high) MAX(low, MIN(value, high))
#define SWAP(type, a, b)                                                                           \
    do {                                                                                           \
        type swapped = (a);                                                                        \
        (a) = (b);                                                                                 \
        (b) = swapped;                                                                             \
    } while (0)
