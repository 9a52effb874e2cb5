/* Questions about routes: paths over the edges, and designs for the sources. */
#include "design/design.h"
#include "paths/route.h"
#include "ui/lessons/question.h"

#include <math.h>

enum { DESIGN_SECONDS = 10 };

static double total_length(const Links *links) {
    double sum = 0;
    for (int32_t i = 0; i < links->count; i++)
        sum += links->items[i].length;
    return sum;
}

static void add_steps(const Digraph *graph, const Steps *steps, Links *links) {
    for (int32_t i = 0; i < steps->count; i++)
        PUSH(*links, step_link(graph, steps->items[i]));
}

/* Over these links, the shortest path or pair between the query's nodes. If a single link is in the
 * way of a pair, `blocker` receives it. */
static bool find_routes(const Query *query, const Links *over, bool pair, Links *found,
                        Link *blocker) {
    if (query->about.u == query->about.v)
        return false;
    Links copy = {0};
    LIST_ASSIGN(copy, *over);
    Digraph graph = digraph_new(query->network->node_count, &copy, 0);
    Pairs pairs = pairs_new(&graph, query->about.u, DISJOINT_EDGE, METHOD_SINGLE_SINK);
    Route route = route_new(&pairs, query->about.v);
    add_steps(&graph, pair ? &route.pair.paths[0] : &route.first, found);
    if (pair)
        add_steps(&graph, &route.pair.paths[1], found);
    if (route.blockers.count)
        *blocker = route.blockers.items[0];
    route_free(&route);
    pairs_free(&pairs);
    digraph_free(&graph);
    return found->count > 0;
}

/* An answer cannot tell parallel edges apart, so they count once. */
static bool find_best_routes(const Query *query, bool pair, Links *best) {
    Links edges = links_among(AMONG_EDGES, query->network);
    const bool found = find_routes(query, &edges, pair, best, &(Link){0});
    LIST_FREE(edges);
    return found;
}

static void point_at_detour(const Query *query, const Links *given, const Links *best,
                            Reason *reason) {
    for (int32_t i = 0; i < given->count; i++)
        if (links_find(best, given->items[i].u, given->items[i].v) < 0) {
            reason->marked.count = 0;
            PUSH(reason->marked, given->items[i]);
            say_of(query, given->items[i], reason,
                   " is not in the best choice that the solver found.");
            return;
        }
}

static double judge_routes(const Query *query, const Links *given, const Links *best, bool pair,
                           Reason *reason) {
    const Label from = node_label(query->network, query->about.u),
                to = node_label(query->network, query->about.v);
    Links found = {0};
    Link blocker = NO_FAILURE;
    const bool joined = find_routes(query, given, pair, &found, &blocker);
    LIST_FREE(found);
    LIST_ASSIGN(reason->marked, *given);
    if (!joined && blocker.u >= 0) {
        text_add(&reason->words, "Over those edges, every path from %s to %s uses ", from.text,
                 to.text);
        say_of(query, blocker, reason, ": no two are disjoint.");
    } else if (!joined) {
        text_add(&reason->words, "Those edges do not lead from %s to %s.", from.text, to.text);
    }
    if (!joined)
        return 0;
    const double length = total_length(given), least = total_length(best);
    text_add(&reason->words, "Their length is %s", readable(length).text);
    if (bound_meets(least, length)) {
        text_add(&reason->words, ", and nothing is shorter.");
        return 1;
    }
    text_add(&reason->words, ", but %s is possible. ", readable(least).text);
    point_at_detour(query, given, best, reason);
    return least / length;
}

static bool find_path(const Query *query, Links *best) {
    return find_best_routes(query, false, best);
}

static bool find_pair(const Query *query, Links *best) {
    return find_best_routes(query, true, best);
}

static double judge_path(const Query *query, const Links *given, const Links *best,
                         Reason *reason) {
    return judge_routes(query, given, best, false, reason);
}

static double judge_pair(const Query *query, const Links *given, const Links *best,
                         Reason *reason) {
    return judge_routes(query, given, best, true, reason);
}

/* A proven optimum, which the caller frees. */
static bool design_exactly(const Query *query, const Network *network, Design *design,
                           Error *error) {
    DesignTask task = design_task(network);
    task.method = DESIGN_EXACT;
    task.stop = (Stop){query->stop->interrupt, clock_seconds() + DESIGN_SECONDS};
    if (!design_network(&task, design, error))
        return false;
    if (design->status == STATUS_OPTIMAL)
        return true;
    design_free(design);
    return FAIL(error, "no design was proven optimal");
}

/* A spanning tree that loading chose is for sale too, but a student could not name its links. */
static bool find_design(const Query *query, Links *best) {
    Design design;
    if (query->network->spanned || !design_exactly(query, query->network, &design, &(Error){0}))
        return false;
    for (int32_t i = 0; i < design.links.count; i++) {
        const Lot *lot = &design.links.items[i].lot;
        if (!lot->exists && !lot->forced)
            PUSH(*best, lot->link);
    }
    design_free(&design);
    return true;
}

/* With these links and the forced ones built, and no others. NaN if a source is left out. */
static double objective_with(const Query *query, const Links *given, Reason *reason) {
    LIST_FREE(reason->built);
    reason->built = links_concat(given, &query->network->forced);
    Network network = network_clone(query->network);
    network.all_pairs = false;
    LIST_ASSIGN(network.candidates, reason->built);
    LIST_ASSIGN(network.forced, reason->built);
    Design design;
    Error fault;
    double objective = NAN;
    if (design_exactly(query, &network, &design, &fault)) {
        objective = design.objective;
        text_add(&reason->words, "Cost %s + distance %s = %s.", readable(design.cost).text,
                 readable(design.price * design.distance).text, readable(objective).text);
        design_free(&design);
    } else {
        text_add(&reason->words, "With just those links, %s.", fault.message);
    }
    network_free(&network);
    return objective;
}

static double judge_design(const Query *query, const Links *given, const Links *best,
                           Reason *reason) {
    Reason unused = NO_REASON;
    const double least = objective_with(query, best, &unused),
                 objective = objective_with(query, given, reason);
    reason_free(&unused);
    if (isnan(objective))
        return 0;
    if (bound_meets(least, objective)) {
        text_add(&reason->words, " Nothing is better.");
        return 1;
    }
    text_add(&reason->words, " The best has %s. ", readable(least).text);
    point_at_detour(query, given, best, reason);
    return least / objective;
}

static double measure_objective(const Query *query, Reason *reason) {
    return objective_with(query, &(Links){0}, reason);
}

const Question routing_questions[] = {
    {"shortest", 2, 2, AMONG_EDGES, false, "Name the edges of a shortest path from {1} to {2}.",
     "Add up the lengths: the fewest edges need not be the shortest way.", .weighs_edges = true,
     .solve = find_path, .judge = judge_path},
    {"pair", 2, 2, AMONG_EDGES, false,
     "Name the edges of two paths from {1} to {2} that share none, shortest in sum.",
     "Choose both at once: the shortest path may block every second one.", .weighs_edges = true,
     .solve = find_pair, .judge = judge_pair},
    {"objective", 0, 0, AMONG_NUMBERS, false, "What is the cost plus the distance of this network?",
     "Pay for each link once. Then add each source's weight times its route's length.",
     .weighs_demand = true, .measure = measure_objective},
    {"design", 0, 0, AMONG_CANDIDATES, false, "Choose the links with the least cost plus distance.",
     "A heavy source is worth a short route; a light one can share a cheap, long one.",
     .weighs_demand = true, .solve = find_design, .judge = judge_design},
    {0},
};
