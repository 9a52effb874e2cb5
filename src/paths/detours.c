#include "paths/detours.h"

#include <math.h>

Detour *detours_new(int32_t count) {
    Detour *detours = NEW(Detour, count);
    for (int32_t x = 0; x < count; x++)
        detours[x] = (Detour){x ? INFINITY : 0, -1, -1};
    return detours;
}

/* Goes back to the source: from a marked node by its chord, and from any other by the tree. */
static void traverse(const Detour *detours, const ChordedTree *tree, const PathTree *paths,
                     int32_t x, bool *marked, Steps *flow) {
    while (x > 0) {
        const int32_t node = tree->node[x];
        const Chord *chord = marked[x] ? &tree->chords[detours[x].chord] : NULL;
        marked[x] = false;
        x = chord ? chord_tail(tree, chord) : tree->parent[x];
        PUSH(*flow, (Step){tree->node[x], node, chord ? chord->link : paths->reach[node].link});
    }
}

/* The paper marks the path in G; it has to be the one in T'. */
void detours_flow(const Detour *detours, const ChordedTree *tree, const PathTree *paths, int32_t x,
                  bool *marked, Steps *flow) {
    for (int32_t on_path = x; on_path > 0; on_path = detours[on_path].before)
        marked[on_path] = true;
    traverse(detours, tree, paths, x, marked, flow);
    traverse(detours, tree, paths, x, marked, flow);
}
