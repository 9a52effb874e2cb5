#include "augment/reduction.h"

#include "augment/dominance.h"
#include "augment/listing.h"
#include "graph/blocks.h"

/* One fixing can allow the next, round after round. A solver gives that up after this much work. */
static const int64_t SOLVER_BUDGET = 30000000;

typedef struct {
    Reduction *reduction;
    int32_t round;
    Ints just_fixed;
} Round;

Stage decision_stage(DecisionKind kind) {
    if (kind < DECISION_BLOCK)
        return STAGE_PREPARE;
    return kind == DECISION_FIX         ? STAGE_FIX
           : kind == DECISION_ELIMINATE ? STAGE_ELIMINATE
                                        : STAGE_SHRINK;
}

const char *stage_name(Stage stage) {
    static const char *const names[STAGE_COUNT] = {"prepare", "shrink", "eliminate", "fix"};
    return names[stage];
}

static void decide(const Round *round, DecisionKind kind, int32_t subject, int32_t reason) {
    Reduction *reduction = round->reduction;
    if (!reduction->fate)
        return;
    const bool settles_link = kind >= DECISION_INSIDE, gives = kind <= DECISION_JOIN;
    reduction->tally.candidates -= settles_link || gives;
    reduction->tally.fixed += kind == DECISION_FIX || gives;
    reduction->tally.shrunk += kind == DECISION_CYCLE;
    if (settles_link)
        reduction->fate[subject] = reduction->log.count;
    PUSH(reduction->log, (Decision){kind, round->round, subject, reason, reduction->tally});
}

static void log_preparation(const Round *round) {
    const Instance *instance = round->reduction->instance;
    for (int32_t i = 0; i < instance->given.count; i++)
        decide(round, i < instance->forced_count ? DECISION_FORCE : DECISION_JOIN, i, -1);
    for (int32_t i = 0; i < instance->strays.count; i++)
        decide(round, DECISION_STRAY, i, -1);
    for (int32_t i = 0; i < instance->hopeless.count; i++)
        decide(round, DECISION_GIVE_UP, i, -1);
}

static void log_blocks(const Round *round) {
    Reduction *reduction = round->reduction;
    const Instance *instance = reduction->instance;
    const Links real = {instance->graph.items, instance->real_count, 0};
    Blocks blocks = blocks_find(&real, instance->network->node_count);
    const bool by_edge = instance->problem == PROBLEM_EDGE;
    Groups members = by_edge ? bridgeless_members(&blocks) : block_members(&blocks);
    const int32_t count = by_edge ? blocks.piece_count + blocks.bridge_count : blocks.block_count;
    for (int32_t block = 0; block < count; block++) {
        if (group_size(&members, block) < (by_edge ? 2 : 3))
            continue;
        decide(round, DECISION_BLOCK, reduction->members.count, group_size(&members, block));
        LIST_APPEND(reduction->members, group_items(&members, block), group_size(&members, block));
    }
    groups_free(&members);
    blocks_free(&blocks);
}

/* Closes the gaps that -1 marks in the kept links. */
static void close_gaps(Reduction *reduction) {
    int32_t count = 0;
    for (int32_t i = 0; i < reduction->kept.count; i++)
        if (reduction->kept.items[i] >= 0) {
            reduction->spans.items[count] = reduction->spans.items[i];
            reduction->kept.items[count++] = reduction->kept.items[i];
        }
    reduction->kept.count = reduction->spans.count = count;
}

static void settle(const Round *round, int32_t place, DecisionKind kind, int32_t reason) {
    decide(round, kind, round->reduction->kept.items[place], reason);
    round->reduction->kept.items[place] = -1;
}

static void shrink(Round *round) {
    Reduction *reduction = round->reduction;
    for (int32_t i = 0; i < round->just_fixed.count; i++)
        decide(round, DECISION_CYCLE, round->just_fixed.items[i], -1);
    round->just_fixed.count = 0;
    cover_tree_free(&reduction->cover);
    reduction->cover = instance_tree(reduction->instance, &reduction->fixed, TREE_COMPACT);
    KeyMap cheapest = {0}; /* by span: the link, plus one */
    for (int32_t i = 0; i < reduction->kept.count; i++) {
        const Link *link = &reduction->links.items[reduction->kept.items[i]];
        const Span span = reduction->spans.items[i] = span_of(&reduction->cover, link->u, link->v);
        if (span.a == span.b) {
            settle(round, i, DECISION_INSIDE, -1);
            continue;
        }
        int32_t *first = key_map_at(&cheapest, pair_key(span.a, span.b));
        if (*first)
            settle(round, i, DECISION_PARALLEL, *first - 1);
        else
            *first = reduction->kept.items[i] + 1;
    }
    key_map_free(&cheapest);
    close_gaps(reduction);
}

