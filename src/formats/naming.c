#include "formats/naming.h"

#include "base/utf8.h"

#include <ctype.h>

Ints nodes_by_label(const Draft *draft) {
    Ints nodes = {0};
    while (nodes.count < draft->labels.offsets.count)
        PUSH(nodes, -1);
    int32_t *claims = NEW(int32_t, nodes.count);
    for (int32_t node = 0; node < draft->label_of.count; node++) {
        const int32_t label = draft->label_of.items[node] - 1;
        if (label >= 0)
            nodes.items[label] = claims[label]++ ? -1 : node;
    }
    free(claims);
    return nodes;
}

/* Every node claims its label, or failing that its id; `claims` counts by wish. */
static Names wishes_of(const Draft *draft, int32_t *claims) {
    Names wishes = {0};
    for (int32_t node = 0; node < draft->network.node_count; node++) {
        const char *label = draft_label_of(draft, node);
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
        const char *label = draft_label_of(draft, node), *id = node_name(network, node);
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

/* In lower case, without its accent, and of ordinary width. */
static int32_t plain_letter(int32_t character) {
    static const char from_c0[] =
        "aaaaaaaceeeeiiiidnoooooxouuuuypsaaaaaaaceeeeiiiidnooooo/ouuuuypy"
        "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkklllllll"
        "lllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";
    if (character >= 0xC0 && character < 0xC0 + COUNT_OF(from_c0) - 1)
        return from_c0[character - 0xC0];
    if (character >= 0xFF01 && character <= 0xFF5E)
        character -= 0xFF01 - '!';
    return character == 0xA0 ? ' ' : character < 0x80 ? tolower(character) : character;
}

/* Plain letters and single spaces without a last dot; a whole number without leading zeros or ".0".
 */
static void fold(const char *name, Text *folded) {
    const size_t digits = strspn(name, "0123456789");
    text_clear(folded);
    if (digits && (!name[digits] || strcmp(name + digits, ".0") == 0)) {
        const size_t zeros = MIN(strspn(name, "0"), digits - 1);
        text_add_bytes(folded, name + zeros, digits - zeros);
        return;
    }
    while (*name) {
        const int32_t letter = plain_letter(utf8_next(&name));
        const bool is_accent = letter >= 0x300 && letter < 0x370;
        if (!is_accent && (letter != ' ' || *name != ' ') && (letter != '.' || *name))
            utf8_add(folded, letter);
    }
}

/* Two spellings of an accent look the same, so "unknown node" alone would be a riddle. */
static bool find_named(const Network *network, const char *name, int32_t *node, Error *error) {
    if (network_find(network, name, node, error))
        return true;
    Text wanted = {0}, folded = {0};
    fold(name, &wanted);
    for (int32_t other = 0; other < network->node_count; other++) {
        fold(node_name(network, other), &folded);
        if (strcmp(text_string(&wanted), text_string(&folded)) == 0)
            error_set(error, "unknown node '%.60s'; '%.60s' looks alike, but has other characters",
                      name, node_name(network, other));
    }
    text_free(&wanted);
    text_free(&folded);
    return false;
}

bool name_like(Draft *other, const Draft *draft, Error *error) {
    Network *network = &other->network;
    const bool by_name = knows_all(&draft->network.names, network);
    int32_t *number = NEW(int32_t, network->node_count);
    bool known = true;
    for (int32_t node = 0; known && node < network->node_count; node++) {
        number[node] = by_name ? -1 : names_find(&draft->ids, node_name(network, node));
        known = number[node] >= 0 ||
                find_named(&draft->network, node_name(network, node), &number[node], error);
        other->line = node < other->first_lines.count ? other->first_lines.items[node] : 0;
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
