#include "render/paths_story.h"

#include <inttypes.h>

enum { MOST_ARCS_SHOWN = 400, MOST_NAMED = 6 };

PathStages story_stages(const PathStory *story) {
    const Route *route = story->route;
    const bool single = story->pairs->method == METHOD_SINGLE_SINK;
    const bool paired = route && route_has_pair(route);
    const bool occurs[PATH_STAGE_COUNT] = {[PATH_STAGE_TREE] = true,
                                           [PATH_STAGE_REDUCED] = true,
                                           [PATH_STAGE_REVERSED] =
                                               single && route && route->first.count,
                                           [PATH_STAGE_AUXILIARY] = !single,
                                           [PATH_STAGE_SECOND] = paired,
                                           [PATH_STAGE_CANCELLED] = paired,
                                           [PATH_STAGE_RESULT] = true};
    PathStages stages = {0};
    for (PathStage stage = 0; stage < PATH_STAGE_COUNT; stage++)
        if (occurs[stage])
            stages.items[stages.count++] = stage;
    return stages;
}

bool story_shows_auxiliary(const PathStory *story) {
    const Auxiliary *auxiliary = &story->pairs->auxiliary;
    return auxiliary->chord && auxiliary->arc_count <= MOST_ARCS_SHOWN;
}

const char *disjoint_name(Disjoint disjoint) {
    return disjoint == DISJOINT_EDGE ? "edge" : "vertex";
}

const char *path_stage_title(const PathStory *story, PathStage stage) {
    static const char *const titles[PATH_STAGE_COUNT] = {
        "Shortest-path tree", "Reduced costs",   "Reversed path", "Auxiliary graph",
        "Second path",        "Cancelled edges", "The pair"};
    if (stage == PATH_STAGE_AUXILIARY && !story_shows_auxiliary(story))
        return "Auxiliary tree";
    if (stage == PATH_STAGE_CANCELLED && !story->route->cancelled.count)
        return "Nothing cancels";
    if (stage == PATH_STAGE_RESULT && !story->route)
        return "All sinks";
    return stage == PATH_STAGE_RESULT && !route_has_pair(story->route) ? "No pair" : titles[stage];
}

void add_path(const Network *network, const Steps *path, Text *text) {
    for (int32_t i = 0; i < path->count; i++)
        text_add(text, "%s → ", node_label(network, path->items[i].from).text);
    text_add(text, "%s", node_label(network, LAST(*path).to).text);
}

Links new_links_used(const PathStory *story) {
    Links links = {0};
    for (int32_t i = 0; i < 2; i++) {
        const Steps *path = &story->route->pair.paths[i];
        for (int32_t at = 0; at < path->count; at++)
            if (path->items[at].link >= story->first_new)
                PUSH(links, step_link(story->pairs->graph, path->items[at]));
    }
    return links;
}

/* Adds "A–B and C–D"; of many, the first few and "7 more". */
static void add_link_names(const Network *network, const Links *links, Text *text) {
    const int32_t named = links->count <= MOST_NAMED ? links->count : MOST_NAMED - 1;
    for (int32_t i = 0; i < named; i++) {
        text_add(text, "%s", i == 0 ? "" : i == links->count - 1 ? " and " : ", ");
        network_add_link_name(network, &links->items[i], text);
    }
    if (named < links->count)
        text_add(text, " and %d more", links->count - named);
}

void add_new_links(const PathStory *story, const char *before, const char *after, Text *text) {
    Links links = new_links_used(story);
    if (links.count) {
        text_add(text, "%sThey use the new link%s ", before, plural(links.count));
        add_link_names(story->network, &links, text);
        text_add(text, ".%s", after);
    }
    LIST_FREE(links);
}

static double sink_distance(const PathStory *story) {
    return story->pairs->tree.reach[story->route->sink].distance;
}

static void add_tree(const PathStory *story, Text *text) {
    const Route *route = story->route;
    text_add(text, "Dijkstra's search gives the tree of shortest paths from %s.",
             node_label(story->network, story->pairs->tree.source).text);
    if (route && route->first.count)
        text_add(text, " The first path, to %s, has length %s.",
                 node_label(story->network, route->sink).text, readable(sink_distance(story)).text);
    else if (route)
        text_add(text, " It does not reach %s.", node_label(story->network, route->sink).text);
}

