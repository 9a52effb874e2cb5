#include "formats/csv/node_table.h"

#include "formats/sheets/node_sheet.h"

#include <stdio.h>

/* The ids are in a column with a usual name, or in one of the first few. */
enum { ID_COLUMNS = 8, NAMED_AT_MOST = 5 };

/* Without a header a row is ID [LABEL] [X Y]. */
static void imply_roles(const Cursor *cursor, Table *table) {
    Column *columns = table->columns.items;
    const bool labelled = 2 * cursor_census(cursor, 1).numbers < cursor_census(cursor, 1).filled;
    columns[0].implied = ROLE_ID;
    if (labelled)
        columns[1].implied = ROLE_LABEL;
    if (cursor->width >= 3 + labelled) {
        columns[1 + labelled].implied = ROLE_X;
        columns[2 + labelled].implied = ROLE_Y;
    }
}

static bool read_rows(Cursor *cursor, Table *table, Error *error) {
    cursor_name_columns(cursor, table);
    for (int32_t column = 0; column < MIN(cursor->width, ID_COLUMNS); column++)
        table_keep(table, column);
    if (!cursor->header)
        imply_roles(cursor, table);
    bool read = true;
    while ((read = cursor_next(cursor, error)) && row_width(&cursor->row)) {
        if (table->lines.count == NODE_LIMIT)
            return FAIL(error, "there are over %d nodes, the limit", NODE_LIMIT);
        cursor_copy_row(cursor, table, table_add_row(table, cursor->row.line));
    }
    return read;
}

static int32_t count_matches(const Table *table, int32_t column) {
    const Network *network = &table->draft->network;
    bool *matched = NEW(bool, network->node_count);
    int32_t count = 0;
    for (int32_t row = 0; row < table->lines.count; row++) {
        const int32_t node = names_find(&network->names, table_at(table, row, column));
        if (node >= 0 && !matched[node]) {
            matched[node] = true;
            count++;
        }
    }
    free(matched);
    return count;
}

/* The column that holds most of the links' ends. Without links it may be -1: rows are numbered. */
static bool find_ids(const Table *table, int32_t *ids, Error *error) {
    const Network *network = &table->draft->network;
    if (!table_find(table, ROLE_ID, ids, error))
        return false;
    if (!network->node_count)
        return true;
    int32_t most = count_matches(table, *ids);
    for (int32_t i = 0; table_named(table, ROLE_ID) < 0 && i < table->kept.count; i++) {
        const int32_t matches = count_matches(table, table->kept.items[i]);
        *ids = matches > most ? table->kept.items[i] : *ids;
        most = MAX(most, matches);
    }
    return most > 0 || FAIL(error,
                            "the table lists none of the links' ends, such as '%.60s'; "
                            "id= names their column",
                            node_name(network, 0));
}

static bool match_rows(const Table *table, int32_t ids, int32_t *node_of, Error *error) {
    for (int32_t row = 0; row < table->lines.count; row++) {
        char number[16];
        snprintf(number, sizeof number, "%d", row + 1);
        if (!draft_node(table->draft, ids < 0 ? number : table_at(table, row, ids), &node_of[row],
                        error))
            return table_fail_at(table, row);
    }
    return true;
}

static void warn_of_nodes(Draft *draft, const Ints *nodes, const char *before, const char *after) {
    if (!nodes->count)
        return;
    text_add(&draft->warnings, "%s", before);
    network_add_names(&draft->network, nodes->items, nodes->count, NAMED_AT_MOST, &draft->warnings);
    text_add(&draft->warnings, "%s\n", after);
}

/* `linked` is the count of nodes before the table was read. */
static void warn_of_strays(const Table *table, const int32_t *node_of, int32_t linked) {
    Draft *draft = table->draft;
    int32_t *rows = NEW(int32_t, draft->network.node_count);
    Ints unlisted = {0}, unlinked = {0}, repeated = {0};
    for (int32_t row = 0; row < table->lines.count; row++)
        rows[node_of[row]]++;
    for (int32_t node = 0; node < draft->network.node_count; node++) {
        if (!rows[node])
            PUSH(unlisted, node);
        if (rows[node] > 1)
            PUSH(repeated, node);
        if (linked && node >= linked && !draft->options->component)
            PUSH(unlinked, node);
    }
    warn_of_nodes(draft, &unlisted, "the table of nodes lacks ", "");
    warn_of_nodes(draft, &repeated, "the table of nodes repeats ", "; an id is one node");
    warn_of_nodes(draft, &unlinked, "no link reaches ",
                  "; component=largest leaves such nodes out");
    LIST_FREE(unlisted);
    LIST_FREE(unlinked);
    LIST_FREE(repeated);
    free(rows);
}

static bool apply_rows(const Table *table, Error *error) {
    Draft *draft = table->draft;
    const int32_t linked = draft->network.node_count;
    int32_t ids = -1;
    draft->line = 0;
    if (!find_ids(table, &ids, error))
        return false;
    if (ids >= 0)
        draft_take(draft, column_name(table, ids), NULL, "ids");
    int32_t *node_of = NEW(int32_t, table->lines.count);
    const bool read =
        match_rows(table, ids, node_of, error) && read_node_sheet(table, node_of, ids, error);
    if (read)
        warn_of_strays(table, node_of, linked);
    free(node_of);
    return read;
}

bool csv_read_node_rows(Cursor *cursor, Error *error) {
    Table table = {.draft = cursor->draft};
    const bool read = read_rows(cursor, &table, error) && apply_rows(&table, error);
    table_free(&table);
    return read;
}

bool csv_read_nodes(const char *text, Draft *draft, Error *error) {
    Cursor *cursor = cursor_new(text, draft);
    const bool read = csv_read_node_rows(cursor, error);
    cursor_free(cursor);
    return read;
}
