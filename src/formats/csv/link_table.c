/* Tables with a row for each link. */
#include "base/utf8.h"
#include "formats/csv/header.h"
#include "formats/csv/node_table.h"
#include "formats/edge_list.h"
#include "formats/format.h"
#include "formats/naming.h"
#include "formats/sheets/sheets.h"
#include "formats/sheets/status.h"
#include "formats/write/writers.h"

#include <strings.h>

/* A column such as "from_lat", which belongs to the node at one end. */
typedef struct {
    int32_t column, end, node_column;
} EndAttribute;

typedef struct {
    Cursor *cursor;
    Sheets sheets;
    EndColumns ends;
    int32_t direction; /* Gephi's column "Type"; -1 for none */
    LIST(EndAttribute) attributes;
} Reader;

static bool is_coordinate(Role role) {
    return role >= ROLE_LONGITUDE && role <= ROLE_Y;
}

static Role role_at(const Reader *reader, int32_t column) {
    return usual_role(&reader->sheets.links.columns.items[column].key);
}

/* By the options, or else by usual names. */
static bool find_named_ends(Reader *reader, Error *error) {
    const LoadOptions *options = reader->sheets.draft->options;
    const Table *links = &reader->sheets.links;
    reader->ends = (EndColumns){.column = {-1, -1}};
    if (reader->cursor->header)
        header_end_columns(reader->cursor->header, &reader->ends);
    const bool usual = reader->ends.column[0] >= 0;
    for (Role end = ROLE_FROM; end <= ROLE_TO; end++) {
        const int32_t named = table_named(links, end);
        if (named >= 0 && named != reader->ends.column[end])
            reader->ends.word[0] = reader->ends.word[1] = NULL;
        if (named >= 0)
            reader->ends.column[end] = named;
        else if (role_option(options, end) && !usual)
            return FAIL(error, "%s=%.60s names no column", role_option_name(end),
                        role_option(options, end));
    }
    return reader->ends.column[0] < 0 || reader->ends.column[0] != reader->ends.column[1] ||
           FAIL(error, "both ends are in one column; from= and to= name two");
}

static bool lists_points(const Reader *reader) {
    int32_t axes = 0;
    for (int32_t column = 0; column < reader->cursor->width; column++)
        axes += is_coordinate(role_at(reader, column));
    return reader->ends.column[0] < 0 && reader->ends.column[1] < 0 &&
           (axes >= 2 || reader->sheets.draft->options->x);
}

/* The first columns that have no other role; one without a name under a header numbers the rows. */
static bool guess_ends(Reader *reader, Error *error) {
    const Row *header = reader->cursor->header;
    int32_t *ends = reader->ends.column;
    const bool guessed = ends[0] < 0 || ends[1] < 0;
    for (int32_t column = 0; column < reader->cursor->width && (ends[0] < 0 || ends[1] < 0);
         column++) {
        const bool vacant =
            header ? !*row_cell(header, column) || role_at(reader, column) != ROLE_COUNT
                   : !cursor_census(reader->cursor, column).filled &&
                         column + 2 < reader->cursor->width;
        if (!vacant && column != ends[0] && column != ends[1] &&
            !reader->sheets.links.columns.items[column].kept)
            ends[ends[0] >= 0] = column;
    }
    if (ends[0] < 0 || ends[1] < 0)
        return FAIL(
            error,
            "no two columns are named like the ends of links, such as 'source' and 'target'; "
            "from= and to= name them, and nodes= takes a table of nodes");
    if (guessed && header)
        text_add(&reader->sheets.draft->warnings,
                 "columns %d and %d are taken for the ends by their place; "
                 "from= and to= name others\n",
                 ends[0] + 1, ends[1] + 1);
    return true;
}

/* read_statuses uses such a column only if it is clear, and otherwise warns of it. */
static bool may_hold_statuses(const Table *links, int32_t column, Census census) {
    const bool asks = asks_for_status(&links->columns.items[column].key),
               hints = hints_at_status(column_name(links, column));
    return 2 * MAX(census.statuses, census.hints) > census.filled ||
           ((asks || hints) && 2 * census.answers > census.filled) ||
           (hints && census.filled && !census.numbers);
}

/* Statuses show by their words; without a header, the first numbers are the weights. */
static void imply_roles(Reader *reader) {
    Table *links = &reader->sheets.links;
    const bool named = reader->cursor->header;
    bool weighed = named || role_option(links->draft->options, ROLE_COST);
    for (int32_t column = 0; column < reader->cursor->width; column++) {
        if (links->columns.items[column].kept || column == reader->ends.column[0] ||
            column == reader->ends.column[1])
            continue;
        const Census census = cursor_census(reader->cursor, column);
        Role *role = &links->columns.items[column].implied;
        if (may_hold_statuses(links, column, census))
            *role = ROLE_STATUS;
        else if (!weighed && census.filled && 2 * census.numbers >= census.filled)
            *role = ROLE_WEIGHT;
        else if (!named && census.filled)
            text_add(&links->draft->warnings, "column %d has no name and is not used\n",
                     column + 1);
        weighed |= *role == ROLE_WEIGHT;
        if (*role != ROLE_COUNT)
            table_keep(links, column);
    }
}

