/* A priority queue of the items 0..capacity-1, each in it at most once, whose keys can be lowered.
 * It is a 4-ary heap: a sift down reads one cache line at each level. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    double key;
    int32_t item;
} HeapEntry;

typedef struct {
    HeapEntry *entries; /* the least is first */
    int32_t *place;     /* by item: its entry plus one; 0 if it is not in the heap */
    int32_t count;
} Heap;

Heap heap_new(int32_t capacity);
void heap_free(Heap *heap);

/* Takes time for the items still in it, not for its capacity. */
void heap_clear(Heap *heap);

/* Adds the item, or lowers its key; the key must not be above its present one. */
void heap_lower(Heap *heap, int32_t item, double key);

/* The heap must not be empty. */
HeapEntry heap_pop(Heap *heap);
