/* Node-link JSON and GeoJSON, an element a line. */
#include "base/utf8.h"
#include "formats/write/augmented.h"
#include "formats/write/writers.h"

#include <math.h>

/* All in ASCII, since a reader may open the file in its locale's encoding. */
static void add_name(Text *out, const char *key, const Augmented *graph, int32_t node) {
    text_add(out, "\"%s\": \"", key);
    for (const char *at = node_name(graph->network, node); *at;) {
        const int32_t character = utf8_next(&at), beyond = character - 0x10000;
        if (beyond >= 0)
            text_add(out, "\\u%04x\\u%04x", 0xD800U + (unsigned)beyond / 1024,
                     0xDC00U + (unsigned)beyond % 1024);
        else if (character < ' ' || character > '~')
            text_add(out, "\\u%04x", character == UTF8_INVALID ? 0xFFFDU : (unsigned)character);
        else
            text_add(out, character == '"' || character == '\\' ? "\\%c" : "%c", character);
    }
    text_add(out, "\"");
}

static void add_link(Text *out, const Augmented *graph, int32_t index) {
    const Link *link = &graph->links.items[index];
    text_add(out, "{");
    add_name(out, "source", graph, link->u);
    text_add(out, ", ");
    add_name(out, "target", graph, link->v);
    text_add(out, ", \"cost\": %s, \"length\": %s, \"status\": \"%s\", \"added\": %s}",
             lossless(link->cost).text, lossless(link->length).text, augmented_status(graph, index),
             augmented_adds(graph, index) ? "true" : "false");
}

bool json_write(const Network *network, const Solution *solution, Text *out, Error *error) {
    (void)error;
    Augmented graph = augmented_new(network, solution);
    text_add(out, "{\"directed\": false, \"multigraph\": %s, \"graph\": {},\n \"nodes\": [",
             graph.parallel ? "true" : "false");
    for (int32_t node = 0; node < network->node_count; node++) {
        const Point point = network->points.items[node];
        text_add(out, "%s\n  {", node ? "," : "");
        add_name(out, "id", &graph, node);
        if (graph.axes[0])
            text_add(out, ", \"%s\": %s, \"%s\": %s", graph.axes[0], lossless(point.x).text,
                     graph.axes[1], lossless(point.y).text);
        text_add(out, "}");
    }
    text_add(out, "],\n \"links\": [");
    for (int32_t i = 0; i < graph.links.count; i++) {
        text_add(out, "%s\n  ", i ? "," : "");
        add_link(out, &graph, i);
    }
    text_add(out, "]}\n");
    augmented_free(&graph);
    return true;
}

/* With its longitude between -180 and 180. */
static Point place_of(const Network *network, int32_t node) {
    const Point point = network->points.items[node];
    return (Point){remainder(point.x, 360), point.y};
}

static void add_position(Text *out, const char *before, Point point, const char *after) {
    text_add(out, "%s[%s, %s]%s", before, lossless(point.x).text, lossless(point.y).text, after);
}

/* RFC 7946 has a line that crosses the antimeridian cut in two there. */
static void add_line(Text *out, Point from, Point to) {
    if (fabs(from.x - to.x) <= 180) {
        add_position(out, "{\"type\": \"LineString\", \"coordinates\": [", from, ", ");
        add_position(out, "", to, "]}");
        return;
    }
    const double edge = copysign(180, from.x), span = to.x + 2 * edge - from.x;
    const double latitude = from.y + (span != 0 ? (to.y - from.y) * (edge - from.x) / span : 0);
    add_position(out, "{\"type\": \"MultiLineString\", \"coordinates\": [[", from, ", ");
    add_position(out, "", (Point){edge, latitude}, "], [");
    add_position(out, "", (Point){-edge, latitude}, ", ");
    add_position(out, "", to, "]]}");
}

bool geojson_write(const Network *network, const Solution *solution, Text *out, Error *error) {
    if (!metric_is_geographic(network->metric))
        return FAIL(
            error, "GeoJSON needs longitudes and latitudes, and this network has %s",
            network->located
                ? "planar coordinates; if they are degrees, load it with coordinates=geographic"
                : "no coordinates");
    Augmented graph = augmented_new(network, solution);
    text_add(out, "{\"type\": \"FeatureCollection\", \"features\": [");
    for (int32_t node = 0; node < network->node_count; node++) {
        text_add(out, "%s\n {\"type\": \"Feature\", \"properties\": {", node ? "," : "");
        add_name(out, "id", &graph, node);
        text_add(out, ", ");
        add_name(out, "name", &graph, node);
        add_position(out, "}, \"geometry\": {\"type\": \"Point\", \"coordinates\": ",
                     place_of(network, node), "}}");
    }
    for (int32_t i = 0; i < graph.links.count; i++) {
        text_add(out, ",\n {\"type\": \"Feature\", \"properties\": ");
        add_link(out, &graph, i);
        text_add(out, ", \"geometry\": ");
        add_line(out, place_of(network, graph.links.items[i].u),
                 place_of(network, graph.links.items[i].v));
        text_add(out, "}");
    }
    text_add(out, "]}\n");
    augmented_free(&graph);
    return true;
}
