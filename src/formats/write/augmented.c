#include "formats/write/augmented.h"

#include "base/utf8.h"

Augmented augmented_new(const Network *network, const Solution *solution) {
    const Links none = {0};
    Augmented graph = {.network = network,
                       .links = links_concat(&network->edges, solution ? &solution->links : &none)};
    if (network->located) {
        graph.axes[0] = metric_is_geographic(network->metric) ? "longitude" : "x";
        graph.axes[1] = metric_is_geographic(network->metric) ? "latitude" : "y";
    }
    KeyMap pairs = {0};
    links_count_pairs(&graph.links, &pairs);
    graph.parallel = pairs.used < (uint64_t)graph.links.count;
    key_map_free(&pairs);
    return graph;
}

void augmented_free(Augmented *graph) {
    LIST_FREE(graph->links);
}

static void add_without_controls(Text *out, const char *name) {
    while (*name) {
        const int32_t character = utf8_next(&name);
        if (character == UTF8_INVALID)
            utf8_add(out, 0xFFFD);
        else if ((character < ' ' && !strchr("\t\n\r", character)) || character == 0xFFFE ||
                 character == 0xFFFF)
            text_add(out, "\\u%04x", (unsigned)character);
        else
            utf8_add(out, character);
    }
}

Names names_without_controls(const Network *network) {
    Names names = {0};
    Text name = {0};
    for (int32_t node = 0; node < network->node_count; node++) {
        text_clear(&name);
        add_without_controls(&name, node_name(network, node));
        const bool changed = strcmp(text_string(&name), node_name(network, node)) != 0;
        while (changed && (names_find(&network->names, name.bytes) >= 0 ||
                           names_find(&names, name.bytes) >= 0))
            text_add(&name, " (%d)", node + 1);
        names_intern(&names, text_string(&name));
    }
    text_free(&name);
    return names;
}

void add_escaped(Text *out, const char *text, const char *special, const char *const *escapes) {
    for (;; text++) {
        const size_t plain = strcspn(text, special);
        text_add_bytes(out, text, plain);
        if (!*(text += plain))
            return;
        text_add(out, "%s", escapes[strchr(special, *text) - special]);
    }
}
