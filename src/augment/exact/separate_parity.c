/* Covers, and their parity. The row for a set S with an odd number of tree edges leaving it is
 * violated if those edges' slack, plus the x of the links leaving S, is below 1. */
#include "augment/exact/clusters.h"
#include "augment/exact/separation.h"

#include <math.h>

enum { LARGEST_SET = 3000, MOST_EDGES = 301 };

double *edge_loads(const Model *model) {
    const Tree *tree = &model->cover->tree;
    double *load = NEW(double, tree->count);
    for (int32_t i = 0; i < model->columns.count; i++) {
        const Column *column = &model->columns.items[i];
        if (column->x == 0)
            continue;
        load[column->span.a] += column->x;
        load[column->span.b] += column->x;
        load[tree_lca(tree, column->span.a, column->span.b)] -= 2 * column->x;
    }
    for (int32_t edge = tree->count - 1; edge > 0; edge--)
        load[tree->parent[edge]] += load[edge];
    return load;
}

int32_t separate_covers(Model *model, const double *load, double tolerance) {
    int32_t found = 0;
    for (int32_t edge = 1; edge < model->cover->tree.count; edge++)
        if (load[edge] < 1 - tolerance)
            found += rows_add(&model->rows, &(Term){edge, 1}, 1, 1) >= 0;
    return found;
}

static Clusters cluster_support(const Model *model, const double *load) {
    const Tree *tree = &model->cover->tree;
    Links edges = {0};
    for (int32_t edge = 1; edge < tree->count; edge++)
        if (load[edge] > 1 + 1e-6)
            PUSH(edges, (Link){edge, tree->parent[edge], load[edge] - 1, 0});
    for (int32_t i = 0; i < model->columns.count; i++) {
        const Column *column = &model->columns.items[i];
        if (column->x > 1e-6)
            PUSH(edges, (Link){column->span.a, column->span.b, column->x, 0});
    }
    const Clusters clusters = clusters_new(&edges, tree->count);
    LIST_FREE(edges);
    return clusters;
}

static void list_leaving(const Tree *tree, const Clusters *clusters, int32_t cluster,
                         Terms *leaving) {
    leaving->count = 0;
    for (int32_t i = 0; i < clusters->size[cluster]; i++) {
        const int32_t node = clusters->members[clusters->first[cluster] + i];
        if (node > 0 && !cluster_has(clusters, cluster, tree->parent[node]))
            PUSH(*leaving, (Term){node, 1});
        for (int32_t child = node + 1; child < node + tree->size[node]; child += tree->size[child])
            if (!cluster_has(clusters, cluster, child))
                PUSH(*leaving, (Term){child, 1});
    }
}

int32_t separate_parity(Model *model, const double *load, double tolerance) {
    const Tree *tree = &model->cover->tree;
    Clusters clusters = cluster_support(model, load);
    bool *odd = NEW(bool, clusters.count + 1);
    double *within = NEW(double, clusters.count + 1); /* the greatest violation found inside it */
    for (int32_t edge = 1; edge < tree->count; edge++) {
        odd[edge] ^= true;
        odd[tree->parent[edge]] ^= true;
    }
    Terms leaving = {0};
    int32_t found = 0;
    for (int32_t cluster = 0; cluster < clusters.count; cluster++) {
        const double violation = (1 - clusters.degree[cluster] + 2 * clusters.inner[cluster]) / 2;
        if (odd[cluster] && violation > within[cluster] + tolerance &&
            clusters.size[cluster] <= LARGEST_SET) {
            list_leaving(tree, &clusters, cluster, &leaving);
            if (leaving.count > 1 && leaving.count <= MOST_EDGES) {
                found += rows_add(&model->rows, leaving.items, leaving.count, 2) >= 0;
                within[cluster] = violation;
            }
        }
        odd[clusters.parent[cluster]] ^= odd[cluster];
        within[clusters.parent[cluster]] = fmax(within[clusters.parent[cluster]], within[cluster]);
    }
    LIST_FREE(leaving);
    free(within);
    free(odd);
    clusters_free(&clusters);
    return found;
}
