/* Khuller and Thurimella: Approximation Algorithms for Graph Augmentation. */
#include "augment/approx/rooted.h"

/* The lowest common ancestor under another root. Two of these three are always the same. */
static int32_t lca_under(const Tree *tree, int32_t root, Span span) {
    return tree_lca(tree, span.a, span.b) ^ tree_lca(tree, span.a, root) ^
           tree_lca(tree, span.b, root);
}

/* An arc down from a cut-node starts at its child instead, or it would lead through the very node
 * that may fail. The arcs across are then the only way from one of its branches to another. */
static void add_arcs_to(Rooted *rooted, int32_t link, int32_t top, int32_t end, int32_t other) {
    const CoverTree *cover = rooted->cover;
    const bool by_vertex = rooted->reduced->search->instance->problem == PROBLEM_VERTEX;
    add_link_arc(rooted, cover->is_cut[top] ? tree_toward(&cover->tree, top, end) : top, end, link);
    if (by_vertex && top != end && top != other)
        add_link_arc(rooted, other, end, link);
}

void add_kt_arcs(Rooted *rooted) {
    for (int32_t link = 0; link < rooted->reduced->links.count; link++) {
        const Span span = rooted->reduced->reduction.spans.items[link];
        const int32_t top = lca_under(&rooted->cover->tree, rooted->root, span);
        add_arcs_to(rooted, link, top, span.a, span.b);
        add_arcs_to(rooted, link, top, span.b, span.a);
    }
}

static void from_root(Rooted *rooted) {
    add_kt_arcs(rooted);
    offer_first_branching(rooted);
}

static bool run(Search *search, Error *error) {
    (void)error;
    approximate(search, &(RootedMethod){from_root});
    return true;
}

static const Parameter parameters[] = {ROOTED_PARAMETERS(ROOTS_ALL), {0}};

const Algorithm kt_algorithm = {.name = "kt",
                                .title = "the 2-approximation of Khuller and Thurimella",
                                .solves = {true, true},
                                .time = 60,
                                .parameters = parameters,
                                .ignores_seed = tries_all_roots,
                                .run = run};
