/* A link gains at most the sum of an envelope along its path, and that sum takes constant time
 * from depths. Only links that this does not rule out get their exact coefficients. */
#include "augment/exact/pricing.h"

#include "base/random.h"

#include <math.h>

enum { ADDED_PER_NODE = 3, STOP_INTERVAL = 64, MEMO_BITS = 10 };

/* Spans that differ only in edges which the evaluator's rows do not use gain the same from them. */
typedef struct {
    uint64_t key; /* of the two ends' anchors; 0 for none */
    long double gain;
} Memo;

typedef struct {
    const Model *model;
    const Offer *offer;
    Request request;
    long double *covers; /* by tree node: the duals of the plain cover rows, summed from the root */
    Evaluator evaluator; /* for the other rows */
    Entries entries;
    int32_t *anchor; /* by tree node: the first edge upward that those rows use, or 0 */
    Memo *memos;
    double *depth; /* by tree node: the envelope summed from the root */
    Prices prices;

    /* For all pairs. A pair is looked at from its deeper end. */
    double *box_depth;          /* the greatest in each box */
    int32_t *box_ancestor;      /* common to each box */
    int32_t from, first;        /* the node, and where its finds start */
    double cutoff, node_cutoff; /* reduced costs from which finds are dropped for want of room */
} Pricer;

/* A span that passes a cut-node uses two of its sides, so for a single edge's envelope a partition
 * row counts at a `share` of one half. */
static long double gain_by_cuts(Pricer *pricer, Span span, double share) {
    pricer->entries.count = 0;
    evaluate(&pricer->evaluator, span, &pricer->entries);
    long double gain = 0;
    for (int32_t i = 0; i < pricer->entries.count; i++) {
        const Row *row = &pricer->model->rows.all.items[pricer->entries.items[i].row];
        gain += (long double)row->dual *
                (row->divisor == PARTITION ? share : pricer->entries.items[i].coefficient);
    }
    return gain;
}

static long double gain_of(Pricer *pricer, Span span, int32_t ancestor) {
    const uint64_t key = pair_key(pricer->anchor[span.a], pricer->anchor[span.b]);
    Memo *memo = &pricer->memos[scramble(key) >> (64 - MEMO_BITS)];
    if (memo->key != key)
        *memo = (Memo){key, gain_by_cuts(pricer, span, 1)};
    const long double *covers = pricer->covers;
    return (covers[span.a] - covers[ancestor]) + (covers[span.b] - covers[ancestor]) + memo->gain;
}

static void sum_envelope(Pricer *pricer) {
    const Rows *rows = &pricer->model->rows;
    bool *paying = NEW(bool, rows->all.count);
    pricer->covers = NEW(long double, rows->tree->count);
    for (int32_t row = 0; row < rows->all.count; row++) {
        const Row *stored = &rows->all.items[row];
        if (stored->active && stored->divisor == 1)
            pricer->covers[row_source(rows, row)] += stored->dual;
        else
            paying[row] = stored->active && stored->dual > 0;
    }
    pricer->evaluator = evaluator_new(rows, paying);
    pricer->depth = NEW(double, rows->tree->count);
    pricer->anchor = NEW(int32_t, rows->tree->count);
    pricer->memos = NEW(Memo, 1 << MEMO_BITS);
    for (int32_t edge = 1; edge < rows->tree->count; edge++) {
        const int32_t above = rows->tree->parent[edge];
        const bool used = pricer->evaluator.start[edge + 1] > pricer->evaluator.start[edge];
        pricer->anchor[edge] = used ? edge : pricer->anchor[above];
        pricer->depth[edge] =
            pricer->depth[above] +
            (double)(pricer->covers[edge] + gain_by_cuts(pricer, (Span){above, edge}, 0.5));
        pricer->covers[edge] += pricer->covers[above];
    }
}

/* Keeps the best `count` of the finds from `first` on; returns the least reduced cost dropped. */
static double keep_best(Pricer *pricer, int32_t first, int32_t count) {
    const int32_t total = pricer->prices.found.count - first;
    Priced *old = CLONE(Priced, pricer->prices.found.items + first, total);
    double *key = NEW(double, total);
    for (int32_t i = 0; i < total; i++)
        key[i] = old[i].reduced;
    int32_t *order = order_of(key, total);
    for (int32_t i = 0; i < count; i++)
        pricer->prices.found.items[first + i] = old[order[i]];
    pricer->prices.found.count = first + count;
    const double dropped = key[order[count]];
    pricer->prices.unseen = fmin(pricer->prices.unseen, dropped);
    free(order);
    free(key);
    free(old);
    return dropped;
}

static bool may_qualify(const Pricer *pricer, double cost, double most_gain) {
    return cost - most_gain < pricer->node_cutoff &&
           (1 - pricer->request.margin) * cost - most_gain < pricer->request.threshold;
}

static bool consider(Pricer *pricer, const Link *link) {
    const Model *model = pricer->model;
    const Span span = span_of(model->cover, link->u, link->v);
    const int32_t ancestor = tree_lca(&model->cover->tree, span.a, span.b);
    const double *depth = pricer->depth, above = depth[ancestor];
    if (span.a == span.b ||
        !may_qualify(pricer, link->cost, (depth[span.a] - above) + (depth[span.b] - above)))
        return false;
    const Priced priced = {*link, (double)(link->cost - gain_of(pricer, span, ancestor))};
    if (priced.reduced >= fmin(pricer->node_cutoff,
                               pricer->request.threshold + pricer->request.margin * link->cost) ||
        (pricer->offer->spatial && key_map_get(pricer->offer->barred, pair_key(link->u, link->v))))
        return false;
    const int32_t column = model_find(model, span);
    if (column >= 0 && model->columns.items[column].link.cost <= link->cost)
        return false;
    PUSH(pricer->prices.found, priced);
    return true;
}

