/* Questions on cut-points, bridges, blocks and the search that finds them. */
#include "ui/lessons/question.h"

#include <math.h>

enum { MOST_NAMES = 4, LONGEST_WAY = 7 };

/* Marks a way between the two nodes despite the failure, and adds "A–B–C." */
static void show_way(const Query *query, Link failed, Link ends, Reason *reason) {
    const Links way =
        way_around(&query->network->edges, query->network->node_count, failed, ends.u, ends.v);
    text_add(&reason->words, "%s", node_label(query->network, ends.u).text);
    for (int32_t i = 0; i < way.count; i++)
        if (i < LONGEST_WAY || i + 1 == way.count)
            text_add(&reason->words, "–%s%s", i > LONGEST_WAY ? "…–" : "",
                     node_label(query->network, way.items[i].v).text);
    text_add(&reason->words, ".");
    reason->failed = failed;
    reason->marked = way;
}

/* The first and the last; -1 for both if it has none. */
static Link two_neighbours(const Network *network, int32_t node) {
    Link found = node_item(-1);
    for (int32_t i = 0; i < network->edges.count; i++) {
        const Link edge = network->edges.items[i];
        if ((edge.u == node || edge.v == node) && edge.u + edge.v - node != found.u)
            found = (Link){found.u < 0 ? edge.u + edge.v - node : found.u, edge.u + edge.v - node,
                           0, 0};
    }
    return found;
}

static bool is_cut(const Query *query, Link node, Reason *reason) {
    const bool cut = is_cut_point(&query->workspace->analysis.blocks, node.u);
    const Link neighbours = two_neighbours(query->network, node.u);
    say_of(query, node, reason, " is %s cut-point: ", cut ? "a" : "no");
    if (cuts_off(query, node, reason))
        return true;
    if (neighbours.u == neighbours.v) {
        text_add(&reason->words, "no other node lies beyond it. Its own loss does not count.");
        return false;
    }
    text_add(&reason->words, "without it, its neighbours still reach each other, as by ");
    show_way(query, node, neighbours, reason);
    return false;
}

static bool is_worst_cut(const Query *query, Link node, Reason *reason) {
    const Analysis *analysis = &query->workspace->analysis;
    if (!is_cut(query, node, reason))
        return false;
    const int32_t lost = analysis->blocks.cut_off[node.u], most = analysis->cuts.items[0].cut_off;
    text_add(&reason->words,
             lost == most ? " That is %d, and none cuts off more."
                          : " That is %d, but another cuts off more.",
             lost);
    return lost == most;
}

static bool is_bridge(const Query *query, Link edge, Reason *reason) {
    Reason trial = NO_REASON;
    const bool bridge = cuts_off(query, edge, &trial);
    reason_free(&trial);
    say_of(query, edge, reason, " is %s bridge: ", bridge ? "a" : "no");
    if (cuts_off(query, edge, reason))
        return true;
    text_add(&reason->words, "it lies on a cycle, so there is another way, ");
    show_way(query, edge, edge, reason);
    return false;
}

/* Whether the failure of `node` parts two others. */
static bool parts(const Network *network, int32_t node, int32_t one, int32_t other) {
    Pieces pieces = pieces_after(&network->edges, NULL, network->node_count, node_item(node));
    const bool apart = node != one && node != other && pieces.piece[one] != pieces.piece[other];
    pieces_free(&pieces);
    return apart;
}

static bool is_separator(const Query *query, Link node, Reason *reason) {
    const Link ends = query->about;
    if (node.u == ends.u || node.u == ends.v) {
        say_of(query, node, reason, " is one of the two ends. Look for a node between them.");
        return false;
    }
    if (!parts(query->network, node.u, ends.u, ends.v)) {
        say_of(query, node, reason, " does not part them: without it there is still ");
        show_way(query, node, ends, reason);
        return false;
    }
    say_of(query, node, reason,
           " lies on every path between them, so no two paths can avoid each other.");
    reason->failed = node;
    return true;
}

static bool is_in_block(const Query *query, Link node, Reason *reason) {
    const Link edge = query->about;
    for (int32_t cut = 0; cut < query->network->node_count; cut++)
        if (parts(query->network, cut, node.u, edge.u) ||
            parts(query->network, cut, node.u, edge.v)) {
            say_of(query, node, reason,
                   " is not in the block: the failure of %s parts it from the rest.",
                   node_label(query->network, cut).text);
            reason->failed = node_item(cut);
            return false;
        }
    say_of(query, node, reason,
           " is in the block: no one node's failure parts it from either end of the edge.");
    PUSH(reason->marked, node);
    return true;
}

