/* The links to build, as a table for a spreadsheet. */
#include "formats/csv/rows.h"
#include "formats/write/writers.h"

/* Quoted wherever any reader's delimiter could split it, so that no part begins a cell. */
static void add_name(Text *out, const char *name, char delimiter) {
    Text cell = {0};
    text_add(&cell, "%s%s", needs_apostrophe(name) ? "'" : "", name);
    if (strpbrk(cell.bytes, ",;|\"\t\n\r") || *name == ' ' || *name == '#') {
        const size_t room = csv_write(NULL, 0, cell.bytes, cell.length);
        char *quoted = NEW(char, room);
        text_add_bytes(out, quoted, csv_write(quoted, room, cell.bytes, cell.length));
        free(quoted);
    } else {
        text_add_bytes(out, cell.bytes, cell.length);
    }
    text_add_bytes(out, &delimiter, 1);
    text_free(&cell);
}

static bool is_ascii(const char *text) {
    while (*text && (unsigned char)*text < 0x80)
        text++;
    return !*text;
}

/* Excel reads UTF-8 only after a byte-order mark, which ASCII can do without. */
static bool write_links(const Network *network, const Solution *solution, char delimiter, Text *out,
                        Error *error) {
    if (!solution)
        return FAIL(error, "a table holds the links to build, and there is no current solution: "
                           "use 'solve' first");
    Text table = {0};
    text_add(&table, "source%ctarget%ccost%clength\n", delimiter, delimiter, delimiter);
    for (int32_t i = 0; i < solution->links.count; i++) {
        const Link *link = &solution->links.items[i];
        add_name(&table, node_name(network, link->u), delimiter);
        add_name(&table, node_name(network, link->v), delimiter);
        text_add(&table, "%s%c%s\n", lossless(link->cost).text, delimiter,
                 lossless(link->length).text);
    }
    text_add(out, "%s%s", is_ascii(table.bytes) ? "" : "\uFEFF", table.bytes);
    text_free(&table);
    return true;
}

bool csv_write_links(const Network *network, const Solution *solution, Text *out, Error *error) {
    return write_links(network, solution, ',', out, error);
}

bool tsv_write_links(const Network *network, const Solution *solution, Text *out, Error *error) {
    return write_links(network, solution, '\t', out, error);
}