/* Cheaper first and then longer, so that a span can only lose to an earlier one. */
static int32_t *rank_spans(const Reduction *reduction) {
    const int32_t count = reduction->kept.count;
    double *key = NEW(double, count);
    for (int32_t i = 0; i < count; i++)
        key[i] = -tree_distance(&reduction->cover.tree, reduction->spans.items[i].a,
                                reduction->spans.items[i].b);
    int32_t *ranked = order_of(key, count);
    for (int32_t i = 0; i < count; i++)
        key[i] = reduction->links.items[reduction->kept.items[i]].cost;
    order_by(ranked, count, key);
    free(key);
    return ranked;
}

static void eliminate(const Round *round) {
    Reduction *reduction = round->reduction;
    const int32_t count = reduction->kept.count;
    int32_t *ranked = rank_spans(reduction);
    Span *spans = NEW(Span, count);
    for (int32_t rank = 0; rank < count; rank++)
        spans[rank] = reduction->spans.items[ranked[rank]];
    int32_t *first = first_containing(&reduction->cover.tree, spans, count);
    for (int32_t rank = 0; rank < count; rank++)
        if (first[rank] != rank)
            settle(round, ranked[rank], DECISION_ELIMINATE,
                   reduction->kept.items[ranked[first[rank]]]);
    free(first);
    free(spans);
    free(ranked);
    close_gaps(reduction);
}

/* Summed over a subtree, `load` counts the spans that leave it; where that is one, the
 * exclusive-or of their places names it. */
static void fix(Round *round) {
    Reduction *reduction = round->reduction;
    const Tree *tree = &reduction->cover.tree;
    int32_t *load = NEW(int32_t, tree->count), *only = NEW(int32_t, tree->count);
    for (int32_t i = 0; i < reduction->kept.count; i++) {
        const Span span = reduction->spans.items[i];
        load[span.a]++;
        load[span.b]++;
        load[tree_lca(tree, span.a, span.b)] -= 2;
        only[span.a] ^= i;
        only[span.b] ^= i;
    }
    for (int32_t edge = tree->count - 1; edge > 0; edge--) {
        load[tree->parent[edge]] += load[edge];
        only[tree->parent[edge]] ^= only[edge];
        const int32_t link = load[edge] == 1 ? reduction->kept.items[only[edge]] : -1;
        if (link < 0)
            continue;
        PUSH(round->just_fixed, link);
        PUSH(reduction->fixed, reduction->links.items[link]);
        PUSH(reduction->needs, reduction->cover.weak[edge]);
        settle(round, only[edge], DECISION_FIX, reduction->needs.count - 1);
    }
    free(only);
    free(load);
    close_gaps(reduction);
}

static Reduction reduce(const Instance *instance, Logging logging, bool only_shrink,
                        const Stop *stop) {
    Reduction reduction = {.instance = instance};
    const Stop *cutoff = instance_cutoff(instance, stop);
    reduction.links = list_candidates(instance, cutoff, &reduction.nearest);
    if (stop_due(cutoff))
        return reduction;
    links_sort(&reduction.links);
    const int32_t count = reduction.links.count;
    reduction.kept = (Ints){order_new(count), count, count};
    LIST_RESERVE(reduction.spans, count);
    Round round = {&reduction, 1, {0}};
    if (logging == LOG_ON) {
        reduction.fate = ints_filled(count, -1);
        reduction.tally.candidates = count + instance->given.count;
        log_preparation(&round);
        log_blocks(&round);
    }
    for (int64_t work = 0; !reduction.complete && !stop_due(cutoff); round.round++) {
        shrink(&round);
        if (only_shrink || stop_due(stop) || (logging == LOG_OFF && work > SOLVER_BUDGET))
            break;
        work += instance->graph.count + reduction.kept.count;
        eliminate(&round);
        fix(&round);
        reduction.complete = !round.just_fixed.count;
    }
    LIST_FREE(round.just_fixed);
    return reduction;
}

Reduction reduction_new(const Instance *instance, Logging logging, const Stop *stop) {
    return reduce(instance, logging, false, stop);
}

Reduction reduction_by_shrinking(const Instance *instance, const Stop *stop) {
    return reduce(instance, LOG_OFF, true, stop);
}

Links reduction_kept_links(const Reduction *reduction) {
    Links links = {0};
    for (int32_t i = 0; i < reduction->kept.count; i++)
        PUSH(links, reduction->links.items[reduction->kept.items[i]]);
    return links;
}

void reduction_free(Reduction *reduction) {
    LIST_FREE(reduction->links);
    cover_tree_free(&reduction->cover);
    LIST_FREE(reduction->kept);
    LIST_FREE(reduction->spans);
    LIST_FREE(reduction->fixed);
    LIST_FREE(reduction->log);
    free(reduction->fate);
    LIST_FREE(reduction->members);
    LIST_FREE(reduction->needs);
    *reduction = (Reduction){0};
}
