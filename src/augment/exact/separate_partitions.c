/* For any partition of a cut-node's sides into p parts, p - 1 links must join different parts. */
#include "augment/exact/clusters.h"
#include "augment/exact/separation.h"
#include "augment/hubs.h"

/* Each row of a large hub is dense, so their number is limited. */
enum { MOST_TERMS_AT_ONCE = 100000 };

static int32_t add_partition(Model *model, const Ints *sides, UnionFind *parts) {
    int32_t *label = NEW(int32_t, sides->count);
    Term *terms = NEW(Term, sides->count);
    union_find_label(parts, sides->count, label);
    for (int32_t side = 0; side < sides->count; side++)
        terms[side] = (Term){sides->items[side], label[side] + 1};
    const bool added =
        parts->sets > 1 && rows_add(&model->rows, terms, sides->count, PARTITION) >= 0;
    free(terms);
    free(label);
    return added;
}

/* The parts are the largest of the clusters from `first` to before `end`, and single sides. */
static int32_t add_clusters(Model *model, const Ints *sides, const Clusters *clusters,
                            int32_t first, int32_t end) {
    UnionFind parts = union_find_new(sides->count);
    for (int32_t cluster = first; cluster < end; cluster++) {
        const int32_t *members = clusters->members + clusters->first[cluster];
        for (int32_t i = 1; clusters->parent[cluster] >= end && i < clusters->size[cluster]; i++)
            union_find_join(&parts, members[0], members[i]);
    }
    const int32_t added = add_partition(model, sides, &parts);
    union_find_free(&parts);
    return added;
}

/* Merging a cluster of s sides lowers the need by s - 1, and the supply by its inner weight. So
 * the most violated partition merges the clusters with the greatest surplus of the latter. */
static int32_t separate_at(Model *model, const Ints *sides, Links *passing, double tolerance) {
    const double unmerged = sides->count - 1 - links_cost(passing);
    if (sides->count == 3 && unmerged <= tolerance)
        return 0;
    Clusters clusters = clusters_new(passing, sides->count);
    double *best_below = NEW(double, clusters.count + 1);
    UnionFind parts = union_find_new(sides->count);
    int32_t found = 0;
    for (int32_t cluster = sides->count;
         cluster < clusters.count && clusters.size[cluster] < sides->count; cluster++) {
        const double surplus = clusters.inner[cluster] - (clusters.size[cluster] - 1);
        const bool gains = surplus > best_below[cluster] + tolerance;
        if (gains && unmerged + surplus > tolerance && found * sides->count < MOST_TERMS_AT_ONCE)
            found += add_clusters(model, sides, &clusters, cluster, cluster + 1);
        const int32_t *members = clusters.members + clusters.first[cluster];
        for (int32_t i = 1; surplus > best_below[cluster] - 1e-9 && i < clusters.size[cluster]; i++)
            union_find_join(&parts, members[0], members[i]);
        best_below[clusters.parent[cluster]] += MAX(surplus, best_below[cluster]);
    }
    const int32_t whole =
        clusters.size[clusters.count - 1] == sides->count ? clusters.count - 1 : clusters.count;
    if (unmerged + best_below[whole] > tolerance)
        found += add_partition(model, sides, &parts);
    if (whole == clusters.count)
        found += add_clusters(model, sides, &clusters, sides->count, clusters.count);
    union_find_free(&parts);
    free(best_below);
    clusters_free(&clusters);
    return found;
}

int32_t separate_partitions(Model *model, double tolerance) {
    Hubs hubs = hubs_new(model->cover, 3);
    for (int32_t i = 0; hubs.all.count && i < model->columns.count; i++)
        if (model->columns.items[i].x > 1e-7)
            hubs_add(&hubs, i, model->columns.items[i].span);
    Links passing = {0};
    int32_t found = 0;
    for (int32_t i = 0; i < hubs.all.count; i++) {
        const Hub *hub = &hubs.all.items[i];
        passing.count = 0;
        for (int32_t at = 0; at < hub->passages.count; at++) {
            const Passage passage = hub->passages.items[at];
            PUSH(passing, (Link){passage.a, passage.b, model->columns.items[passage.link].x, 0});
        }
        found += separate_at(model, &hub->edges, &passing, tolerance);
    }
    LIST_FREE(passing);
    hubs_free(&hubs);
    return found;
}

/* Kruskal's partitions at each rise in cost are an optimal dual solution of the spanning tree. */
void add_spanning_rows(Model *model, const Ints *sides, const Links *joins) {
    UnionFind parts = union_find_new(sides->count);
    const int32_t stride = 1 + (int32_t)((int64_t)sides->count * joins->count / MOST_TERMS_AT_ONCE);
    for (int32_t i = 0, last = -stride; i < joins->count; i++) {
        if (i >= last + stride && (i == 0 || joins->items[i].cost > joins->items[i - 1].cost)) {
            add_partition(model, sides, &parts);
            last = i;
        }
        union_find_join(&parts, joins->items[i].u, joins->items[i].v);
    }
    union_find_free(&parts);
}
