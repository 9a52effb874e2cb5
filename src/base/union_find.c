#include "base/union_find.h"

#include "base/memory.h"

UnionFind union_find_new(int32_t count) {
    return (UnionFind){ints_filled(count, -1), count};
}

void union_find_reset(UnionFind *sets, int32_t count) {
    for (int32_t i = 0; i < count; i++)
        sets->parent[i] = -1;
    sets->sets = count;
}

void union_find_free(UnionFind *sets) {
    free(sets->parent);
    *sets = (UnionFind){0};
}

void union_find_attach(UnionFind *sets, int32_t root, int32_t staying) {
    sets->parent[staying] += sets->parent[root];
    sets->parent[root] = staying;
    sets->sets--;
}

bool union_find_join(UnionFind *sets, int32_t a, int32_t b) {
    a = union_find_root(sets, a);
    b = union_find_root(sets, b);
    if (a == b)
        return false;
    if (sets->parent[a] > sets->parent[b])
        SWAP(int32_t, a, b);
    union_find_attach(sets, b, a);
    return true;
}

void union_find_label(UnionFind *sets, int32_t count, int32_t *label) {
    for (int32_t i = 0; i < count; i++)
        label[i] = -1;
    for (int32_t i = 0, next = 0; i < count; i++) {
        const int32_t root = union_find_root(sets, i);
        if (label[root] < 0)
            label[root] = next++;
        label[i] = label[root];
    }
}
