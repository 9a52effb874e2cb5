#include "render/design_scene.h"

#include "design/lots.h"
#include "graph/spanning.h"

enum { MOST_GROUND_LINKS = 120, SOURCE_WEIGHT = 1000, OUTLET_WEIGHT = 2000 };

static void open_outlet(Scene *scene, int32_t node) {
    scene->marks.items[node].shape = DESIGN_OUTLET;
    scene->marks.items[node].weight = OUTLET_WEIGHT;
}

/* Where a node is several kinds of site, the later kind shows. */
static void mark_sites(Scene *scene) {
    static const SiteKind kinds[] = {SITE_SOURCE, SITE_FACILITY, SITE_SINK};
    static const Shape shapes[] = {DESIGN_SOURCE, DESIGN_CLOSED, DESIGN_OUTLET};
    const Demand *demand = &scene->network->demand;
    for (int32_t k = 0; k < COUNT_OF(kinds); k++)
        for (int32_t i = 0; i < demand->sites.count; i++)
            if (demand->sites.items[i].kind == kinds[k]) {
                Mark *mark = &scene->marks.items[demand->sites.items[i].node];
                mark->shape = shapes[k];
                mark->weight = kinds[k] == SITE_SINK ? OUTLET_WEIGHT : SOURCE_WEIGHT;
            }
}

/* Unbought links help only where they run between near places, and are few. */
static bool shows_offers(const Network *network) {
    const int32_t links = network->edges.count + network->candidates.count;
    return links <= MOST_GROUND_LINKS && !network->all_pairs &&
           (network->located || links < 2 * network->node_count);
}

static Scene scene_of_marks(const Network *network, const Point *places) {
    Scene scene = {.network = network};
    for (int32_t node = 0; node < network->node_count; node++)
        PUSH(scene.marks, (Mark){.at = places[node],
                                 .shape = DESIGN_OTHER,
                                 .node = node,
                                 .members = 1,
                                 .group = NO_GROUP});
    mark_sites(&scene);
    return scene;
}

Scene scene_of_sites(const Network *network, const Point *places, bool edges_exist) {
    Scene scene = scene_of_marks(network, places);
    if (edges_exist || shows_offers(network))
        scene_add_links(&scene, &network->edges, edges_exist ? ROLE_EDGE : ROLE_CANDIDATE);
    if (shows_offers(network))
        scene_add_links(&scene, &network->candidates, ROLE_CANDIDATE);
    return scene;
}

/* The links on offer between nodes that the design does not join. */
static void add_ground(Scene *scene, const DesignTask *task, const Design *design) {
    const Network *network = task->network;
    const Links *const lists[] = {&network->edges, &network->candidates};
    const int32_t shown = shows_offers(network) ? 2 : edges_exist(task);
    KeyMap drawn = {0};
    for (int32_t i = 0; i < design->links.count; i++)
        *key_map_at(&drawn, pair_key(design->links.items[i].lot.link.u,
                                     design->links.items[i].lot.link.v)) = 1;
    for (int32_t list = 0; list < shown; list++)
        for (int32_t i = 0; i < lists[list]->count; i++) {
            const Link *link = &lists[list]->items[i];
            if ((*key_map_at(&drawn, pair_key(link->u, link->v)))++ == 0)
                scene_add_link(scene, link, ROLE_CANDIDATE);
        }
    key_map_free(&drawn);
}

Scene scene_of_design(const DesignTask *task, const Design *design, const Point *places) {
    Scene scene = scene_of_marks(task->network, places);
    add_ground(&scene, task, design);
    for (int32_t i = 0; i < design->links.count; i++) {
        const Lot *lot = &design->links.items[i].lot;
        scene_add_link(&scene, &lot->link, lot->exists ? ROLE_EDGE : ROLE_CHOSEN);
        scene.marks.items[lot->link.u].weight++;
    }
    for (int32_t i = 0; i < design->outlets.count; i++)
        open_outlet(&scene, task->network->demand.sites.items[design->outlets.items[i].site].node);
    return scene;
}

Scene scene_of_rounds(const DesignTask *task, const Design *design, const Point *places,
                      int32_t first, int32_t matches) {
    const Rounds *rounds = &design->rounds;
    Scene scene = scene_of_sites(task->network, places, edges_exist(task));
    for (int32_t i = 0; i < matches; i++) {
        const Match *match = &rounds->matches.items[i];
        const Role role = i >= first ? ROLE_SUBJECT : ROLE_CHOSEN;
        for (int32_t hop = match->first_hop; hop < match->first_hop + match->hop_count; hop++) {
            const Link *link = &rounds->hops.items[hop];
            PUSH(scene.strokes,
                 (Stroke){
                     .a = link->u, .b = link->v, .role = role, .group = NO_GROUP, .link = *link});
        }
        Mark *moved = &scene.marks.items[match->moved];
        if (moved->shape == DESIGN_SOURCE) {
            moved->shape = DESIGN_OTHER;
            moved->weight = 1;
        }
        if (match->delivered)
            open_outlet(&scene, match->centre);
    }
    return scene;
}

Point *layout_design(const Network *network, const Design *design, const Stop *stop) {
    Network outline = *network; /* borrows all but the edges */
    UnionFind pieces = union_find_new(network->node_count);
    const int32_t anchor = network->demand.sites.items[design->outlets.items[0].site].node;
    outline.edges = (Links){0};
    for (int32_t i = 0; i < design->links.count; i++) {
        PUSH(outline.edges, design->links.items[i].lot.link);
        union_find_join(&pieces, anchor, LAST(outline.edges).u);
        union_find_join(&pieces, anchor, LAST(outline.edges).v);
    }
    Links pool = links_concat(&network->edges, &network->candidates);
    for (int32_t i = 0; i < pool.count; i++)
        pool.items[i].cost += pool.items[i].length;
    join_by_listed(&pieces, &pool, &outline.edges);
    Point *places = layout_network(&outline, stop);
    LIST_FREE(pool);
    LIST_FREE(outline.edges);
    union_find_free(&pieces);
    return places;
}
