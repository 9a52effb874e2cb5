#include "base/heap.h"

#include "base/memory.h"

enum { ARITY = 4 };

Heap heap_new(int32_t capacity) {
    return (Heap){NEW(HeapEntry, capacity), NEW(int32_t, capacity), 0};
}

void heap_free(Heap *heap) {
    free(heap->entries);
    free(heap->place);
    *heap = (Heap){0};
}

void heap_clear(Heap *heap) {
    while (heap->count)
        heap->place[heap->entries[--heap->count].item] = 0;
}

static inline void put(Heap *heap, int32_t at, HeapEntry entry) {
    heap->entries[at] = entry;
    heap->place[entry.item] = at + 1;
}

void heap_lower(Heap *heap, int32_t item, double key) {
    int32_t at = heap->place[item] ? heap->place[item] - 1 : heap->count++;
    for (; at > 0 && key < heap->entries[(at - 1) / ARITY].key; at = (at - 1) / ARITY)
        put(heap, at, heap->entries[(at - 1) / ARITY]);
    put(heap, at, (HeapEntry){key, item});
}

HeapEntry heap_pop(Heap *heap) {
    const HeapEntry *entries = heap->entries, least = entries[0], last = entries[--heap->count];
    int32_t at = 0;
    for (int32_t first = 1; first < heap->count; first = ARITY * at + 1) {
        int32_t best = first;
        for (int32_t child = first + 1; child < MIN(first + ARITY, heap->count); child++)
            best = entries[child].key < entries[best].key ? child : best;
        if (entries[best].key >= last.key)
            break;
        put(heap, at, entries[best]);
        at = best;
    }
    put(heap, at, last);
    heap->place[least.item] = 0;
    return least;
}