static double count_pieces(const Query *query, Reason *reason) {
    LIST_ASSIGN(reason->built, query->network->forced);
    Pieces pieces = pieces_after(&query->network->edges, &reason->built, query->network->node_count,
                                 query->about);
    const int32_t count = pieces.count;
    text_add(&reason->words, "What is left:");
    for (int32_t piece = 0; piece < count; piece++) {
        text_add(&reason->words, " (");
        network_add_names(query->network, group_items(&pieces.members, piece),
                          group_size(&pieces.members, piece), MOST_NAMES, &reason->words);
        text_add(&reason->words, ")");
    }
    text_add(&reason->words, ".");
    reason->failed = query->about;
    pieces_free(&pieces);
    return count;
}

static double count_blocks(const Query *query, Reason *reason) {
    const Analysis *analysis = &query->workspace->analysis;
    const int32_t bridges = analysis->bridges.count;
    text_add(
        &reason->words,
        "Each bridge is a block by itself: %d of them. The edges that lie on cycles form %d more.",
        bridges, analysis->blocks.block_count - bridges);
    for (int32_t i = 0; i < bridges; i++)
        PUSH(reason->marked, query->network->edges.items[analysis->bridges.items[i].id]);
    return analysis->blocks.block_count;
}

/* The back edge that gives the node its low number, turned upward; u is -1 if there is none. */
static Link lowest_back_edge(const Trace *trace, int32_t node) {
    for (int32_t i = 0; trace->low[node] < trace->number[node] && i < trace->steps.count; i++) {
        const TraceStep *step = &trace->steps.items[i];
        const int32_t below = trace->number[step->node] - trace->number[node];
        if (step->kind == TRACE_BACK_EDGE && below >= 0 && below < trace->blocks.size[node] &&
            trace->number[step->other] == trace->low[node])
            return (Link){step->node, step->other, 0, 0};
    }
    return node_item(-1);
}

static double low_number(const Query *query, Reason *reason) {
    if (!query->workspace->trace)
        workspace_trace_from(query->workspace, 0);
    const Trace *trace = query->workspace->trace;
    const int32_t node = query->about.u;
    const Link edge = lowest_back_edge(trace, node);
    if (edge.u < 0) {
        say_of(query, query->about, reason,
               " keeps its own number: no back edge from it or below it gets any higher.");
        PUSH(reason->marked, query->about);
    } else {
        say_of(query, edge, reason,
               " is the back edge that gets highest from %s or below it, so it takes the number of "
               "%s.",
               node_label(query->network, node).text, node_label(query->network, edge.v).text);
        PUSH(reason->marked, edge);
    }
    return trace->low[node];
}

static const char CUT_HINT[] =
    "Cover a node with your thumb: can all the others still reach each other?",
                  BRIDGE_HINT[] =
                      "An edge that lies on a cycle is never a bridge. Every other edge is one.";

const Question weakness_questions[] = {
    {"cut-point", 0, 0, AMONG_NODES, true, "Name a cut-point.", CUT_HINT, .fits = is_cut},
    {"cut-points", 0, 0, AMONG_NODES, false, "Name all the cut-points.", CUT_HINT, .fits = is_cut},
    {"worst-cut-point", 0, 0, AMONG_NODES, true, "Which node's failure cuts off the most others?",
     "Count all that is parted from the largest piece that remains.", .fits = is_worst_cut},
    {"bridge", 0, 0, AMONG_EDGES, true, "Name a bridge.", BRIDGE_HINT, .fits = is_bridge},
    {"bridges", 0, 0, AMONG_EDGES, false, "Name all the bridges.", BRIDGE_HINT, .fits = is_bridge},
    {"separator", 2, 2, AMONG_NODES, true, "Name a node whose failure parts {1} from {2}.",
     "Follow several paths between them: which node do all of them use?", .fits = is_separator},
    {"block", 2, 2, AMONG_NODES, false, "Name all the nodes in the block of {both}.",
     "Take every cycle through that edge, and stop at the cut-points.", .fits = is_in_block},
    {"pieces", 1, 2, AMONG_NUMBERS, false, "In how many pieces is the network without {both}?",
     "Start at each neighbour, and see what it still reaches.", .measure = count_pieces},
    {"block-count", 0, 0, AMONG_NUMBERS, false, "How many blocks has this network?",
     "Cut the network apart at each cut-point. A bridge counts as a block too.",
     .measure = count_blocks},
    {"low", 1, 1, AMONG_NUMBERS, false, "What is the low number of {1} at the end?",
     "Go down tree edges as far as you like, then up one back edge.", .measure = low_number},
    {0},
};
