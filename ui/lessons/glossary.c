#include "ui/lessons/glossary.h"

#include "base/words.h"

#include <ctype.h>

static const Term terms[] = {
    {"approximation", "factor-2|approximation-factor",
     "An approximation algorithm is quick and comes with a guarantee. With factor 2, its answer "
     "never costs more than twice the optimum. It is usually much closer than that."},
    {"augmentation", "",
     "Augmentation adds links to a network until it survives any single failure. The task is to "
     "choose the cheapest set of candidates that does it. That is NP-hard even if the network is a "
     "tree."},
    {"back-edge", "",
     "A back edge leads from a node to one that is still on the stack of a depth-first search. It "
     "closes a cycle, so none of the tree edges that it spans is a bridge."},
    {"biconnected", "biconnectivity|2-connected",
     "A network is biconnected if it stays in one piece after any single failure. It is "
     "edge-biconnected if it has no bridge, and vertex-biconnected if it has no cut-point."},
    {"block", "biconnected-component",
     "A block is a largest part of the network that no single node's failure splits. Two blocks "
     "share at most one node, which is a cut-point. A bridge with its two ends is a block too."},
    {"block-cut-tree", "",
     "The block-cut tree has a node for each block and one for each cut-point, and joins each "
     "cut-point to its blocks. The vertex problem is solved on this tree."},
    {"bound", "lower-bound",
     "A lower bound is a cost below which no solution can lie, known by proof. A solution that "
     "costs no more than a lower bound is optimal."},
    {"branch-and-cut", "",
     "Branch-and-cut proves an optimum with linear programs, in which a link may be built in part. "
     "Cuts are added rules that forbid such fractions. Where they do not suffice, it branches: it "
     "tries a link both built and not built."},
    {"branching", "arborescence",
     "A branching is a set of arcs by which a root reaches every node in exactly one way. The "
     "cheapest one can be found quickly, and the factor-2 methods build on it."},
    {"bridge", "cut-edge",
     "A bridge is an edge whose failure splits the network. An edge is a bridge exactly if it lies "
     "on no cycle."},
    {"bridge-tree", "",
     "The bridge tree has a node for each part of the network that has no bridge. Its edges are "
     "the bridges. The edge problem is solved on this tree."},
    {"buy-at-bulk", "pipe",
     "In buy-at-bulk, capacity is sold in pipes of a few sizes, and large pipes are cheaper by the "
     "unit. So it pays to gather traffic on shared routes."},
    {"candidate", "",
     "A candidate is a link that does not exist yet but may be built, at its cost. If a file lists "
     "none, every pair of nodes is one."},
    {"component", "piece|connected",
     "A component, or piece, is a largest set of nodes that can all reach each other. A connected "
     "network has just one."},
    {"cost-distance", "",
     "Cost-Distance asks for a tree that joins sources to a sink. Each link is paid for once, and "
     "each source also pays its weight times the length of its route. Cheap trees have long "
     "routes, so the two pull against each other."},
    {"cover", "covering",
     "A new link covers the weak points on the tree path between its ends, since it offers a way "
     "round them. A solution has to cover them all."},
    {"cut-point", "cut-vertex|cut-node|cutpoint|articulation-point",
     "A cut-point is a node whose failure splits the others into several pieces. Those pieces are "
     "its sides."},
    {"depth-first-search", "dfs",
     "A depth-first search goes on to a new node whenever it can, and turns back only when it "
     "must. One such search finds all bridges, cut-points and blocks. 'trace' shows it."},
    {"disjoint-paths", "disjoint|edge-disjoint|vertex-disjoint",
     "Two paths are edge-disjoint if they share no link, and vertex-disjoint if they share no node "
     "but their ends. No single failure of that kind can then break both."},
    {"edge", "link",
     "An edge is a link that exists already. It has a length, and costs nothing to keep."},
    {"edge-problem", "edge-biconnected|edge-biconnectivity",
     "The edge problem asks that the network survive the failure of any one link. It is solved "
     "when no bridge is left."},
    {"elimination", "domination",
     "Elimination drops a candidate when another covers all that it covers and costs no more. Some "
     "optimum does without the dropped one."},
    {"evaluation", "generation",
     "An evaluation is the making and costing of one solution in an evolutionary algorithm. A "
     "generation is as many evaluations as the population has members."},
    {"facility-location", "facility",
     "Facility location chooses which sites to open, each at its own cost, and serves every "
     "customer from an open one. More sites cost more to open but shorten the routes."},
    {"fixing", "",
     "Fixing builds a candidate at once because nothing else covers some weak point. The cycle "
     "that it closes then shrinks, which can start a new round."},
    {"gap", "",
     "The gap is how far a solution's cost lies above a lower bound, in per cent of the bound. The "
     "solution is at most that much dearer than the optimum."},
    {"greedy", "",
     "A greedy method always takes what looks best at the moment, and never takes it back. It is "
     "quick, but can end far from the optimum."},
    {"hub", "side",
     "A hub is a cut-point with four or more sides. It is not enough that each side has a link to "
     "another: the links must join all its sides into one piece."},
    {"leaf", "leaves",
     "A leaf is a tree node with a single edge: a part of the network that hangs on the rest in "
     "one place. Every leaf needs a new link."},
    {"local-improvement", "local-search|redundant",
     "Local improvement removes the redundant links of a solution one by one. A link is redundant "
     "if the others are a solution without it."},
    {"low-number", "low|lowpoint|low-link|discovery-number",
     "A depth-first search numbers the nodes as it discovers them. A node's low number is the "
     "least number that it reaches by going down tree edges and then up one back edge. A child "
     "whose low number is not below its parent's number depends on that parent."},
    {"memetic-algorithm", "memetic|evolutionary-algorithm|genetic-algorithm|population",
     "An evolutionary algorithm keeps a population of solutions and breeds new ones from the "
     "better members. A memetic one also improves each child locally. It finds good solutions, but "
     "cannot tell how good."},
    {"menger", "menger's-theorem|mengers-theorem",
     "Menger's theorem says that two nodes are joined by k disjoint paths exactly if no k - 1 "
     "failures can part them. So a network is biconnected exactly if every two nodes have a pair "
     "of disjoint paths."},
    {"mutation", "",
     "Mutation changes a solution at random. Here it removes a link and covers the gap with "
     "others, which brings in links that neither parent had."},
    {"np-hard", "",
     "For an NP-hard problem no method is known that is quick on every instance, and most likely "
     "there is none. Real instances can still be easy."},
    {"optimum", "optimal",
     "The optimum is the least cost of any solution. This program calls a solution optimal only "
     "when a lower bound proves it."},
    {"preprocessing", "reduction",
     "Preprocessing makes a problem smaller without changing its optimum. It repeats shrinking, "
     "elimination and fixing until nothing changes."},
    {"recombination", "crossover",
     "Recombination makes a child from the links of two parents. What both agree on tends to be "
     "kept."},
    {"reduced-cost", "pricing",
     "A reduced cost is a link's cost less what it is worth under the present solution's prices. "
     "Only a link with a negative reduced cost can improve that solution, so the others need not "
     "be stored."},
    {"seed", "", "The seed starts the random numbers. The same seed gives the same run."},
    {"shrinking", "",
     "Shrinking merges each part that is safe already into one tree node. A candidate within one "
     "tree node is useless, and of several between the same two only the cheapest matters."},
    {"spanning-tree", "minimum-spanning-tree|mst",
     "A spanning tree joins all nodes and has no cycle, so each of its edges is a bridge. The "
     "minimum one is the cheapest way to connect a network at all."},
    {"steiner-tree", "steiner|terminal",
     "A Steiner tree is the cheapest tree that joins some given nodes, the terminals. It may pass "
     "through other nodes where that is cheaper."},
    {"tournament", "selection",
     "A tournament draws a few members of the population at random and takes the best as a parent. "
     "Larger tournaments favour the good ones more."},
    {"tree-edge", "",
     "A tree edge is one by which a depth-first search first reaches a node. Only a tree edge can "
     "be a bridge."},
    {"vertex-problem", "vertex-biconnected|vertex-biconnectivity",
     "The vertex problem asks that the network survive the failure of any one node. It is solved "
     "when no cut-point is left. With three nodes or more, no bridge is left then either."},
    {"weak-point", "single-point-of-failure",
     "A weak point is a cut-point or a bridge. Its failure alone splits the network."},
};

const Term *term_at(int32_t index) {
    return index < COUNT_OF(terms) ? &terms[index] : NULL;
}

static const Term *find_term(const char *name) {
    for (int32_t i = 0; *name && i < COUNT_OF(terms); i++)
        if (strcmp(terms[i].name, name) == 0 || choice_index(terms[i].others, name) >= 0)
            return &terms[i];
    return NULL;
}

const Term *term_named(const char *name) {
    char *plain = string_clone(name), *at = plain;
    for (; *at; at++)
        *at = (char)(*at == ' ' || *at == '_' ? '-' : tolower((unsigned char)*at));
    const Term *term = find_term(plain);
    if (!term && at > plain && at[-1] == 's') {
        at[-1] = '\0';
        term = find_term(plain);
    }
    free(plain);
    return term;
}
