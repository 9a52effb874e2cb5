#include "formats/sheets/table.h"

/* Every kept column may grow as long as the table. */
enum { KEPT_LIMIT = 200 };

void table_keep(Table *table, int32_t column) {
    if (table->columns.items[column].kept || table->kept.count > KEPT_LIMIT)
        return;
    table->columns.items[column].kept = true;
    PUSH(table->kept, column);
}

static bool is_named(const Table *table, Role role, int32_t column) {
    return option_names(table->draft->options, role, column_name(table, column),
                        table->numbered ? column + 1 : 0);
}

int32_t table_column(Table *table, const char *name) {
    const int32_t column = names_intern(&table->names, name);
    if (column < table->columns.count)
        return column;
    names_intern(&table->draft->columns, name);
    PUSH(table->columns,
         (Column){.key = is_cost_rate(name) ? (Key){""} : key_of(name), .implied = ROLE_COUNT});
    for (Role role = ROLE_FROM; role < ROLE_COUNT; role++)
        if (role_rank(role, &LAST(table->columns).key) >= 0 || is_named(table, role, column))
            table_keep(table, column);
    return column;
}

int32_t table_add_row(Table *table, int32_t line) {
    PUSH(table->lines, line);
    return table->lines.count - 1;
}

Cell table_store(Table *table, const char *text) {
    if (!*text)
        return 0;
    if (table->pool.length >= UINT32_MAX)
        out_of_memory();
    const Cell cell = (Cell)table->pool.length + 1;
    text_add_bytes(&table->pool, text, strlen(text) + 1);
    return cell;
}

void table_put(Table *table, int32_t row, int32_t column, Cell cell) {
    Column *target = &table->columns.items[column];
    if (!target->kept || (!cell && row >= target->cells.count))
        return;
    while (target->cells.count <= row)
        PUSH(target->cells, 0);
    target->cells.items[row] = cell;
}

void table_set(Table *table, int32_t row, int32_t column, const char *text) {
    if (table->columns.items[column].kept)
        table_put(table, row, column, table_store(table, text));
}

const char *table_at(const Table *table, int32_t row, int32_t column) {
    if (column < 0 || row >= table->columns.items[column].cells.count)
        return "";
    const Cell cell = table->columns.items[column].cells.items[row];
    return cell ? table->pool.bytes + cell - 1 : "";
}

/* Of names that differ only in letter case, the one that the option spells wins. */
int32_t table_named(const Table *table, Role role) {
    const char *option = role_option(table->draft->options, role);
    int32_t found = option ? names_find(&table->names, option) : -1;
    for (int32_t i = 0; option && found < 0 && i < table->kept.count; i++)
        found = is_named(table, role, table->kept.items[i]) ? table->kept.items[i] : -1;
    table->draft->answered |= (uint32_t)(found >= 0) << role;
    return found;
}

bool table_find(const Table *table, Role role, int32_t *column, Error *error) {
    if (table->kept.count > KEPT_LIMIT)
        return FAIL(error, "over %d columns have names that could give them a role, the limit",
                    KEPT_LIMIT);
    *column = table_named(table, role);
    if (*column >= 0 || option_is(role_option(table->draft->options, role), "none"))
        return true;
    int32_t best = INT32_MAX, rival = -1;
    for (int32_t i = 0; i < table->kept.count; i++) {
        const Column *other = &table->columns.items[table->kept.items[i]];
        const int32_t rank = other->implied == role ? INT32_MAX - 1 : role_rank(role, &other->key);
        if (rank < 0 || rank > best || !other->cells.count)
            continue;
        rival = rank == best ? table->kept.items[i] : -1;
        *column = rank == best ? *column : table->kept.items[i];
        best = rank;
    }
    return rival < 0 || role == ROLE_LABEL || role == ROLE_ID ||
           FAIL(error, "'%.60s' and '%.60s' seem to hold the same thing; %s= chooses one",
                column_name(table, *column), column_name(table, rival), role_option_name(role));
}

bool table_fail_at(const Table *table, int32_t row) {
    table->draft->line = table->lines.items[row];
    return false;
}

void table_free(Table *table) {
    for (int32_t i = 0; i < table->columns.count; i++)
        LIST_FREE(table->columns.items[i].cells);
    LIST_FREE(table->columns);
    LIST_FREE(table->kept);
    LIST_FREE(table->lines);
    names_free(&table->names);
    text_free(&table->pool);
}
