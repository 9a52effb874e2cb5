#include "formats/naming.h"

#include <ctype.h>

/* NULL if it has none. */
static const char *label_of(const Draft *draft, int32_t node) {
    const int32_t label = node < draft->label_of.count ? draft->label_of.items[node] : 0;
    return label ? names_at(&draft->labels, label - 1) : NULL;
}

/* Every node claims its label, or failing that its id; `claims` counts by wish. */
static Names wishes_of(const Draft *draft, int32_t *claims) {
    Names wishes = {0};
    for (int32_t node = 0; node < draft->network.node_count; node++) {
        const char *label = label_of(draft, node);
        claims[names_intern(&wishes, label ? label : node_name(&draft->network, node))]++;
    }
    return wishes;
}

void name_nodes(Draft *draft) {
    Network *network = &draft->network;
    if (!draft->label_of.count)
        return;
    int32_t *claims = NEW(int32_t, network->node_count), repeated = 0;
    Names wishes = wishes_of(draft, claims), names = {0};
    Text name = {0};
    for (int32_t node = 0; node < network->node_count; node++) {
        const char *label = label_of(draft, node), *id = node_name(network, node);
        const bool shared = label && claims[names_find(&wishes, label)] > 1;
        text_clear(&name);
        text_add(&name, "%s", label ? label : id);
        while (shared &&
               (names_find(&wishes, name.bytes) >= 0 || names_find(&names, name.bytes) >= 0))
            text_add(&name, " (%s)", id);
        names_intern(&names, name.bytes);
        repeated += shared;
    }
    if (repeated)
        text_add(&draft->notes, "%d node%s with a repeated label %s named 'label (id)'.\n",
                 repeated, plural(repeated), repeated == 1 ? "is" : "are");
    draft->ids = network->names;
    network->names = names;
    text_free(&name);
    names_free(&wishes);
    free(claims);
}

static bool knows_all(const Names *known, const Network *other) {
    for (int32_t node = 0; node < other->node_count; node++)
        if (names_find(known, node_name(other, node)) < 0)
            return false;
    return true;
}

static void renumber(Links *links, const int32_t *number) {
    int32_t count = 0;
    for (int32_t i = 0; i < links->count; i++) {
        const Link link = links->items[i];
        if (number[link.u] != number[link.v])
            links->items[count++] = (Link){number[link.u], number[link.v], link.cost, link.length};
    }
    links->count = count;
}

bool name_like(Draft *other, const Draft *draft, Error *error) {
    Network *network = &other->network;
    const bool by_name = knows_all(&draft->network.names, network);
    int32_t *number = NEW(int32_t, network->node_count);
    bool known = true;
    for (int32_t node = 0; known && node < network->node_count; node++) {
        number[node] = by_name ? -1 : names_find(&draft->ids, node_name(network, node));
        known = number[node] >= 0 ||
                network_find(&draft->network, node_name(network, node), &number[node], error);
    }
    if (known) {
        renumber(&network->edges, number);
        renumber(&network->candidates, number);
        names_free(&network->names);
        network->names = names_clone(&draft->network.names);
    }
    free(number);
    return known;
}

/* In lower case with single spaces; a whole number without leading zeros or ".0". */
static void fold(const char *name, Text *folded) {
    const size_t digits = strspn(name, "0123456789");
    text_clear(folded);
    if (digits && (!name[digits] || strcmp(name + digits, ".0") == 0)) {
        const size_t zeros = MIN(strspn(name, "0"), digits - 1);
        text_add_bytes(folded, name + zeros, digits - zeros);
        return;
    }
    for (; *name; name++)
        if (*name != ' ' || name[1] != ' ')
            text_add_bytes(folded, &(char){(char)tolower((unsigned char)*name)}, 1);
}

void warn_of_lookalikes(Draft *draft) {
    const Network *network = &draft->network;
    Names seen = {0}; /* only what folding changed */
    Ints owners = {0};
    Text folded = {0};
    int32_t node = 0, twin = -1;
    for (; twin < 0 && node < network->node_count; node++) {
        fold(node_name(network, node), &folded);
        if (strcmp(text_string(&folded), node_name(network, node)) == 0)
            continue;
        const int32_t number = names_intern(&seen, text_string(&folded));
        twin = number < owners.count ? owners.items[number]
                                     : names_find(&network->names, text_string(&folded));
        PUSH(owners, node);
    }
    if (twin >= 0)
        text_add(&draft->warnings, "'%s' and '%s' look alike, but are two nodes\n",
                 node_label(network, twin).text, node_label(network, node - 1).text);
    text_free(&folded);
    LIST_FREE(owners);
    names_free(&seen);
}
