#include "formats/csv/node_table.h"

#include "formats/naming.h"
#include "formats/sheets/node_sheet.h"

#include <math.h>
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
        if (!cursor_skips_total(cursor))
            cursor_copy_row(cursor, table, table_add_row(table, cursor->row.line));
    }
    return read;
}

/* How the rows find their nodes. */
typedef struct {
    int32_t column;       /* -1: the rows are numbered */
    const Ints *labelled; /* from nodes_by_label, if the column holds labels; NULL for ids */
    int32_t matches;
} Match;

static int32_t node_at(const Table *table, const Match *match, int32_t row) {
    const Draft *draft = table->draft;
    const char *cell = table_at(table, row, match->column);
    if (!match->labelled)
        return names_find(&draft->network.names, cell);
    const int32_t label = names_find(&draft->labels, cell);
    return label < 0 ? -1 : match->labelled->items[label];
}

static Match match_of(const Table *table, int32_t column, const Ints *labelled) {
    Match match = {column, labelled, 0};
    bool *matched = NEW(bool, table->draft->network.node_count);
    for (int32_t row = 0; row < table->lines.count; row++) {
        const int32_t node = node_at(table, &match, row);
        if (node >= 0 && !matched[node]) {
            matched[node] = true;
            match.matches++;
        }
    }
    free(matched);
    return match;
}

/* Labels win a tie: where both are numbers, the ids are those that a writer made up. */
static Match better_match(const Table *table, int32_t column, const Ints *labelled) {
    const Match by_id = match_of(table, column, NULL), by_label = match_of(table, column, labelled);
    return by_label.matches && by_label.matches >= by_id.matches ? by_label : by_id;
}

/* The column that holds most of the links' ends. */
static bool find_ids(const Table *table, const Ints *labelled, Match *best, Error *error) {
    const Network *network = &table->draft->network;
    table->draft->line = 0;
    if (!table_find(table, ROLE_ID, &best->column, error))
        return false;
    if (!network->node_count)
        return true;
    *best = better_match(table, best->column, labelled);
    for (int32_t i = 0; table_named(table, ROLE_ID) < 0 && i < table->kept.count; i++) {
        const Match other = better_match(table, table->kept.items[i], labelled);
        *best = other.matches > best->matches ? other : *best;
    }
    return best->matches > 0 || FAIL(error,
                                     "the table lists none of the links' ends, such as '%.60s'; "
                                     "id= names their column",
                                     node_name(network, 0));
}

static void warn_if_ids_fit_too(const Table *table, const Match *match) {
    const Match by_id = match_of(table, match->column, NULL);
    bool differs = false;
    for (int32_t row = 0; by_id.matches == match->matches && row < table->lines.count; row++)
        differs |= node_at(table, &by_id, row) != node_at(table, match, row);
    if (differs)
        text_add(&table->draft->warnings, "the table of nodes is matched with the labels, but fits "
                                          "the ids too; label=none goes by those\n");
}

/* A label that no node has makes a new node, so it must not be the id of another. */
static bool match_row(const Table *table, const Match *match, int32_t row, int32_t *node,
                      Error *error) {
    Draft *draft = table->draft;
    char number[16];
    snprintf(number, sizeof number, "%d", row + 1);
    const char *name = match->column < 0 ? number : table_at(table, row, match->column);
    if (!match->labelled)
        return draft_node(draft, name, node, error);
    if ((*node = node_at(table, match, row)) >= 0)
        return true;
    if (names_find(&draft->labels, name) >= 0)
        return FAIL(error, "several nodes have the label '%.60s'; list the nodes by id", name);
    return draft_node(draft, name, node, error) &&
           (!draft_label_of(draft, *node) ||
            FAIL(error,
                 "'%.60s' is a node's id, but other rows give labels; label=none goes by ids",
                 name));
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
        if (!rows[node] && isnan(draft->network.points.items[node].x))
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

static bool apply_rows(const Table *table, const Match *match, Error *error) {
    Draft *draft = table->draft;
    const int32_t linked = draft->network.node_count;
    if (match->column >= 0)
        draft_take(draft, column_name(table, match->column), NULL,
                   match->labelled ? "the nodes' labels" : "ids");
    warn_if_ids_fit_too(table, match);
    int32_t *node_of = NEW(int32_t, table->lines.count);
    bool read = true;
    for (int32_t row = 0; read && row < table->lines.count; row++)
        read = match_row(table, match, row, &node_of[row], error) || table_fail_at(table, row);
    read = read && read_node_sheet(table, node_of, match->column, error);
    if (read)
        warn_of_strays(table, node_of, linked);
    free(node_of);
    return read;
}

bool csv_read_node_rows(Cursor *cursor, Error *error) {
    Table table = {.draft = cursor->draft};
    Ints labelled = nodes_by_label(cursor->draft);
    Match match = {.column = -1};
    const bool read = read_rows(cursor, &table, error) &&
                      find_ids(&table, &labelled, &match, error) &&
                      apply_rows(&table, &match, error);
    LIST_FREE(labelled);
    table_free(&table);
    return read;
}

bool csv_read_nodes(const char *text, Draft *draft, Error *error) {
    Cursor *cursor = cursor_new(text, draft);
    const bool read = csv_read_node_rows(cursor, error);
    cursor_free(cursor);
    return read;
}
