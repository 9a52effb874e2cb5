/* The libFuzzer target of every parser. FUZZ_TARGET names a format, "nodes" for the table that
 * nodes= reads, or "any" to go through unpacking, decoding and recognition as well.
 * What loads must be a sound network, and every writer's file of it must open with the same size.
 */
#include "base/utf8.h"
#include "formats/csv/node_table.h"
#include "formats/decode.h"
#include "formats/format.h"

#include <assert.h>
#include <math.h>

enum { SMALL = 60 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_links(const Network *network, const Links *links) {
    for (int32_t i = 0; i < links->count; i++) {
        const Link *link = &links->items[i];
        assert(link->u != link->v && MIN(link->u, link->v) >= 0);
        assert(MAX(link->u, link->v) < network->node_count);
        assert(isfinite(link->cost) && link->cost >= 0 && isfinite(link->length) &&
               link->length >= 0);
    }
}

static void check_network(const Network *network) {
    assert(network->names.offsets.count == network->node_count);
    for (int32_t node = 0; node < network->node_count; node++) {
        assert(*node_name(network, node) && utf8_valid(node_name(network, node)));
        assert(!network->located ||
               isfinite(network->points.items[node].x + network->points.items[node].y));
    }
    check_links(network, &network->edges);
    check_links(network, &network->candidates);
}

static void check_round_trip(const Network *network, const Format *format) {
    Text content = {0};
    Error error;
    Draft again;
    if (format->write && format->write(network, NULL, &content, &error)) {
        const bool loaded = load_content(&content, "saved", &(LoadOptions){0}, &again, &error);
        assert(loaded && again.network.node_count == network->node_count);
        assert(again.network.edges.count == network->edges.count);
        draft_free(&again);
    }
    text_free(&content);
}

static void load_graph(Text *content, const char *format) {
    /* The length picks the options and the writer, so that the fuzzer can steer both. */
    const size_t choice = content->length;
    const LoadOptions options = {.format = format,
                                 .existing = choice % 7 == 0 ? "mst" : NULL,
                                 .component = choice % 11 == 0 ? "largest" : NULL,
                                 .parallel = choice % 13 == 0 ? "merge" : NULL};
    Draft draft;
    Error error;
    if (!load_content(content, "input", &options, &draft, &error))
        return;
    check_network(&draft.network);
    int32_t formats = 0;
    while (format_at(formats))
        formats++;
    if (formats && draft.network.edges.count && draft.network.node_count <= SMALL)
        check_round_trip(&draft.network, format_at((int32_t)(choice % (size_t)formats)));
    draft_free(&draft);
}

static void load_nodes(Text *content) {
    Draft draft = {.options = &(LoadOptions){0}};
    Error error;
    network_node(&draft.network, "a");
    network_node(&draft.network, "1");
    if (text_decode(content, &error) && csv_read_nodes(text_string(content), &draft, &error))
        assert(draft.label_of.count <= draft.network.node_count);
    draft_free(&draft);
    text_free(content);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *target = getenv("FUZZ_TARGET");
    Text content = {0};
    text_add_bytes(&content, (const char *)data, size);
    if (option_is(target, "nodes"))
        load_nodes(&content);
    else
        load_graph(&content, option_is(target, "any") ? NULL : target);
    return 0;
}