static void limit_total(Pricer *pricer) {
    if (pricer->prices.found.count > pricer->request.most)
        pricer->cutoff = keep_best(pricer, 0, pricer->request.most * 3 / 4);
    pricer->node_cutoff = pricer->cutoff;
}

static void summarize_boxes(Pricer *pricer) {
    const Spatial *spatial = pricer->offer->spatial;
    const CoverTree *cover = pricer->model->cover;
    double *depth = pricer->box_depth = NEW(double, spatial->boxes.count);
    int32_t *ancestor = pricer->box_ancestor = NEW(int32_t, spatial->boxes.count);
    for (int32_t at = spatial->boxes.count - 1; at >= 0; at--) {
        const Box *box = &spatial->boxes.items[at];
        if (box->left) {
            depth[at] = fmax(depth[box->left], depth[box->right]);
            ancestor[at] = tree_lca(&cover->tree, ancestor[box->left], ancestor[box->right]);
            continue;
        }
        ancestor[at] = cover->home[spatial->nodes[box->first]];
        for (int32_t i = box->first; i < box->end; i++) {
            depth[at] = fmax(depth[at], pricer->depth[cover->home[spatial->nodes[i]]]);
            ancestor[at] = tree_lca(&cover->tree, ancestor[at], cover->home[spatial->nodes[i]]);
        }
    }
}

/* The path between two nodes' homes contains their link's span. */
static bool may_hold_find(void *context, int32_t box, double floor) {
    const Pricer *pricer = context;
    const CoverTree *cover = pricer->model->cover;
    const int32_t home = cover->home[pricer->from];
    const double own = pricer->depth[home], other = MIN(own, pricer->box_depth[box]);
    if (!may_qualify(pricer, floor, own + other))
        return false;
    const double above = pricer->depth[tree_lca(&cover->tree, home, pricer->box_ancestor[box])];
    return may_qualify(pricer, floor, (own - above) + (other - above));
}

static void consider_pair(void *context, int32_t node) {
    Pricer *pricer = context;
    const int32_t *home = pricer->model->cover->home;
    const double own = pricer->depth[home[pricer->from]], other = pricer->depth[home[node]];
    if (other > own || (other == own && node > pricer->from))
        return;
    const Link link = network_pair(pricer->offer->spatial->network, pricer->from, node);
    if (may_qualify(pricer, link.cost, own + other) && consider(pricer, &link) &&
        pricer->prices.found.count - pricer->first >= 2 * pricer->request.most_per_node)
        pricer->node_cutoff = keep_best(pricer, pricer->first, pricer->request.most_per_node);
}

Prices price(const Offer *offer, const Model *model, Request request, const Stop *stop) {
    Pricer pricer = {.model = model,
                     .offer = offer,
                     .request = request,
                     .prices = {.unseen = request.threshold},
                     .cutoff = INFINITY};
    sum_envelope(&pricer);
    if (offer->spatial)
        summarize_boxes(&pricer);
    const int32_t count =
        offer->spatial ? offer->spatial->network->node_count : offer->listed.count;
    for (int32_t i = 0; i < count; i++) {
        if (i % (offer->spatial ? STOP_INTERVAL : 16 * STOP_INTERVAL) == 0 && stop_due(stop)) {
            pricer.prices.unseen = -INFINITY;
            break;
        }
        limit_total(&pricer);
        if (!offer->spatial) {
            consider(&pricer, &offer->listed.items[i]);
            continue;
        }
        pricer.from = offer->spatial->nodes[i];
        pricer.first = pricer.prices.found.count;
        spatial_search(offer->spatial, pricer.from,
                       &(Visitor){may_hold_find, consider_pair, &pricer});
    }
    evaluator_free(&pricer.evaluator);
    LIST_FREE(pricer.entries);
    free(pricer.covers);
    free(pricer.anchor);
    free(pricer.memos);
    free(pricer.depth);
    free(pricer.box_depth);
    free(pricer.box_ancestor);
    return pricer.prices;
}

/* A solution without redundant links has fewer links than the tree has nodes. */
double prices_shortfall(const Prices *prices, const Model *model) {
    double shortfall = -fmin(prices->unseen, 0) * model->cover->tree.count;
    for (int32_t i = 0; i < prices->found.count; i++)
        shortfall -= fmin(prices->found.items[i].reduced, 0);
    return shortfall;
}

int32_t add_best_prices(const Prices *prices, Model *model) {
    const int32_t count = prices->found.count;
    double *key = NEW(double, count);
    for (int32_t i = 0; i < count; i++)
        key[i] = prices->found.items[i].reduced;
    int32_t *order = order_of(key, count), *added = NEW(int32_t, model->cover->tree.count),
            improving = 0;
    for (int32_t i = 0; i < count; i++) {
        const Priced *priced = &prices->found.items[order[i]];
        const Span span = span_of(model->cover, priced->link.u, priced->link.v);
        if (added[span.a] >= ADDED_PER_NODE || added[span.b] >= ADDED_PER_NODE)
            continue;
        added[span.a]++;
        added[span.b]++;
        const int32_t column = model_add(model, &priced->link);
        model->columns.items[column].reduced =
            fmin(model->columns.items[column].reduced, priced->reduced);
        improving += priced->reduced < -1e-13 * priced->link.cost;
    }
    free(added);
    free(order);
    free(key);
    return improving;
}
