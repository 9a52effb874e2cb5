#include "render/spanning_layout.h"

#include "graph/blocks.h"
#include "render/plane.h"

/* Returns the farthest node. */
static int32_t search_breadth_first(const Links *edges, const Groups *ends, int32_t node_count,
                                    int32_t root, int32_t *parent) {
    int32_t *queue = NEW(int32_t, node_count);
    for (int32_t node = 0; node < node_count; node++)
        parent[node] = -1;
    queue[0] = root;
    for (int32_t done = 0, found = 1; done < found; done++)
        for (int32_t i = ends->start[queue[done]]; i < ends->start[queue[done] + 1]; i++) {
            const int32_t other = link_far_end(edges, ends->item[i]);
            if (parent[other] < 0 && other != root)
                parent[queue[found++] = other] = queue[done];
        }
    const int32_t farthest = queue[node_count - 1];
    free(queue);
    return farthest;
}

/* From the middle of a long shortest path. The caller frees the parents. */
static int32_t *central_tree(const Links *edges, int32_t node_count) {
    Groups ends = links_by_node(edges, node_count);
    int32_t *parent = NEW(int32_t, node_count);
    const int32_t start = search_breadth_first(edges, &ends, node_count, 0, parent);
    int32_t middle = search_breadth_first(edges, &ends, node_count, start, parent);
    for (int32_t ahead = middle; ahead != start && parent[ahead] != start;
         ahead = parent[parent[ahead]])
        middle = parent[middle];
    search_breadth_first(edges, &ends, node_count, middle, parent);
    groups_free(&ends);
    return parent;
}

/* Returns the number of leaves and the depth. */
static Point place_in_layers(const Links *edges, int32_t node_count, Point *places) {
    int32_t *parent = central_tree(edges, node_count), *number = NEW(int32_t, node_count);
    Tree tree = tree_new(parent, node_count, number);
    Point *layers = layout_tree(&tree), extent = {1, 1};
    for (int32_t node = 0; node < node_count; node++) {
        places[node] = layers[number[node]];
        extent = (Point){fmax(extent.x, places[node].x + 1), fmax(extent.y, -places[node].y)};
    }
    free(layers);
    tree_free(&tree);
    free(number);
    free(parent);
    return extent;
}

void layered_layout(const Links *edges, int32_t node_count, Point *places) {
    const Point extent = place_in_layers(edges, node_count, places);
    for (int32_t node = 0; node < node_count; node++)
        places[node].y *= fmax(1, extent.x / extent.y / 2);
}

void radial_layout(const Links *edges, int32_t node_count, Point *places) {
    const Point extent = place_in_layers(edges, node_count, places);
    const double ring = fmax(1, extent.x / extent.y / (2 * M_PI));
    for (int32_t node = 0; node < node_count; node++) {
        const double angle = 2 * M_PI * places[node].x / extent.x, radius = -ring * places[node].y;
        places[node] = (Point){radius * cos(angle), radius * sin(angle)};
    }
}

void circle_layout(const Links *edges, int32_t node_count, Point *places) {
    Blocks blocks = blocks_find(edges, node_count);
    const double radius = fmax(node_count / (2 * M_PI), 0.5);
    for (int32_t i = 0; i < node_count; i++) {
        const double angle = 2 * M_PI * i / node_count;
        places[blocks.order[i]] = (Point){radius * sin(angle), radius * cos(angle)};
    }
    blocks_free(&blocks);
}