static void add_auxiliary(const PathStory *story, Text *text) {
    const int64_t arcs = story->pairs->auxiliary.arc_count;
    text_add(text, "A nontree arc a→b gives an arc to b from each node on the tree path between "
                   "them. ");
    if (story->pairs->method == METHOD_SINGLE_PASS)
        text_add(text, "The single pass finds that graph's shortest paths without building it.");
    else
        text_add(text, "One search over these %" PRId64 " arc%s serves every sink.", arcs,
                 plural(arcs));
}

static void add_second(const PathStory *story, Text *text) {
    double reduced = 0;
    for (int32_t i = 0; i < story->route->reduced.count; i++)
        reduced += story->route->reduced.items[i];
    text_add(text, "%s the second path, of reduced cost %s. The pair will cost 2 x %s + %s.",
             story->pairs->method == METHOD_SINGLE_SINK
                 ? "A second search finds"
                 : "The nontree arcs behind the auxiliary path make",
             readable(reduced).text, readable(sink_distance(story)).text, readable(reduced).text);
}

static void add_cancelled(const PathStory *story, Text *text) {
    const Steps *cancelled = &story->route->cancelled;
    if (!cancelled->count) {
        text_add(text, "The second path never goes back along the first, so nothing cancels.");
        return;
    }
    Links links = {0};
    for (int32_t i = 0; i < cancelled->count; i++)
        PUSH(links, step_link(story->pairs->graph, cancelled->items[i]));
    text_add(text, "The second path goes back over ");
    add_link_names(story->network, &links, text);
    text_add(text, ". That cancels, and the two paths swap their ends there.");
    LIST_FREE(links);
}

static void add_all_sinks(const PathStory *story, Text *text) {
    const Pairs *pairs = story->pairs;
    const int32_t others = pairs->graph->node_count - 1;
    text_add(text, "From %s, %d of %d other node%s %s two %s-disjoint paths",
             node_label(story->network, pairs->tree.source).text, pairs->sink_count, others,
             plural(others), pairs->sink_count == 1 ? "has" : "have",
             disjoint_name(pairs->disjoint));
    if (pairs->sink_count)
        text_add(text, ", at a total cost of %s", readable(pairs->total).text);
    text_add(text, ".");
}

static void add_result(const PathStory *story, Text *text) {
    const Route *route = story->route;
    const Label from = node_label(story->network, story->pairs->tree.source),
                to = node_label(story->network, route->sink);
    const char *kind = disjoint_name(story->pairs->disjoint);
    if (route_has_pair(route)) {
        text_add(text, "The cheapest two %s-disjoint paths from %s to %s cost %s + %s = %s.", kind,
                 from.text, to.text, readable(route->pair.lengths[0]).text,
                 readable(route->pair.lengths[1]).text, readable(route->pair.cost).text);
    } else if (!route->first.count) {
        text_add(text, "No path at all leads from %s to %s.", from.text, to.text);
    } else {
        const bool directed = story->pairs->graph->one_way > 0;
        text_add(text, "No two %s-disjoint paths from %s to %s: every path passes the %s%s ", kind,
                 from.text, to.text,
                 blocked_by_nodes(route) ? (directed ? "node" : "cut-point")
                                         : (directed ? "link" : "bridge"),
                 plural(route->blockers.count));
        add_link_names(story->network, &route->blockers, text);
        text_add(text, ".");
    }
}

void add_stage_sentence(const PathStory *story, PathStage stage, Text *text) {
    if (stage == PATH_STAGE_TREE)
        add_tree(story, text);
    else if (stage == PATH_STAGE_REDUCED)
        text_add(text, "An arc a→b now costs its length, plus a's distance, less b's: 0 on the "
                       "tree, and elsewhere what the detour adds.");
    else if (stage == PATH_STAGE_REVERSED)
        text_add(text, "The first path is reversed, so that a second one can undo part of it.%s",
                 story->pairs->disjoint == DISJOINT_VERTEX
                     ? " A path that meets it must go back at least one step."
                     : "");
    else if (stage == PATH_STAGE_AUXILIARY)
        add_auxiliary(story, text);
    else if (stage == PATH_STAGE_SECOND)
        add_second(story, text);
    else if (stage == PATH_STAGE_CANCELLED)
        add_cancelled(story, text);
    else if (story->route)
        add_result(story, text);
    else
        add_all_sinks(story, text);
}
