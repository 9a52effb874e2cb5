/* The covering model on the preprocessed instance: a row for each tree edge. The sides of a hub
 * must also be connected, which a flow from its first side to all others asks in polynomial size.
 */
#include "augment/lp_file.h"

#include "augment/hubs.h"
#include "augment/pieces.h"
#include "augment/reduction.h"

enum { MOST_ENTRIES = 100000000, TERMS_PER_LINE = 8 };

/* Variable x<i + 1> stands for links[i]: the open ones first, and then those in every solution. */
typedef struct {
    const Reduction *reduction;
    Links links;
    Text *out;
    int32_t terms; /* in the row being written */
} Writer;

/* Readers limit the length of a line. */
static Text *next_term(Writer *writer) {
    if (writer->terms++ % TERMS_PER_LINE == TERMS_PER_LINE - 1)
        text_add(writer->out, "\n  ");
    return writer->out;
}

static void end_row(Writer *writer, const char *relation, int32_t value) {
    text_add(writer->out, " %s %d\n", relation, value);
    writer->terms = 0;
}

static void write_objective(Writer *writer) {
    const Instance *instance = writer->reduction->instance;
    text_add(writer->out, "\\ The %s problem after preprocessing. A link is built if its x is 1.\n",
             problem_name(instance->problem));
    for (int32_t i = 0; i < writer->links.count; i++) {
        text_add(writer->out, "\\ x%d: ", i + 1);
        network_add_link_name(instance->network, &writer->links.items[i], writer->out);
        text_add(writer->out, "\n");
    }
    text_add(writer->out, "Minimize\n cost:%s", writer->links.count ? "" : " 0 none");
    for (int32_t i = 0; i < writer->links.count; i++)
        text_add(next_term(writer), " + %s x%d", lossless(writer->links.items[i].cost).text, i + 1);
    text_add(writer->out, "\nSubject To\n%s", writer->links.count ? "" : " empty: none = 0\n");
    writer->terms = 0;
}

static void write_covers(Writer *writer) {
    const Reduction *reduction = writer->reduction;
    const Tree *tree = &reduction->cover.tree;
    Ints *over = NEW(Ints, tree->count);
    for (int32_t i = 0; i < reduction->spans.count; i++) {
        const Span span = reduction->spans.items[i];
        for (Walk walk = walk_between(span.a, span.b); walk_next(tree, &walk);)
            for (int32_t edge = walk.first; edge < walk.end; edge++)
                PUSH(over[edge], i);
    }
    for (int32_t edge = 1; edge < tree->count; edge++) {
        text_add(writer->out, " cover%d:", edge);
        for (int32_t i = 0; i < over[edge].count; i++)
            text_add(next_term(writer), " + x%d", over[edge].items[i] + 1);
        end_row(writer, ">=", 1);
        LIST_FREE(over[edge]);
    }
    free(over);
}

/* Flow f<hub>_<i> passes by way i from its first side, and g<hub>_<i> the other way. */
static void write_capacities(Writer *writer, int32_t hub, int32_t sides, const Groups *by_way,
                             int32_t ways, const Passages *passages) {
    for (int32_t way = 0; way < ways; way++) {
        text_add(writer->out, " way%d_%d: - f%d_%d - g%d_%d", hub, way, hub, way, hub, way);
        for (int32_t i = 0; i < group_size(by_way, way); i++)
            text_add(next_term(writer), " + %d x%d", sides - 1,
                     passages->items[group_items(by_way, way)[i]].link + 1);
        end_row(writer, ">=", 0);
    }
}

static void write_balances(Writer *writer, int32_t hub, int32_t sides, const Links *ways) {
    Groups ends = links_by_node(ways, sides);
    for (int32_t side = 1; side < sides; side++) {
        text_add(writer->out, " side%d_%d:", hub, side);
        for (int32_t i = ends.start[side]; i < ends.start[side + 1]; i++) {
            const int32_t way = ends.item[i] / 2;
            const bool first = ways->items[way].u == side;
            text_add(next_term(writer), " + %c%d_%d - %c%d_%d", first ? 'g' : 'f', hub, way,
                     first ? 'f' : 'g', hub, way);
        }
        end_row(writer, "=", 1);
    }
    groups_free(&ends);
}

