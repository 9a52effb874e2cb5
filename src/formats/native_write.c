#include "base/words.h"
#include "formats/native.h"
#include "formats/native_demand.h"

#include <inttypes.h>
#include <math.h>

static void add_node(Text *out, const char *keyword, const Network *network, int32_t node) {
    text_add(out, "%s ", keyword);
    text_add_word(out, node_name(network, node));
}

/* Adds the numbers that are finite, and ends the line. */
static void end_line(Text *out, double first, double second) {
    if (isfinite(first))
        text_add(out, " %s", lossless(first).text);
    if (isfinite(second))
        text_add(out, " %s", lossless(second).text);
    text_add(out, "\n");
}

static void add_ends(Text *out, const char *keyword, const Network *network, const Link *link) {
    add_node(out, keyword, network, link->u);
    add_node(out, "", network, link->v);
}

static void add_priced(Text *out, const char *keyword, const Network *network, const Links *links) {
    for (int32_t i = 0; i < links->count; i++) {
        add_ends(out, keyword, network, &links->items[i]);
        end_line(out, links->items[i].cost, links->items[i].length);
    }
}

static void add_nodes(Text *out, const Network *network) {
    if (network->metric != METRIC_UNIT)
        text_add(out, "coordinates %s\n", metric_name(network->metric));
    for (int32_t node = 0; node < network->node_count; node++) {
        add_node(out, "node", network, node);
        end_line(out, network->points.items[node].x, network->points.items[node].y);
    }
    for (int32_t u = 0; network->matrix && u < network->node_count; u++)
        for (int32_t v = u + 1; v < network->node_count; v++) {
            const Link pair = network_pair(network, u, v);
            add_ends(out, "distance", network, &pair);
            end_line(out, pair.cost, NAN);
        }
}

static void add_edges(Text *out, const Network *network) {
    if (network->directed)
        text_add(out, "directed\n");
    const Links *edges = network->directed ? &network->arcs : &network->edges;
    if (network->spanned)
        add_priced(out, "spanning", network, edges);
    for (int32_t i = 0; !network->spanned && i < edges->count; i++) {
        add_ends(out, "edge", network, &edges->items[i]);
        end_line(out, edges->items[i].length, NAN);
    }
}

static void add_candidates(Text *out, const Network *network) {
    text_add(out, "candidates %s\n", network->all_pairs ? "all" : "listed");
    add_priced(out, "candidate", network, &network->candidates);
    add_priced(out, "force", network, &network->forced);
    for (int32_t i = 0; i < network->forbidden.count; i++) {
        add_ends(out, "forbid", network, &network->forbidden.items[i]);
        end_line(out, NAN, NAN);
    }
}

static void add_demand(Text *out, const Network *network) {
    static const char *const keywords[] = {"sink", "source", "facility"};
    const Demand *demand = &network->demand;
    for (int32_t i = 0; i < demand->sites.count; i++) {
        const Site *site = &demand->sites.items[i];
        add_node(out, keywords[site->kind], network, site->node);
        end_line(out, site->kind == SITE_SINK ? NAN : site->amount, site->capacity);
    }
    for (int32_t i = 0; i < demand->pipes.count; i++) {
        text_add(out, "pipe ");
        text_add_word(out, names_at(&demand->pipe_names, i));
        end_line(out, demand->pipes.items[i].cost, demand->pipes.items[i].capacity);
    }
}

/* A bound is a proof about one network: the checksum tells whether it is still that one. */
static void add_solution(Text *out, const Network *network, const Solution *solution) {
    text_add(out, "solution %s ", problem_name(solution->problem));
    text_add_word(out, solution->algorithm);
    text_add(out, " %" PRId64 " %" PRId64, solution->seed, solution->evaluations);
    end_line(out, round(solution->seconds * 1e6) / 1e6, solution->bound);
    add_priced(out, "chosen", network, &solution->links);
    text_add(out, "checksum %016" PRIx64 "\n", hash_bytes(out->bytes, out->length));
}

bool native_write(const Network *network, const Solution *solution, Text *out, Error *error) {
    (void)error;
    text_add(out, "format netaug %d\n", NATIVE_VERSION);
    add_nodes(out, network);
    add_edges(out, network);
    add_candidates(out, network);
    add_demand(out, network);
    native_write_demand(network, out);
    if (solution)
        add_solution(out, network, solution);
    return true;
}
