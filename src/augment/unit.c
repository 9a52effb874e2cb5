/* Every leaf of the tree needs a link, and a cut-node with d sides needs d - 1. Take the node
 * none of whose branches has more than half the leaves. If every leaf is linked into another of
 * its branches, each other tree edge and cut-node is covered; and that node is, if the links also
 * connect its branches. The larger of the two needs is always enough for that. */
#include "augment/unit.h"

#include "base/union_find.h"

/* A link's end at a leaf. */
typedef struct {
    int32_t node, branch;
} Stub;

typedef LIST(Stub) Stubs;

static int32_t leaf_centroid(const Tree *tree) {
    int32_t *leaves = NEW(int32_t, tree->count), centre = 0;
    for (int32_t node = tree->count - 1; node >= 0; node--) {
        leaves[node] += tree_is_leaf(tree, node);
        if (node > 0)
            leaves[tree->parent[node]] += leaves[node];
    }
    for (int32_t node = 1; node < tree->count; node++)
        if (tree->size[node] > 1 && 2 * leaves[node] >= leaves[0])
            centre = node;
    free(leaves);
    return centre;
}

/* The leaves in preorder from the centre on, so that each branch's are together. */
static Stubs list_stubs(const CoverTree *cover, int32_t node_count, int32_t centre) {
    const Tree *tree = &cover->tree;
    int32_t *chosen = inner_nodes(cover, node_count);
    Stubs stubs = {0};
    for (int32_t i = 0, branch = -1, next_branch = centre + 1; i < tree->count; i++) {
        const int32_t node = (centre + 1 + i) % tree->count;
        if (centre + 1 + i == next_branch) {
            branch++;
            next_branch += i + 1 < tree->size[centre] ? tree->size[node] : tree->count;
        }
        if (tree_is_leaf(tree, node))
            PUSH(stubs, (Stub){chosen[node], branch});
    }
    free(chosen);
    return stubs;
}

/* The spare ends go to a leaf of the smallest branch, which then still has at most half. */
static void add_spare_stubs(Stubs *stubs, int32_t link_count) {
    int32_t *size = NEW(int32_t, LAST(*stubs).branch + 1), smallest = 0;
    for (int32_t i = 0; i < stubs->count; i++)
        size[stubs->items[i].branch]++;
    for (int32_t i = 0; i < stubs->count; i++)
        smallest =
            size[stubs->items[i].branch] < size[stubs->items[smallest].branch] ? i : smallest;
    const int32_t spare = 2 * link_count - stubs->count;
    LIST_RESERVE(*stubs, 2 * link_count);
    COPY(stubs->items + smallest + spare, stubs->items + smallest, stubs->count - smallest);
    for (int32_t i = 0; i < spare; i++)
        stubs->items[smallest + i] = stubs->items[smallest + spare];
    stubs->count += spare;
    free(size);
}

/* Link i joins stubs i and count + i. A link that closes a cycle among the branches can swap ends
 * with a link of another group of branches, which joins the two groups. */
static void connect_branches(Stub *stubs, int32_t count, int32_t branch_count) {
    UnionFind groups = union_find_new(branch_count);
    Ints surplus = {0}, usable = {0};
    int32_t *tree_link = NEW(int32_t, branch_count), *group = NEW(int32_t, count);
    for (int32_t i = 0; i < count; i++)
        if (union_find_join(&groups, stubs[i].branch, stubs[count + i].branch))
            tree_link[union_find_root(&groups, stubs[i].branch)] = i;
        else
            PUSH(surplus, i);
    for (int32_t i = 0; i < surplus.count; i++)
        group[i] = union_find_root(&groups, stubs[surplus.items[i]].branch);
    Groups surplus_of = groups_new(group, surplus.count, branch_count);
    int32_t *order = groups_largest_first(&surplus_of, branch_count);
    for (int32_t i = 0; i < branch_count; i++) {
        if (groups.parent[order[i]] >= 0)
            continue;
        if (usable.count) {
            const int32_t spare = surplus.items[POP(usable)];
            SWAP(Stub, stubs[spare], stubs[tree_link[order[i]]]);
        }
        LIST_APPEND(usable, group_items(&surplus_of, order[i]), group_size(&surplus_of, order[i]));
    }
    free(order);
    groups_free(&surplus_of);
    free(group);
    free(tree_link);
    LIST_FREE(usable);
    LIST_FREE(surplus);
    union_find_free(&groups);
}

static void link_leaves(const Network *network, const CoverTree *cover, Links *links) {
    const int32_t centre = leaf_centroid(&cover->tree);
    Stubs stubs = list_stubs(cover, network->node_count, centre);
    if (!stubs.count)
        return;
    const int32_t branch_count = LAST(stubs).branch + 1;
    const int32_t count = MAX((stubs.count + 1) / 2, cover->is_cut[centre] ? branch_count - 1 : 0);
    add_spare_stubs(&stubs, count);
    if (cover->is_cut[centre])
        connect_branches(stubs.items, count, branch_count);
    for (int32_t i = 0; i < count; i++)
        PUSH(*links, network_pair(network, stubs.items[i].node, stubs.items[count + i].node));
    LIST_FREE(stubs);
}

bool offer_fewest_links(Search *search) {
    const Instance *instance = search->instance;
    const Network *network = instance->network;
    CoverTree cover = instance_tree(instance, NULL, TREE_COMPACT);
    Links links = {0};
    if (cover.tree.count > 1)
        link_leaves(network, &cover, &links);
    bool allowed = true;
    for (int32_t i = 0; network->forbidden.count && i < links.count; i++)
        allowed &= !key_map_get(&instance->barred, pair_key(links.items[i].u, links.items[i].v));
    if (allowed)
        search_offer(search, &links);
    if (has_unit_costs(network) || !links.count)
        search_bound(search, links.count);
    LIST_FREE(links);
    cover_tree_free(&cover);
    return allowed;
}

static bool run(Search *search, Error *error) {
    const Network *network = search->instance->network;
    if (!network->all_pairs)
        return FAIL(
            error, "unit needs every pair to be a candidate: load the network with candidates=all");
    if (!has_unit_costs(network))
        text_add(&search->notes, "These are the fewest links; as pairs differ in cost, they need "
                                 "not be the cheapest.\n");
    return offer_fewest_links(search) ||
           FAIL(error, "unit cannot avoid the forbidden links: use 'solve exact'");
}

const Algorithm unit_algorithm = {.name = "unit",
                                  .title =
                                      "the fewest links, where any pair may be joined at cost 1",
                                  .solves = {true, true},
                                  .parameters = (const Parameter[]){{0}},
                                  .run = run};
