/* Stable sorting in linear time. To sort by several keys, sort by the least important first. */
#pragma once

#include <stdint.h>

/* 0, 1, ..., count-1, for the caller to free. */
int32_t *order_new(int32_t count);

/* Rearranges `order` so that key[order[i]] ascends. */
void order_by(int32_t *order, int32_t count, const double *key);

/* The same on a new order, for the caller to free. */
int32_t *order_of(const double *key, int32_t count);

void sort_ints(int32_t *items, int32_t count);

/* Items bucketed by key: group g is item[start[g]] .. item[start[g + 1] - 1], in rising order. */
typedef struct {
    int32_t *start, *item;
} Groups;

/* Items with a negative key are left out. */
Groups groups_new(const int32_t *key, int32_t count, int32_t group_count);
void groups_free(Groups *groups);

/* The groups' numbers, for the caller to free. */
int32_t *groups_largest_first(const Groups *groups, int32_t group_count);

static inline int32_t group_size(const Groups *groups, int32_t group) {
    return groups->start[group + 1] - groups->start[group];
}

static inline const int32_t *group_items(const Groups *groups, int32_t group) {
    return groups->item + groups->start[group];
}
