/* Questions on what candidates cover, on preprocessing, and on bounds. */
#include "augment/coverage.h"
#include "ui/lessons/question.h"
#include "ui/records.h"

#include <math.h>

enum { MOST_NAMES = 8 };

static int32_t count_pieces(const Network *network, const Links *added, Link failed) {
    Pieces pieces = pieces_after(&network->edges, added, network->node_count, failed);
    const int32_t count = pieces.count;
    pieces_free(&pieces);
    return count;
}

static bool is_covered(const Query *query, Link item, Reason *reason) {
    const Network *network = query->network;
    const bool is_node = item.u == item.v;
    PUSH(reason->built, query->about);
    reason->failed = item;
    const int32_t before = count_pieces(network, NULL, item);
    const bool covered = count_pieces(network, &reason->built, item) < before;
    if (before <= query->workspace->analysis.blocks.piece_count)
        say_of(query, item, reason, " is no %s, so there is nothing to cover.",
               is_node ? "cut-point" : "bridge");
    else if (is_node && (item.u == query->about.u || item.u == query->about.v))
        say_of(query, item, reason, " is an end of the new link, which fails with it.");
    else
        say_of(query, item, reason,
               covered
                   ? " is covered: when it fails, the new link joins two of the pieces."
                   : " is not covered: when it fails, both ends of the new link lie in one piece.");
    return covered;
}

/* NULL if it was interrupted. */
static const Reduction *reduction_of(const Query *query) {
    return workspace_need_stepper(query->workspace, query->stop, &(Error){0})
               ? &query->workspace->stepper->reduction
               : NULL;
}

static bool is_decided_in(const Query *query, Link link, Stage stage, Reason *reason) {
    const Reduction *reduction = reduction_of(query);
    const int32_t listed = reduction ? links_find(&reduction->links, link.u, link.v) : -1;
    PUSH(reason->built, link);
    if (listed < 0 || reduction->fate[listed] < 0) {
        say_of(query, link, reason,
               " stays open: no link as cheap covers all that it covers, and it is not the only "
               "cover of anything.");
        return false;
    }
    const Decision *decision = &reduction->log.items[reduction->fate[listed]];
    const bool fits = decision_stage(decision->kind) == stage;
    if (!fits)
        text_add(&reason->words, "That is for the stage '%s'. ",
                 stage_name(decision_stage(decision->kind)));
    add_decision_sentence(reduction, decision, &reason->words);
    if (decision_reason(reduction, decision))
        PUSH(reason->marked, *decision_reason(reduction, decision));
    return fits;
}

static bool is_shrunk(const Query *query, Link link, Reason *reason) {
    return is_decided_in(query, link, STAGE_SHRINK, reason);
}

static bool is_eliminated(const Query *query, Link link, Reason *reason) {
    return is_decided_in(query, link, STAGE_ELIMINATE, reason);
}

static bool is_fixed(const Query *query, Link link, Reason *reason) {
    return is_decided_in(query, link, STAGE_FIX, reason);
}

/* Builds the cheapest first, each if it helps, up to this link. */
static bool is_greedy_choice(const Query *query, Link link, Reason *reason) {
    const Reduction *reduction = reduction_of(query);
    if (!reduction)
        return false;
    const Links *links = &reduction->links;
    CoverTree cover = tree_at(reduction, 0);
    Span *spans = spans_of(&cover, links);
    Coverage coverage = coverage_new(&cover, spans, links->count);
    const int32_t turn = links_find(links, link.u, link.v);
    for (int32_t i = 0; i < turn; i++)
        if (coverage_wants(&coverage, i)) {
            coverage_add(&coverage, i);
            PUSH(reason->built, links->items[i]);
        }
    const bool taken = turn >= 0 && coverage_wants(&coverage, turn);
    say_of(query, link, reason,
           taken ? " is taken: at its turn it covers something that the cheaper links left open."
                 : " is passed over: by its turn, cheaper links cover all that it could.");
    PUSH(reason->marked, link);
    coverage_free(&coverage);
    free(spans);
    cover_tree_free(&cover);
    return taken;
}

/* Marks a node of each leaf of the problem's tree, and returns how many those are. */
static int32_t show_leaves(const Query *query, const CoverTree *cover, Reason *reason) {
    bool *named = NEW(bool, cover->tree.count);
    Ints nodes = {0};
    for (int32_t node = 0; node < query->network->node_count; node++) {
        const int32_t home = cover->home[node];
        if (tree_is_leaf(&cover->tree, home))
            PUSH(reason->marked, node_item(node));
        if (tree_is_leaf(&cover->tree, home) && !named[home])
            PUSH(nodes, node);
        named[home] = true;
    }
    const int32_t count = nodes.count;
    text_add(&reason->words, count ? "The leaves are at " : "The tree has no leaves");
    network_add_names(query->network, nodes.items, count, MOST_NAMES, &reason->words);
    LIST_FREE(nodes);
    free(named);
    return count;
}

static double count_leaves(const Query *query, const Reduction *reduction, const CoverTree *cover,
                           Reason *reason) {
    (void)reduction;
    const int32_t leaves = show_leaves(query, cover, reason);
    text_add(&reason->words, ": each hangs on a single %s.",
             weak_point_name(query->workspace->problem));
    return leaves;
}

