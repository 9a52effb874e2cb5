/* As in the paper's section 5, the arcs into each head are found independently. The heads are cut
 * into slices, and each slice is gone through twice: to count its arcs by tail, then to put them in
 * their places. So no thread waits for another, and the size is known before it is asked for. */
#include "paths/auxiliary.h"

#include "base/text.h"

enum { SLICES_PER_THREAD = 4, MOST_SLICES = 32 };

typedef struct {
    int32_t arcs;      /* out of this node: of the slice, then of all the slices before it */
    int32_t last_head; /* of those so far; 0 for none */
} Tail;

typedef struct {
    Auxiliary *graph; /* has no arcs while they are counted */
    const ChordedTree *tree;
    Disjoint disjoint;
    const Stop *stop;
    int32_t slice_count;
    Tail *tails[MOST_SLICES]; /* by slice, then by node */
    int64_t most_arcs;
    atomic_llong counted;
} Builder;

static inline void add_arc(const Auxiliary *graph, Tail *tails, int32_t x, int32_t chord) {
    if (graph->chord)
        graph->chord[graph->start[x] + tails[x].arcs] = chord;
    tails[x].arcs++;
}

/* Step 3.2 for the chords into b, cheapest first, so that the first arc from a node is the one to
 * keep. V* is the tree path from a to b, without b; for vertex-disjoint paths also without its top,
 * unless that is the source, since the path passes only the top's x''. The paths all end in b, so
 * one that meets an earlier path has nothing more to add. Returns the number of arcs. */
static int32_t add_arcs_into(const Builder *builder, Tail *tails, int32_t b, const Ints *order) {
    const ChordedTree *tree = builder->tree;
    const Auxiliary graph = *builder->graph;
    int32_t added = 0, above_b = tree->parent[b];
    for (int32_t i = 0; i < order->count; i++) {
        const InChord in = tree->entering[tree->in[b] + order->items[i]];
        const int32_t chord = in.chord;
        int32_t x = in.tail;
        for (; !in_subtree(tree, x, b) && tails[x].last_head != b; x = tree->parent[x], added++) {
            tails[x].last_head = b;
            add_arc(&graph, tails, x, chord);
        }
        if (!in_subtree(tree, x, b))
            continue;
        const int32_t highest = builder->disjoint == DISJOINT_VERTEX && x > 0 ? x + 1 : x;
        for (; above_b >= highest; above_b = tree->parent[above_b], added++)
            add_arc(&graph, tails, above_b, chord);
    }
    return added;
}

static void order_cheapest_first(const ChordedTree *tree, int32_t b, Ints *order, Doubles *costs) {
    order->count = costs->count = 0;
    for (int32_t i = tree->in[b]; i < tree->in[b + 1]; i++) {
        PUSH(*order, i - tree->in[b]);
        PUSH(*costs, tree->chords[tree->entering[i].chord].cost);
    }
    order_by(order->items, order->count, costs->items);
}

static bool is_too_large(Builder *builder) {
    return atomic_load(&builder->counted) > builder->most_arcs;
}

static void do_slice(void *context, int32_t worker, int32_t slice) {
    enum { ARCS_BETWEEN_CHECKS = 1 << 18 };
    (void)worker;
    Builder *builder = context;
    const int64_t heads = builder->tree->count - 1;
    const int32_t first = 1 + (int32_t)(heads * slice / builder->slice_count),
                  end = 1 + (int32_t)(heads * (slice + 1) / builder->slice_count);
    Ints order = {0};
    Doubles costs = {0};
    for (int32_t b = first;
         b < end && !is_too_large(builder) && !stop_interrupted(builder->stop);) {
        int64_t added = 0;
        for (; b < end && added < ARCS_BETWEEN_CHECKS; b++) {
            order_cheapest_first(builder->tree, b, &order, &costs);
            added += add_arcs_into(builder, builder->tails[slice], b, &order);
        }
        if (!builder->graph->chord)
            atomic_fetch_add(&builder->counted, added);
    }
    LIST_FREE(order);
    LIST_FREE(costs);
}

static void lay_out(const Builder *builder) {
    Auxiliary *graph = builder->graph;
    graph->start = NEW(int64_t, builder->tree->count + 1);
    for (int32_t x = 0; x < builder->tree->count; x++) {
        int32_t before = 0;
        for (int32_t slice = 0; slice < builder->slice_count; slice++) {
            const int32_t own = builder->tails[slice][x].arcs;
            builder->tails[slice][x] = (Tail){before, 0};
            before += own;
        }
        graph->start[x + 1] = graph->start[x] + before;
    }
    graph->arc_count = graph->start[builder->tree->count];
}

static bool count_and_fill(Builder *builder, const Effort *effort, Error *error) {
    Auxiliary *graph = builder->graph;
    if (!effort_share(effort, "sizing the auxiliary graph", builder->slice_count, do_slice,
                      builder))
        return FAIL(error, "interrupted");
    if (is_too_large(builder))
        return FAIL(error,
                    "the auxiliary graph is too large: it needs more memory than the limit of %s "
                    "MB; use method=tarjan, or raise memory=",
                    readable((double)effort->memory / 1e6).text);
    lay_out(builder);
    /* Not NEW: this one may be refused without ending the program. */
    const size_t bytes = (size_t)(graph->arc_count + 1) * sizeof *graph->chord;
    graph->chord = with_huge_pages(malloc(bytes));
    if (!graph->chord)
        return FAIL(error,
                    "the auxiliary graph is too large: its %.0f MB of memory cannot be had; use "
                    "method=tarjan",
                    (double)bytes / 1e6);
    return effort_share(effort, "building the auxiliary graph", builder->slice_count, do_slice,
                        builder) ||
           FAIL(error, "interrupted");
}

bool auxiliary_build(Auxiliary *graph, const ChordedTree *tree, Disjoint disjoint,
                     const Effort *effort, Error *error) {
    *graph = (Auxiliary){0};
    Builder builder = {.graph = graph,
                       .tree = tree,
                       .disjoint = disjoint,
                       .stop = &effort->stop,
                       .slice_count = MIN(SLICES_PER_THREAD * effort->threads, MOST_SLICES),
                       .most_arcs = effort->memory / (int64_t)sizeof *graph->chord};
    for (int32_t slice = 0; slice < builder.slice_count; slice++)
        builder.tails[slice] = NEW(Tail, tree->count);
    const bool built = count_and_fill(&builder, effort, error);
    for (int32_t slice = 0; slice < builder.slice_count; slice++)
        free(builder.tails[slice]);
    return built;
}

void auxiliary_free(Auxiliary *graph) {
    free(graph->start);
    free(graph->chord);
    *graph = (Auxiliary){0};
}

bool auxiliary_search(const Auxiliary *graph, const ChordedTree *tree, const Stop *stop,
                      Detour *detours) {
    Heap heap = heap_new(tree->count);
    heap_lower(&heap, 0, 0);
    while (heap.count && !stop_interrupted(stop)) {
        const HeapEntry settled = heap_pop(&heap);
        for (int64_t arc = graph->start[settled.item]; arc < graph->start[settled.item + 1]; arc++)
            detours_relax(detours, &heap, tree, settled, graph->chord[arc]);
    }
    const bool complete = !heap.count;
    heap_free(&heap);
    return complete;
}
