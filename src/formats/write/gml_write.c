#include "base/utf8.h"
#include "formats/write/augmented.h"
#include "formats/write/writers.h"

/* GML is ASCII; all else is a character reference. */
static void add_label(Text *out, const char *name) {
    text_add(out, "    label \"");
    while (*name) {
        const int32_t character = utf8_next(&name);
        if (character == '&' || character == '"')
            text_add(out, character == '&' ? "&amp;" : "&quot;");
        else if (character < ' ' || character > '~')
            text_add(out, "&#%d;", character == UTF8_INVALID ? 0xFFFD : character);
        else
            utf8_add(out, character);
    }
    text_add(out, "\"\n");
}

/* A real needs its point, even before an exponent. */
static void add_real(Text *out, const char *before, const char *key, double value) {
    const Digits digits = lossless(value);
    const int whole = (int)strcspn(digits.text, ".e");
    text_add(out, "%s%s %.*s%s%s\n", before, key, whole, digits.text,
             digits.text[whole] == '.' ? "" : ".0", digits.text + whole);
}

/* Programs that compute read the plain keys, and those that draw read `graphics`. */
static void add_node(Text *out, const Augmented *graph, int32_t node) {
    const Point point = graph->network->points.items[node];
    text_add(out, "  node [\n    id %d\n", node);
    add_label(out, node_name(graph->network, node));
    if (graph->axes[0]) {
        add_real(out, "    ", graph->axes[0], point.x);
        add_real(out, "    ", graph->axes[1], point.y);
        add_real(out, "    graphics [\n      ", "x", point.x);
        add_real(out, "      ", "y", point.y);
        text_add(out, "    ]\n");
    }
    text_add(out, "  ]\n");
}

bool gml_write(const Network *network, const Solution *solution, Text *out, Error *error) {
    (void)error;
    Augmented graph = augmented_new(network, solution);
    text_add(out, "graph [\n  directed 0\n%s", graph.parallel ? "  multigraph 1\n" : "");
    for (int32_t node = 0; node < network->node_count; node++)
        add_node(out, &graph, node);
    for (int32_t i = 0; i < graph.links.count; i++) {
        const Link *link = &graph.links.items[i];
        text_add(out, "  edge [\n    source %d\n    target %d\n", link->u, link->v);
        add_real(out, "    ", "cost", link->cost);
        add_real(out, "    ", "length", link->length);
        text_add(out, "    status \"%s\"\n    added %d\n  ]\n", augmented_status(&graph, i),
                 augmented_adds(&graph, i));
    }
    text_add(out, "]\n");
    augmented_free(&graph);
    return true;
}
