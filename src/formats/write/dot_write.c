#include "formats/write/augmented.h"
#include "formats/write/writers.h"

/* Graphviz cannot scan a string much longer than this, but it joins several with "+". */
enum { LONGEST_PIECE = 2000 };

/* A label's backslashes and ampersands would be read as escapes, an id's last backslash too. */
static void add_quoted(Text *out, const char *before, const char *text, bool is_label) {
    static const char *const escapes[] = {"\\\"", "\\\\", "&amp;"};
    text_add(out, "%s", before);
    for (size_t left = strlen(text), length; left; left -= length, text += length) {
        char piece[LONGEST_PIECE + 1] = "";
        length = MIN(left, LONGEST_PIECE);
        while ((text[length] & 0xC0) == 0x80)
            length--;
        COPY(piece, text, length);
        text_add(out, "\"");
        add_escaped(out, piece, is_label ? "\"\\&" : "\"\\", escapes);
        text_add(out, length < left ? "\" + " : "\"");
    }
}

static void add_node(Text *out, const Augmented *graph, const Names *names, int32_t node) {
    const Point point = graph->network->points.items[node];
    add_quoted(out, "  ", names_at(names, node), false);
    add_quoted(out, " [label=", names_at(names, node), true);
    if (graph->axes[0])
        text_add(out, ", pos=\"%s,%s\"", lossless(point.x).text, lossless(point.y).text);
    if (graph->axes[0] && metric_is_geographic(graph->network->metric))
        text_add(out, ", longitude=\"%s\", latitude=\"%s\"", lossless(point.x).text,
                 lossless(point.y).text);
    text_add(out, "];\n");
}

bool dot_write(const Network *network, const Solution *solution, Text *out, Error *error) {
    (void)error;
    Augmented graph = augmented_new(network, solution);
    Names names = names_without_controls(network);
    text_add(out, "graph network {\n");
    for (int32_t node = 0; node < network->node_count; node++)
        add_node(out, &graph, &names, node);
    for (int32_t i = 0; i < graph.links.count; i++) {
        const Link *link = &graph.links.items[i];
        add_quoted(out, "  ", names_at(&names, link->u), false);
        add_quoted(out, " -- ", names_at(&names, link->v), false);
        text_add(out, " [cost=\"%s\", length=\"%s\", status=%s, added=%s];\n",
                 lossless(link->cost).text, lossless(link->length).text,
                 augmented_status(&graph, i),
                 augmented_adds(&graph, i) ? "true, style=dashed, color=\"#009E73\", penwidth=2"
                                           : "false");
    }
    text_add(out, "}\n");
    names_free(&names);
    augmented_free(&graph);
    return true;
}
