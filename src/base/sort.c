#include "base/sort.h"

#include "base/memory.h"

enum { SHORT_LIST = 48, RADIX = 256 };

typedef struct {
    uint64_t key;
    int32_t item;
} Keyed;

int32_t *order_new(int32_t count) {
    int32_t *order = NEW(int32_t, count);
    for (int32_t i = 0; i < count; i++)
        order[i] = i;
    return order;
}

/* Bits that compare as unsigned numbers in the order of the doubles. */
static uint64_t ordered_bits(double value) {
    uint64_t bits = 0;
    value += 0.0;
    memcpy(&bits, &value, sizeof bits);
    return bits >> 63 ? ~bits : bits | UINT64_C(1) << 63;
}

static void scatter(const Keyed *from, Keyed *to, int32_t count, int shift) {
    int32_t start[RADIX + 1] = {0};
    for (int32_t i = 0; i < count; i++)
        start[(from[i].key >> shift) % RADIX + 1]++;
    for (int digit = 0; digit < RADIX; digit++)
        start[digit + 1] += start[digit];
    for (int32_t i = 0; i < count; i++)
        to[start[(from[i].key >> shift) % RADIX]++] = from[i];
}

static void insert_by(int32_t *order, int32_t count, const double *key) {
    for (int32_t i = 1; i < count; i++)
        for (int32_t j = i; j > 0 && key[order[j - 1]] > key[order[j]]; j--)
            SWAP(int32_t, order[j - 1], order[j]);
}

void order_by(int32_t *order, int32_t count, const double *key) {
    if (count <= SHORT_LIST) {
        insert_by(order, count, key);
        return;
    }
    Keyed *from = NEW(Keyed, count), *to = NEW(Keyed, count);
    uint64_t varying = 0;
    for (int32_t i = 0; i < count; i++) {
        from[i] = (Keyed){ordered_bits(key[order[i]]), order[i]};
        varying |= from[i].key ^ from[0].key;
    }
    for (int shift = 0; shift < 64; shift += 8)
        if ((varying >> shift) % RADIX) {
            scatter(from, to, count, shift);
            SWAP(Keyed *, from, to);
        }
    for (int32_t i = 0; i < count; i++)
        order[i] = from[i].item;
    free(from);
    free(to);
}

int32_t *order_of(const double *key, int32_t count) {
    int32_t *order = order_new(count);
    order_by(order, count, key);
    return order;
}

static int compare_ints(const void *left, const void *right) {
    const int32_t a = *(const int32_t *)left, b = *(const int32_t *)right;
    return (a > b) - (a < b);
}

void sort_ints(int32_t *items, int32_t count) {
    if (count > 1)
        qsort(items, (size_t)count, sizeof *items, compare_ints);
}

Groups groups_new(const int32_t *key, int32_t count, int32_t group_count) {
    Groups groups = {NEW(int32_t, group_count + 2), NEW(int32_t, count)};
    for (int32_t i = 0; i < count; i++)
        if (key[i] >= 0)
            groups.start[key[i] + 2]++;
    for (int32_t group = 0; group < group_count; group++)
        groups.start[group + 2] += groups.start[group + 1];
    for (int32_t i = 0; i < count; i++)
        if (key[i] >= 0)
            groups.item[groups.start[key[i] + 1]++] = i;
    return groups;
}

int32_t *groups_largest_first(const Groups *groups, int32_t group_count) {
    double *key = NEW(double, group_count);
    for (int32_t group = 0; group < group_count; group++)
        key[group] = -group_size(groups, group);
    int32_t *order = order_of(key, group_count);
    free(key);
    return order;
}

void groups_free(Groups *groups) {
    free(groups->start);
    free(groups->item);
    *groups = (Groups){0};
}
