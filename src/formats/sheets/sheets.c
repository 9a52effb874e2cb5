#include "formats/sheets/sheets.h"

#include "formats/coordinates.h"
#include "formats/sheets/node_sheet.h"

Sheets sheets_new(Draft *draft) {
    return (Sheets){.draft = draft, .nodes = {.draft = draft}, .links = {.draft = draft}};
}

bool sheets_mention(Sheets *sheets, const char *id, int32_t *row, Error *error) {
    if (!*id)
        return FAIL(error, "a node's id is missing or empty");
    *row = names_intern(&sheets->ids, id);
    if (*row == sheets->marks.count) {
        PUSH(sheets->marks, (NodeMarks){0});
        table_add_row(&sheets->nodes, sheets->draft->line);
    }
    return *row < NODE_LIMIT || FAIL(error, "there are over %d nodes, the limit", NODE_LIMIT);
}

bool sheets_declare(Sheets *sheets, const char *id, int32_t *row, Error *error) {
    if (!sheets_mention(sheets, id, row, error))
        return false;
    int32_t *line = &sheets->nodes.lines.items[*row];
    if (sheets->marks.items[*row].declared)
        return FAIL(error, "the id '%.60s' already belongs to the node on line %d", id, *line);
    sheets->marks.items[*row].declared = true;
    *line = sheets->draft->line;
    PUSH(sheets->declared, *row);
    return true;
}

bool sheets_link(Sheets *sheets, Ends ends, int32_t *row, Error *error) {
    PUSH(sheets->ends, ends);
    *row = table_add_row(&sheets->links, sheets->draft->line);
    return *row < LINK_LIMIT || FAIL(error, "there are over %d links, the limit", LINK_LIMIT);
}

bool sheets_link_ids(Sheets *sheets, const char *from, const char *to, bool one_way, int32_t *row,
                     Error *error) {
    Ends ends = {.one_way = one_way};
    if (!*from || !*to)
        return FAIL(error, "the link has no %s", *from ? "target" : "source");
    return sheets_mention(sheets, from, &ends.u, error) &&
           sheets_mention(sheets, to, &ends.v, error) && sheets_link(sheets, ends, row, error);
}

/* WGS 84, ETRS89 and NAD83, as a code, a URN or a PROJ string. */
void sheets_set_crs(Sheets *sheets, const char *crs) {
    static const char *const marks[] = {":4326", ":4258", ":4269", "CRS84", "proj=longlat"};
    sheets->geographic = strcmp(key_of(crs).text, "wgs84") == 0;
    for (int32_t i = 0; i < COUNT_OF(marks); i++)
        sheets->geographic |= strcasestr(crs, marks[i]) != NULL;
}

static int32_t add_node(Sheets *sheets, int32_t row) {
    return draft_node_at(sheets->draft, names_at(&sheets->ids, row),
                         sheets->nodes.lines.items[row]);
}

/* The declared nodes come first, in their order; then those that only links mention. */
static bool add_nodes(Sheets *sheets, int32_t *node_of, Error *error) {
    Network *network = &sheets->draft->network;
    for (int32_t i = 0; i < sheets->ends.count; i++)
        sheets->marks.items[sheets->ends.items[i].u].group =
            sheets->marks.items[sheets->ends.items[i].v].group = false;
    for (int32_t i = 0; i < sheets->declared.count; i++) {
        const int32_t row = sheets->declared.items[i];
        if (!sheets->marks.items[row].group)
            node_of[row] = add_node(sheets, row);
    }
    const int32_t frames = sheets->declared.count - network->node_count;
    if (frames > 0)
        text_add(&sheets->draft->notes, "%d group frame%s left out.\n", frames, plural(frames));
    for (int32_t row = 0; row < sheets->marks.count; row++) {
        if (sheets->marks.items[row].declared || sheets->marks.items[row].alias)
            continue;
        if (sheets->closed) {
            error_set(error, "no node has the id '%.60s'", names_at(&sheets->ids, row));
            return table_fail_at(&sheets->nodes, row);
        }
        node_of[row] = add_node(sheets, row);
    }
    return true;
}

static bool fill_draft(Sheets *sheets, int32_t *node_of, Error *error) {
    Draft *draft = sheets->draft;
    draft->line = 0;
    if (!add_nodes(sheets, node_of, error))
        return false;
    for (int32_t i = 0; i < sheets->ends.count; i++) {
        Ends *ends = &sheets->ends.items[i];
        *ends = (Ends){node_of[ends->u], node_of[ends->v], ends->one_way};
    }
    if (!read_link_sheet(&sheets->links, sheets->ends.items, error) ||
        !read_node_sheet(&sheets->nodes, node_of, -1, error))
        return false;
    if (sheets->geographic && draft->bare_points && fits_the_globe(&draft->network)) {
        draft->network.metric = METRIC_GEOGRAPHIC;
        draft->bare_points = false;
    }
    return true;
}

bool sheets_finish(Sheets *sheets, bool read, Error *error) {
    int32_t *node_of = ints_filled(sheets->marks.count, -1);
    read = read && fill_draft(sheets, node_of, error);
    free(node_of);
    table_free(&sheets->nodes);
    table_free(&sheets->links);
    names_free(&sheets->ids);
    LIST_FREE(sheets->marks);
    LIST_FREE(sheets->declared);
    LIST_FREE(sheets->ends);
    return read;
}
