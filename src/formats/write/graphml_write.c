#include "formats/write/augmented.h"
#include "formats/write/writers.h"

static void add_xml(Text *out, const char *before, const char *text) {
    static const char *const escapes[] = {"&amp;", "&lt;",  "&gt;", "&quot;",
                                          "&#9;",  "&#10;", "&#13;"};
    text_add(out, "%s", before);
    add_escaped(out, text, "&<>\"\t\n\r", escapes);
}

static void add_key(Text *out, const char *domain, const char *name, const char *type) {
    text_add(out, "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n", name, domain,
             name, type);
}

static void add_data(Text *out, const char *key, const char *value) {
    text_add(out, "<data key=\"%s\">%s</data>", key, value);
}

static void add_node(Text *out, const Augmented *graph, const Names *names, int32_t node) {
    add_xml(out, "    <node id=\"", names_at(names, node));
    add_xml(out, "\"><data key=\"label\">", names_at(names, node));
    text_add(out, "</data>");
    if (graph->axes[0]) {
        add_data(out, graph->axes[0], lossless(graph->network->points.items[node].x).text);
        add_data(out, graph->axes[1], lossless(graph->network->points.items[node].y).text);
    }
    text_add(out, "</node>\n");
}

static void add_link(Text *out, const Augmented *graph, const Names *names, int32_t index) {
    const Link *link = &graph->links.items[index];
    add_xml(out, "    <edge source=\"", names_at(names, link->u));
    add_xml(out, "\" target=\"", names_at(names, link->v));
    text_add(out, "\">");
    add_data(out, "cost", lossless(link->cost).text);
    add_data(out, "length", lossless(link->length).text);
    add_data(out, "status", augmented_status(graph, index));
    add_data(out, "added", augmented_adds(graph, index) ? "true" : "false");
    text_add(out, "</edge>\n");
}

bool graphml_write(const Network *network, const Solution *solution, Text *out, Error *error) {
    (void)error;
    Augmented graph = augmented_new(network, solution);
    Names names = names_without_controls(network);
    text_add(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                  "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    add_key(out, "node", "label", "string");
    for (int32_t axis = 0; graph.axes[0] && axis < 2; axis++)
        add_key(out, "node", graph.axes[axis], "double");
    add_key(out, "edge", "cost", "double");
    add_key(out, "edge", "length", "double");
    add_key(out, "edge", "status", "string");
    add_key(out, "edge", "added", "boolean");
    text_add(out, "  <graph edgedefault=\"undirected\">\n");
    for (int32_t node = 0; node < network->node_count; node++)
        add_node(out, &graph, &names, node);
    for (int32_t i = 0; i < graph.links.count; i++)
        add_link(out, &graph, &names, i);
    text_add(out, "  </graph>\n</graphml>\n");
    names_free(&names);
    augmented_free(&graph);
    return true;
}