/* Where no name says which numbers are the costs, the first that might be are pointed out. */
static void mention_numbers(const Reader *reader) {
    const Table *links = &reader->sheets.links;
    int32_t unused = -1;
    for (int32_t column = reader->cursor->width - 1; column >= 0; column--) {
        const Role role = role_at(reader, column);
        if (role == ROLE_COST || role == ROLE_WEIGHT || links->draft->options->cost ||
            !reader->cursor->header)
            return;
        if (!links->columns.items[column].kept && !is_cost_rate(column_name(links, column)) &&
            column > MAX(reader->ends.column[0], reader->ends.column[1]) &&
            cursor_census(reader->cursor, column).numbers)
            unused = column;
    }
    if (unused < 0)
        return;
    text_add(&links->draft->notes, "No column is named like a cost; cost= takes one, such as '");
    utf8_add_printable(&links->draft->notes, column_name(links, unused));
    text_add(&links->draft->notes, "'.\n");
}

static void find_attributes(Reader *reader) {
    const Table *links = &reader->sheets.links;
    for (int32_t column = 0; column < reader->cursor->width; column++) {
        const Key *key = &links->columns.items[column].key;
        Key rest;
        if (strcmp(key->text, "type") == 0)
            reader->direction = column;
        for (int32_t end = 0; reader->ends.word[0] && end < 2; end++)
            if (key_without(key, reader->ends.word[end], &rest) && is_coordinate(usual_role(&rest)))
                PUSH(reader->attributes,
                     (EndAttribute){column, end, table_column(&reader->sheets.nodes, rest.text)});
    }
}

static bool read_row(Reader *reader, Error *error) {
    const Row *row = &reader->cursor->row;
    Sheets *sheets = &reader->sheets;
    const char *from = row_cell(row, reader->ends.column[0]),
               *to = row_cell(row, reader->ends.column[1]);
    if ((!*from || !*to) && cursor_skips_total(reader->cursor))
        return true;
    if (!*from || !*to)
        return FAIL(error, "the link has no node under '%.60s'",
                    column_name(&sheets->links, reader->ends.column[*from != '\0']));
    if (*from == '(' && !strchr(from, ')'))
        return FAIL(error, "the name '%.60s' is cut short at a %s; it needs double quotes", from,
                    delimiter_name(reader->cursor->sample->delimiter));
    const bool one_way =
        reader->direction >= 0 && strcasecmp(row_cell(row, reader->direction), "directed") == 0;
    int32_t link = 0;
    if (!sheets_link_ids(sheets, from, to, one_way, &link, error))
        return false;
    cursor_copy_row(reader->cursor, &sheets->links, link);
    for (int32_t i = 0; i < reader->attributes.count; i++) {
        const EndAttribute *attribute = &reader->attributes.items[i];
        const int32_t node = attribute->end ? LAST(sheets->ends).v : LAST(sheets->ends).u;
        if (!*table_at(&sheets->nodes, node, attribute->node_column))
            table_set(&sheets->nodes, node, attribute->node_column,
                      row_cell(row, attribute->column));
    }
    return true;
}

static bool read_links(Reader *reader, Error *error) {
    const Table *links = &reader->sheets.links;
    if (!guess_ends(reader, error))
        return false;
    draft_take(links->draft, column_name(links, reader->ends.column[0]),
               column_name(links, reader->ends.column[1]), "the ends");
    imply_roles(reader);
    mention_numbers(reader);
    find_attributes(reader);
    bool read = true;
    while (read && (read = cursor_next(reader->cursor, error)) && row_width(&reader->cursor->row))
        read = read_row(reader, error);
    return read;
}

static bool read_table(char *text, Draft *draft, Error *error) {
    Reader reader = {
        .cursor = cursor_new(text, draft), .sheets = sheets_new(draft), .direction = -1};
    const Sample *sample = reader.cursor->sample;
    draft->both_directions = true;
    draft->line = sample->rows[sample->start].line;
    cursor_name_columns(reader.cursor, &reader.sheets.links);
    bool read = check_not_matrix(sample, error) && find_named_ends(&reader, error);
    read = read && (lists_points(&reader) ? csv_read_node_rows(reader.cursor, error)
                                          : read_links(&reader, error));
    cursor_free(reader.cursor);
    LIST_FREE(reader.attributes);
    if (!sheets_finish(&reader.sheets, read, error))
        return false;
    warn_of_lookalikes(draft);
    return true;
}

static bool is_table(const char *text) {
    const Dialect dialect = dialect_of(text, &(LoadOptions){0});
    const Sample *sample = dialect.sample;
    const bool headed = sample->has_header && !row_is_comment(&sample->rows[sample->start]);
    const bool table = dialect.tabular && (headed || !is_plain_edge_list(text, sample->delimiter));
    sample_free(dialect.sample);
    return table;
}

const Format csv_format = {.name = "csv",
                           .title = "a table",
                           .extensions = "csv",
                           .recognizes = is_table,
                           .read = read_table,
                           .write = csv_write_links,
                           .resembles_edges = true,
                           .holds = HOLDS_SOLUTION};

const Format tsv_format = {.name = "tsv",
                           .title = "a table",
                           .extensions = "tsv|tab",
                           .read = read_table,
                           .write = tsv_write_links,
                           .resembles_edges = true,
                           .holds = HOLDS_SOLUTION};
