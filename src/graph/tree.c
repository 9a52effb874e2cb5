#include "graph/tree.h"

#include "base/memory.h"
#include "base/sort.h"

/* Breadth-first, so that parents come first. */
static int32_t *top_down(const int32_t *parent, int32_t count, const Groups *children) {
    int32_t *order = NEW(int32_t, count);
    while (parent[order[0]] >= 0)
        order[0]++;
    for (int32_t done = 0, found = 1; done < found; done++) {
        COPY(order + found, group_items(children, order[done]), group_size(children, order[done]));
        found += group_size(children, order[done]);
    }
    return order;
}

static void number_children(const Groups *children, int32_t node, const int32_t *size,
                            int32_t *number) {
    const int32_t *child = group_items(children, node), count = group_size(children, node);
    if (!count)
        return;
    int32_t largest = 0;
    for (int32_t i = 1; i < count; i++)
        if (size[child[i]] > size[child[largest]])
            largest = i;
    number[child[largest]] = number[node] + 1;
    for (int32_t i = 0, next = number[node] + 1 + size[child[largest]]; i < count; i++)
        if (i != largest) {
            number[child[i]] = next;
            next += size[child[i]];
        }
}

Tree tree_new(const int32_t *parent, int32_t count, int32_t *number) {
    Groups children = groups_new(parent, count, count);
    int32_t *order = top_down(parent, count, &children), *size = ints_filled(count, 1);
    for (int32_t i = count - 1; i > 0; i--)
        size[parent[order[i]]] += size[order[i]];
    Tree tree = {count, ints_filled(count, -1), NEW(int32_t, count), NEW(int32_t, count),
                 NEW(int32_t, count)};
    number[order[0]] = 0;
    for (int32_t i = 0; i < count; i++) {
        const int32_t old = order[i], node = number[old];
        number_children(&children, old, size, number);
        tree.size[node] = size[old];
        if (i == 0)
            continue;
        const int32_t above = tree.parent[node] = number[parent[old]];
        tree.depth[node] = tree.depth[above] + 1;
        tree.top[node] = node == above + 1 ? tree.top[above] : node;
    }
    free(size);
    free(order);
    groups_free(&children);
    return tree;
}

void tree_free(Tree *tree) {
    free(tree->parent);
    free(tree->depth);
    free(tree->size);
    free(tree->top);
    *tree = (Tree){0};
}

int32_t tree_toward(const Tree *tree, int32_t from, int32_t to) {
    if (!tree_is_ancestor(tree, from, to))
        return tree->parent[from];
    while (tree->top[to] != tree->top[from]) {
        if (tree->parent[tree->top[to]] == from)
            return tree->top[to];
        to = tree->parent[tree->top[to]];
    }
    return from + 1;
}

int32_t tree_distance(const Tree *tree, int32_t a, int32_t b) {
    return tree->depth[a] + tree->depth[b] - 2 * tree->depth[tree_lca(tree, a, b)];
}