static double count_fewest(const Query *query, const Reduction *reduction, const CoverTree *cover,
                           Reason *reason) {
    (void)reduction;
    const Blocks *blocks = &query->workspace->analysis.blocks;
    const int32_t by_leaves = (show_leaves(query, cover, reason) + 1) / 2;
    int32_t hub = 0;
    for (int32_t node = 0; node < blocks->node_count; node++)
        hub = blocks->sides[node] > blocks->sides[hub] ? node : hub;
    if (query->workspace->problem == PROBLEM_EDGE || blocks->sides[hub] - 1 <= by_leaves) {
        text_add(&reason->words, ". Each needs a link, and a link serves at most two.");
        return by_leaves;
    }
    reason_free(reason);
    say_of(
        query, node_item(hub), reason,
        " has %d sides. Without it they are apart, and each link joins only two groups into one.",
        blocks->sides[hub]);
    reason->failed = node_item(hub);
    return blocks->sides[hub] - 1;
}

static double bound_by_leaves(const Query *query, const Reduction *reduction,
                              const CoverTree *cover, Reason *reason) {
    bool *served = NEW(bool, cover->tree.count);
    double sum = 0;
    for (int32_t i = 0; i < 2 * reduction->links.count; i++) {
        const Link link = reduction->links.items[i / 2];
        const Span span = span_of(cover, link.u, link.v);
        const int32_t end = i % 2 ? span.a : span.b;
        if (span.a == span.b || served[end] || !tree_is_leaf(&cover->tree, end))
            continue;
        text_add(&reason->words, "%s",
                 reason->marked.count ? ", " : "The leaves' cheapest links are ");
        network_add_priced_link(query->network, &link, &reason->words);
        text_add(&reason->words, " for %s",
                 node_label(query->network, cover->home[link.u] == end ? link.u : link.v).text);
        PUSH(reason->marked, link);
        served[end] = true;
        sum += link.cost;
    }
    text_add(&reason->words, ". Halve their sum, since a link may serve two leaves.");
    free(served);
    return reason->marked.count ? sum / 2 : NAN;
}

static double on_tree(const Query *query, Reason *reason,
                      double (*measure)(const Query *, const Reduction *, const CoverTree *,
                                        Reason *)) {
    const Reduction *reduction = query->network->node_count ? reduction_of(query) : NULL;
    if (!reduction)
        return NAN;
    CoverTree cover = tree_at(reduction, 0);
    const double value = measure(query, reduction, &cover, reason);
    cover_tree_free(&cover);
    return value;
}

static double leaves(const Query *query, Reason *reason) {
    return on_tree(query, reason, count_leaves);
}

static double fewest_links(const Query *query, Reason *reason) {
    return on_tree(query, reason, count_fewest);
}

static double leaf_bound(const Query *query, Reason *reason) {
    return on_tree(query, reason, bound_by_leaves);
}

static double half_of_run(const Query *query, Reason *reason) {
    const Record *record = current_record(query->workspace);
    if (!record)
        return NAN;
    reason->marked = record_links(query->workspace, record);
    text_add(&reason->words,
             "These links cost %s, which is at most twice the optimum. So the optimum is at least "
             "half of that.",
             readable(record->run.solution.cost).text);
    return record->run.solution.cost / 2;
}

const Question covering_questions[] = {
    {"covered-bridges", 2, 2, AMONG_EDGES, false,
     "Name all the bridges that a new link {both} would cover.",
     "Follow the existing path between its ends.", .fits = is_covered},
    {"covered-cut-points", 2, 2, AMONG_NODES, false,
     "Name all the cut-points that a new link {both} would bypass.",
     "Follow the existing path between its ends. The ends themselves do not count.",
     .fits = is_covered},
    {"shrunk", 0, 0, AMONG_CANDIDATES, true, "Name a candidate that shrinking drops.",
     "Look for one that closes no new cycle through a weak point.", .fits = is_shrunk},
    {"eliminated", 0, 0, AMONG_CANDIDATES, true, "Name a candidate that elimination drops.",
     "Look for one whose path lies within the path of one that is no dearer.",
     .fits = is_eliminated},
    {"fixed", 0, 0, AMONG_CANDIDATES, true, "Name a candidate that gets fixed.",
     "Look for a leaf at which only one useful candidate ends.", .fits = is_fixed},
    {"greedy", 0, 0, AMONG_CANDIDATES, false, "Name all the links that the greedy method builds.",
     "Go down the list from the cheapest, and take each that covers something new.",
     .fits = is_greedy_choice},
    {"leaves", 0, 0, AMONG_NUMBERS, false, "How many leaves has this network's tree?",
     "A leaf is a part that hangs on the rest in just one place.", .measure = leaves},
    {"fewest-links", 0, 0, AMONG_NUMBERS, false,
     "If any pair may be joined, how few links make it safe?",
     "Count the leaves, and the sides of the busiest cut-point.", .measure = fewest_links},
    {"leaf-bound", 0, 0, AMONG_NUMBERS, false,
     "Add up each leaf's cheapest link, and halve the sum. What is it?",
     "A link between two leaves may be counted at both.", .weighs_candidates = true,
     .measure = leaf_bound},
    {"factor-two", 0, 0, AMONG_NUMBERS, false,
     "By that guarantee alone, what does the optimum cost at least?",
     "The run's cost is at most 2 times the optimum. Turn that round.", .measure = half_of_run},
    {0},
};
