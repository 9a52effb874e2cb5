#include "formats/rules.h"

#include "formats/tidy.h"
#include "graph/nearest.h"
#include "graph/spanning.h"

#include <math.h>

static const char NEAREST[] = "nearest:";

static bool asks_for_nearest(const char *rule) {
    return strncmp(rule, NEAREST, strlen(NEAREST)) == 0 || strcmp(rule, "nearest") == 0;
}

const char *rules_candidate_file(const LoadOptions *options) {
    const char *rule = options->candidates;
    return rule && strcmp(rule, "all") != 0 && !asks_for_nearest(rule) ? rule : NULL;
}

static void span_links(Draft *draft) {
    Network *network = &draft->network;
    Links pool = links_concat(&network->edges, &network->candidates);
    UnionFind pieces = union_find_new(network->node_count);
    network->edges.count = 0;
    join_by_listed(&pieces, &pool, &network->edges);
    LIST_FREE(network->candidates);
    network->candidates = pool;
    network->spanned = true;
    network->directed = network->all_pairs = false;
    LIST_FREE(network->arcs);
    text_add(&draft->notes,
             "The existing network is the minimum spanning %s of the file's links.\n",
             pieces.sets > 1 ? "forest" : "tree");
    union_find_free(&pieces);
}

static void span_points(Draft *draft) {
    Network *network = &draft->network;
    Spatial spatial = spatial_new(network);
    UnionFind pieces = union_find_new(network->node_count);
    join_by_pairs(&pieces, &spatial, &(KeyMap){0}, &network->edges);
    links_sort(&network->edges);
    network->spanned = network->all_pairs = true;
    network->directed = false;
    text_add(&draft->notes, "The existing network is the minimum spanning tree over all pairs.\n");
    union_find_free(&pieces);
    spatial_free(&spatial);
}

static void choose_edges(Draft *draft) {
    Network *network = &draft->network;
    const bool has_edges = network->edges.count > 0, has_candidates = network->candidates.count > 0;
    const bool asked = option_is(draft->options->existing, "mst");
    if (draft->settled && !asked)
        return;
    if (!has_edges && !has_candidates && network->metric != METRIC_UNIT)
        span_points(draft);
    else if (has_edges ? asked : has_candidates)
        span_links(draft);
    else if (!draft->settled)
        network->all_pairs = !has_candidates;
}

/* What an edge once cost no longer matters: it is as dear as it is long. */
static void forget_costs(Links *edges) {
    for (int32_t i = 0; i < edges->count; i++)
        edges->items[i].cost = edges->items[i].length;
}

static bool choose_nearest(Network *network, const char *rule, Error *error) {
    double k = 0;
    if (!strchr(rule, ':') || !parse_number(rule + strlen(NEAREST), &k) || k < 1 || k != floor(k))
        return FAIL(error, "candidates=%.40s needs a count of 1 or more, as in nearest:10", rule);
    if (network->metric == METRIC_UNIT)
        return FAIL(error, "candidates=%.40s needs coordinates or distances, and the file has none",
                    rule);
    k = fmin(k, network->node_count);
    if (k * network->node_count > LINK_LIMIT)
        return FAIL(error,
                    "candidates=%.40s would list over %d links; candidates=all needs no list", rule,
                    LINK_LIMIT);
    KeyMap joined = {0};
    links_count_pairs(&network->edges, &joined);
    Spatial spatial = spatial_new(network);
    nearest_links(&spatial, (int32_t)k, &joined, &network->candidates);
    spatial_free(&spatial);
    key_map_free(&joined);
    return true;
}

static void choose_offered(Network *network, const Draft *offers) {
    const Network *other = &offers->network;
    network->candidates =
        links_by_name(other->candidates.count ? &other->candidates : &other->edges, &other->names,
                      &network->names);
    for (int32_t i = 0; i < network->candidates.count; i++) {
        Link *link = &network->candidates.items[i];
        link->cost = isnan(link->cost) ? link->length : link->cost;
    }
    fill_in_numbers(network, &network->candidates);
    if (offers->both_directions || other->directed)
        links_merge_directions(&network->candidates);
}

static bool choose_candidates(Draft *draft, const Draft *offers, Error *error) {
    Network *network = &draft->network;
    const char *rule = draft->options->candidates;
    if (!rule)
        return !network->all_pairs || !network->candidates.count ||
               FAIL(error, "the file has both 'candidates all' and 'candidate' lines");
    LIST_FREE(network->candidates);
    network->all_pairs = strcmp(rule, "all") == 0;
    if (offers)
        choose_offered(network, offers);
    return network->all_pairs || offers || choose_nearest(network, rule, error);
}

static void note_candidates(Draft *draft) {
    const Network *network = &draft->network;
    const char *rule = draft->options->candidates;
    if (network->all_pairs)
        text_add(&draft->notes, "Every pair not yet joined is a candidate, at %s.\n",
                 network->metric == METRIC_UNIT          ? "cost 1"
                 : metric_is_geographic(network->metric) ? "its distance in km"
                                                         : "its distance");
    else if (rule && asks_for_nearest(rule))
        text_add(&draft->notes, "The candidates join each node to its %s nearest.\n",
                 rule + strlen(NEAREST));
    else if (rule)
        text_add(&draft->notes, "The candidates are the links of %s.\n", path_name(rule));
    else
        text_add(&draft->notes, network->spanned
                                    ? "The candidates are its other links.\n"
                                    : "Its edges exist, and its candidates may be built.\n");
}

/* A link named without a cost is the cheapest candidate between its ends. */
static void price_named(const Network *network, Links *links) {
    for (int32_t i = 0; i < links->count; i++) {
        Link *link = &links->items[i], candidate;
        if (isnan(link->cost) && network_candidate(network, link->u, link->v, &candidate))
            *link = (Link){link->u, link->v, candidate.cost, candidate.length};
    }
    fill_in_numbers(network, links);
}

static bool check_forced(const Network *network, Error *error) {
    for (int32_t i = 0; i < network->forced.count; i++) {
        const Link *link = &network->forced.items[i];
        const char *fault = NULL;
        Link candidate;
        if (!network_candidate(network, link->u, link->v, &candidate) ||
            candidate.cost != link->cost)
            fault = "is not the cheapest candidate between its ends";
        else if (links_find(&network->forbidden, link->u, link->v) >= 0)
            fault = "is also forbidden";
        else if (links_find(&network->forced, link->u, link->v) != i)
            fault = "is forced twice";
        if (fault)
            return FAIL(error, "the forced link %.60s–%.60s %s", node_name(network, link->u),
                        node_name(network, link->v), fault);
    }
    return true;
}

static bool changes_network(const LoadOptions *options) {
    return options->existing || options->candidates || options->component || options->nodes ||
           options->coordinates || option_is(options->parallel, "merge");
}

bool rules_apply(Draft *draft, const Draft *offers, Error *error) {
    Network *network = &draft->network;
    if (draft->solved && changes_network(draft->options)) {
        draft->solved = false;
        LIST_FREE(draft->solution.links);
        text_add(&draft->notes,
                 "Its saved solution is left out, since the options change the network.\n");
    }
    tidy_draft(draft);
    choose_edges(draft);
    if (!network->spanned) {
        forget_costs(&network->edges);
        forget_costs(&network->arcs);
    }
    if (!choose_candidates(draft, offers, error))
        return false;
    note_candidates(draft);
    price_named(network, &network->forced);
    price_named(network, &network->forbidden);
    price_named(network, &draft->solution.links);
    draft->solution.cost = links_cost(&draft->solution.links);
    return check_forced(network, error);
}
