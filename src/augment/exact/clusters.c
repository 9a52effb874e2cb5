#include "augment/exact/clusters.h"

#include "base/union_find.h"

static void add_up_parallels(Links *edges) {
    KeyMap place = {0};
    int32_t count = 0;
    for (int32_t i = 0; i < edges->count; i++) {
        const Link edge = edges->items[i];
        int32_t *known = key_map_at(&place, pair_key(edge.u, edge.v));
        if (*known) {
            edges->items[*known - 1].cost += edge.cost;
            continue;
        }
        edges->items[count++] = edge;
        *known = count;
    }
    edges->count = count;
    key_map_free(&place);
}

static void merge_by_weight(const Links *edges, int32_t node_count, Clusters *clusters) {
    double *key = NEW(double, edges->count);
    for (int32_t i = 0; i < edges->count; i++)
        key[i] = -edges->items[i].cost;
    int32_t *order = order_of(key, edges->count), *cluster_of = order_new(node_count);
    UnionFind sets = union_find_new(node_count);
    for (int32_t i = 0; i < edges->count; i++) {
        const int32_t a = union_find_root(&sets, edges->items[order[i]].u),
                      b = union_find_root(&sets, edges->items[order[i]].v);
        if (!union_find_join(&sets, a, b))
            continue;
        clusters->parent[cluster_of[a]] = clusters->parent[cluster_of[b]] = clusters->count;
        cluster_of[union_find_root(&sets, a)] = clusters->count++;
    }
    for (int32_t i = 0; i < clusters->count; i++)
        clusters->parent[i] = clusters->parent[i] < 0 ? clusters->count : clusters->parent[i];
    union_find_free(&sets);
    free(cluster_of);
    free(order);
    free(key);
}

/* An edge lies within the first cluster that has both its ends, and all above that. */
static void weigh(const Links *edges, int32_t node_count, Clusters *clusters) {
    int32_t *number = NEW(int32_t, clusters->count + 1);
    Tree tree = tree_new(clusters->parent, clusters->count + 1, number);
    double *inner = NEW(double, tree.count);
    for (int32_t i = 0; i < edges->count; i++) {
        const Link edge = edges->items[i];
        inner[tree_lca(&tree, number[edge.u], number[edge.v])] += edge.cost;
        clusters->degree[edge.u] += edge.cost;
        clusters->degree[edge.v] += edge.cost;
    }
    for (int32_t i = 0; i < clusters->count; i++) {
        const int32_t above = clusters->parent[i];
        clusters->size[i] += i < node_count;
        clusters->inner[i] += inner[number[i]];
        clusters->size[above] += clusters->size[i];
        clusters->inner[above] += clusters->inner[i];
        clusters->degree[above] += clusters->degree[i];
    }
    free(inner);
    tree_free(&tree);
    free(number);
}

Clusters clusters_new(Links *edges, int32_t node_count) {
    const int32_t room = 2 * node_count + 1;
    Clusters clusters = {
        node_count,        ints_filled(room, -1), NEW(int32_t, room),      NEW(double, room),
        NEW(double, room), NEW(int32_t, room),    NEW(int32_t, node_count)};
    add_up_parallels(edges);
    merge_by_weight(edges, node_count, &clusters);
    weigh(edges, node_count, &clusters);
    int32_t *filled = NEW(int32_t, room);
    for (int32_t i = clusters.count - 1; i >= 0; i--) {
        const int32_t above = clusters.parent[i];
        clusters.first[i] = clusters.first[above] + filled[above];
        filled[above] += clusters.size[i];
        if (i < node_count)
            clusters.members[clusters.first[i]] = i;
    }
    free(filled);
    return clusters;
}

void clusters_free(Clusters *clusters) {
    free(clusters->parent);
    free(clusters->size);
    free(clusters->inner);
    free(clusters->degree);
    free(clusters->first);
    free(clusters->members);
}
