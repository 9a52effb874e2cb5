/* Frederickson and Jájá: Approximation Algorithms for Several Graph Augmentation Problems.
 * Every pair of blocks gets arcs at its distance: the cost of the cheapest link whose span has
 * both on it. That takes O(n²) time and space. */
#include "augment/approx/rooted.h"

/* About 250 MB of arcs. */
enum { MOST_NODES = 2500, NO_LINK = INT32_MAX };

/* A link from `end` to a node also spans every node on the way. Lower numbers are cheaper. */
static void pull_towards(const Tree *tree, int32_t end, int32_t *row) {
    for (int32_t node = tree->count - 1; node > 0; node--)
        if (!tree_is_ancestor(tree, node, end))
            row[tree->parent[node]] = MIN(row[tree->parent[node]], row[node]);
    for (int32_t node = 1; node <= end; node++)
        if (tree_is_ancestor(tree, node, end))
            row[node] = MIN(row[node], row[tree->parent[node]]);
}

/* By pair of tree nodes, the link behind their distance: spans are shortened at one end, and after
 * transposing at the other. */
static int32_t *cheapest_spanning(const Tree *tree, const Span *spans, int32_t link_count) {
    const int32_t n = tree->count;
    int32_t *table = ints_filled(n * n, NO_LINK);
    for (int32_t link = link_count - 1; link >= 0; link--)
        table[spans[link].a * n + spans[link].b] = table[spans[link].b * n + spans[link].a] = link;
    for (int32_t end = 0; end < n; end++)
        pull_towards(tree, end, table + end * n);
    for (int32_t a = 0; a < n; a++)
        for (int32_t b = 0; b < a; b++)
            SWAP(int32_t, table[a * n + b], table[b * n + a]);
    for (int32_t end = 0; end < n; end++)
        pull_towards(tree, end, table + end * n);
    return table;
}

/* The blocks around a cut-node serve as the star of dummy nodes that replaces it. */
static void add_distance_arcs(Rooted *rooted) {
    const CoverTree *cover = rooted->cover;
    const int32_t n = cover->tree.count;
    int32_t *table = cheapest_spanning(&cover->tree, rooted->reduced->reduction.spans.items,
                                       rooted->reduced->links.count);
    for (int32_t head = 0; head < n; head++)
        for (int32_t tail = 0; tail < n && !cover->is_cut[head]; tail++)
            if (!cover->is_cut[tail] && table[head * n + tail] != NO_LINK)
                add_link_arc(rooted, tail, head, table[head * n + tail]);
    free(table);
}

static void from_root(Rooted *rooted) {
    Search *search = rooted->reduced->search;
    if (rooted->cover->tree.count <= MOST_NODES) {
        add_distance_arcs(rooted);
    } else {
        add_kt_arcs(rooted);
        if (!search->evaluations)
            text_add(&search->notes,
                     "Over %d tree nodes are too many for a table of distances: it used the arcs "
                     "of kt.\n",
                     MOST_NODES);
    }
    offer_first_branching(rooted);
}

static bool run(Search *search, Error *error) {
    (void)error;
    approximate(search, &(RootedMethod){from_root});
    return true;
}

static const Parameter parameters[] = {ROOTED_PARAMETERS(ROOTS_ONE), {0}};

const Algorithm fj_algorithm = {.name = "fj",
                                .title = "the 2-approximation of Frederickson and Jájá",
                                .solves = {true, true},
                                .time = 60,
                                .parameters = parameters,
                                .ignores_seed = tries_all_roots,
                                .run = run};
