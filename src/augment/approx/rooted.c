#include "augment/approx/rooted.h"

#include "base/random.h"

void add_link_arc(Rooted *rooted, int32_t tail, int32_t head, int32_t link) {
    if (tail != head)
        PUSH(rooted->arcs, (Arc){tail, head, link, rooted->reduced->links.items[link].cost});
}

static void prune(Coverage *coverage, Ints *chosen) {
    coverage_clear(coverage);
    for (int32_t i = 0; i < chosen->count; i++)
        coverage_add(coverage, chosen->items[i]);
    for (int32_t i = chosen->count - 1; i >= 0; i--)
        if (!coverage_needs(coverage, chosen->items[i]))
            coverage_remove(coverage, chosen->items[i]);
    LIST_ASSIGN(*chosen, coverage->chosen);
}

/* Each once, cheapest first. */
static void list_links(const Branching *branching, const Arcs *arcs, Ints *links) {
    links->count = 0;
    for (int32_t node = 0; node < branching->node_count; node++)
        if (branching->entering[node] >= 0 && arcs->items[branching->entering[node]].link >= 0)
            PUSH(*links, arcs->items[branching->entering[node]].link);
    sort_ints(links->items, links->count);
    int32_t count = 0;
    for (int32_t i = 0; i < links->count; i++)
        if (!count || links->items[i] != links->items[count - 1])
            links->items[count++] = links->items[i];
    links->count = count;
}

/* The links cover everything, so there is a branching. */
void offer_branching(Rooted *rooted) {
    branching_find(&rooted->branching, &rooted->arcs, rooted->root);
    rooted->reduced->search->evaluations++;
    list_links(&rooted->branching, &rooted->arcs, &rooted->chosen);
    if (rooted->prunes)
        prune(&rooted->coverage, &rooted->chosen);
    reduced_offer(rooted->reduced, &rooted->chosen);
}

void offer_first_branching(Rooted *rooted) {
    offer_branching(rooted);
    reduced_bound(rooted->reduced, rooted->branching.weight / 2);
}

bool tries_all_roots(const Settings *settings) {
    return (Roots)setting(settings, "roots") == ROOTS_ALL;
}

static Ints choose_roots(const Tree *tree, const Settings *settings) {
    Ints leaves = {0};
    for (int32_t node = 0; node < tree->count; node++)
        if (tree_is_leaf(tree, node))
            PUSH(leaves, node);
    if (!tries_all_roots(settings)) {
        Random random = {scramble((uint64_t)settings->seed)};
        leaves.items[0] = leaves.items[random_below(&random, leaves.count)];
        leaves.count = 1;
    }
    return leaves;
}

static void direct_tree(Rooted *rooted, int32_t root) {
    const Tree *tree = &rooted->cover->tree;
    rooted->root = root;
    rooted->arcs.count = 0;
    for (int32_t node = 0; node < tree->count; node++)
        if (node != root)
            PUSH(rooted->arcs, (Arc){node, tree_toward(tree, node, root), -1, 0});
}

static void try_roots(Reduced *reduced, const void *context) {
    const RootedMethod *method = context;
    Search *search = reduced->search;
    const CoverTree *cover = &reduced->reduction.cover;
    Rooted rooted = {.reduced = reduced,
                     .cover = cover,
                     .branching = branching_new(cover->tree.count),
                     .prunes = setting(search->settings, "prune") != 0};
    if (rooted.prunes)
        rooted.coverage = coverage_new(cover, reduced->reduction.spans.items, reduced->links.count);
    Ints roots = choose_roots(&cover->tree, search->settings);
    search->phase = roots.count > 1 ? "branching from each leaf" : "branching from one leaf";
    int32_t tried = 0;
    do {
        direct_tree(&rooted, roots.items[tried++]);
        method->from_root(&rooted);
    } while (search_pulse(search) && tried < roots.count);
    if (roots.count > 1)
        text_add(&search->notes, "It tried %d of the %d leaves as the root.\n", tried, roots.count);
    LIST_FREE(roots);
    coverage_free(&rooted.coverage);
    LIST_FREE(rooted.chosen);
    branching_free(&rooted.branching);
    LIST_FREE(rooted.arcs);
}

void approximate(Search *search, const RootedMethod *method) {
    solve_reduced(search, try_roots, method);
}