/* A way is a pair of sides that some link joins. */
static void write_hub(Writer *writer, int32_t number, const Hub *hub) {
    const Passages *passages = &hub->passages;
    KeyMap known = {0};
    Links ways = {0};
    int32_t *way_of = NEW(int32_t, passages->count);
    text_add(writer->out, " hub%d:", number);
    for (int32_t i = 0; i < passages->count; i++) {
        const Passage passage = passages->items[i];
        int32_t *way = key_map_at(&known, pair_key(passage.a, passage.b));
        if (!*way) {
            PUSH(ways, (Link){passage.a, passage.b, 0, 0});
            *way = ways.count;
        }
        way_of[i] = *way - 1;
        text_add(next_term(writer), " + x%d", passage.link + 1);
    }
    end_row(writer, ">=", hub->edges.count - 1);
    Groups by_way = groups_new(way_of, passages->count, ways.count);
    write_capacities(writer, number, hub->edges.count, &by_way, ways.count, passages);
    write_balances(writer, number, hub->edges.count, &ways);
    groups_free(&by_way);
    free(way_of);
    LIST_FREE(ways);
    key_map_free(&known);
}

static void write_hubs(Writer *writer) {
    const Reduction *reduction = writer->reduction;
    Hubs hubs = hubs_new(&reduction->cover, 4);
    for (int32_t i = 0; i < reduction->spans.count; i++)
        hubs_add(&hubs, i, reduction->spans.items[i]);
    for (int32_t i = 0; i < hubs.all.count; i++)
        write_hub(writer, i + 1, &hubs.all.items[i]);
    hubs_free(&hubs);
}

static void write_program(const Reduction *reduction, Text *out) {
    Writer writer = {.reduction = reduction, .links = reduction_kept_links(reduction), .out = out};
    const Links *given = &reduction->instance->given;
    LIST_APPEND(writer.links, given->items, given->count);
    LIST_APPEND(writer.links, reduction->fixed.items, reduction->fixed.count);
    write_objective(&writer);
    write_covers(&writer);
    write_hubs(&writer);
    for (int32_t i = reduction->kept.count; i < writer.links.count; i++)
        text_add(out, " fixed%d: x%d = 1\n", i + 1, i + 1);
    text_add(out, "Binary\n%s", writer.links.count ? "" : " none");
    for (int32_t i = 0; i < writer.links.count; i++)
        text_add(next_term(&writer), " x%d", i + 1);
    text_add(out, "\nEnd\n");
    LIST_FREE(writer.links);
}

static void add_warnings(const Reduction *reduction, Text *warnings) {
    const Instance *instance = reduction->instance;
    if (reduction->nearest)
        text_add(warnings,
                 "all pairs are too many to list: the program has each node's %d nearest\n",
                 reduction->nearest);
    if (instance_join_count(instance) && !joins_are_optimal(instance))
        text_add(warnings, "the program takes the cheapest links that join the pieces as given\n");
    if (!instance_is_solvable(instance))
        text_add(warnings,
                 "no choice of candidates is enough: the program covers what can be covered\n");
}

bool write_lp_file(const Network *network, Problem problem, const Stop *stop, Text *out,
                   Text *warnings, Error *error) {
    Instance instance = instance_new(network, problem);
    Reduction reduction = reduction_new(&instance, LOG_OFF, stop);
    const bool whole = !stop_due(stop);
    int64_t entries = 0;
    for (int32_t i = 0; whole && i < reduction.spans.count; i++)
        entries += tree_distance(&reduction.cover.tree, reduction.spans.items[i].a,
                                 reduction.spans.items[i].b);
    if (whole && entries <= MOST_ENTRIES) {
        add_warnings(&reduction, warnings);
        write_program(&reduction, out);
    }
    reduction_free(&reduction);
    instance_free(&instance);
    if (!whole)
        return FAIL(error, "preprocessing was interrupted, and nothing was saved");
    return entries <= MOST_ENTRIES || FAIL(error,
                                           "the program would have %s entries, above the limit of "
                                           "%d: load the network with candidates=nearest:K",
                                           readable((double)entries).text, MOST_ENTRIES);
}
