#include "experiment/columns.h"

#include "base/utf8.h"

#include <math.h>

enum {
    INSTANCES = 1 << TABLE_INSTANCES,
    RESULTS = 1 << TABLE_RESULTS,
    RANKING = 1 << TABLE_RANKING
};

#define AT(member) offsetof(Row, member)

static const Column columns[] = {
    {"instance", "instance", AT(instance), CELL_TEXT, INSTANCES | RESULTS, NULL},
    {"problem", "problem", AT(problem), CELL_TEXT, INSTANCES | RESULTS | RANKING, ""},
    {"nodes", "nodes", AT(before.nodes), CELL_COUNT, INSTANCES, "-"},
    {"nodes_after", "left", AT(after.nodes), CELL_COUNT, INSTANCES, "-"},
    {"candidates", "candidates", AT(before.candidates), CELL_COUNT, INSTANCES, "-"},
    {"candidates_after", "left", AT(after.candidates), CELL_COUNT, INSTANCES, "-"},
    {"weak_points", "weak points", AT(before.weak_points), CELL_COUNT, INSTANCES, "-"},
    {"weak_points_after", "left", AT(after.weak_points), CELL_COUNT, INSTANCES, "-"},
    {"best", "best cost", AT(best), CELL_COST, INSTANCES, NULL},
    {"bound", "bound", AT(bound), CELL_COST, INSTANCES, "-"},
    {"algorithm", "algorithm", AT(algorithm), CELL_TEXT, RESULTS | RANKING, NULL},
    {"instances", "instances", AT(instances), CELL_COUNT, RANKING, NULL},
    {"runs", "runs", AT(runs), CELL_COUNT, RESULTS | RANKING, NULL},
    {"stopped", "timed out", AT(stopped), CELL_COUNT, RESULTS | RANKING, "0"},
    {"mean_cost", "mean cost", AT(cost), CELL_COST, RESULTS, NULL},
    {"gap", "gap %", AT(gap), CELL_GAP, RESULTS | RANKING, NULL},
    {"deviation", "s.d.", AT(deviation), CELL_GAP, RESULTS, "-"},
    {"best_gap", "least", AT(best_gap), CELL_GAP, RESULTS, NULL},
    {"worst_gap", NULL, AT(worst_gap), CELL_GAP, RESULTS, NULL},
    {"success", "SR %", AT(success), CELL_COUNT, RESULTS | RANKING, NULL},
    {"evaluations_to_best", "evals", AT(evaluations_to_best), CELL_COUNT, RESULTS, NULL},
    {"cpu_seconds_to_best", "t (s)", AT(cpu_seconds_to_best), CELL_SECONDS, RESULTS, NULL},
    {"cpu_seconds", "run (s)", AT(cpu_seconds), CELL_SECONDS, RESULTS | RANKING, NULL},
    {"against", "gaps to", AT(against), CELL_TEXT, INSTANCES | RESULTS, "optimum"},
};

const Column *column_at(int32_t index) {
    return index < COUNT_OF(columns) ? &columns[index] : NULL;
}

const char *table_key(TableKind table) {
    static const char *const keys[TABLE_KINDS] = {"instances", "results", "ranking"};
    return keys[table];
}

const Rows *table_rows(const Summary *summary, TableKind table) {
    const Rows *const rows[TABLE_KINDS] = {&summary->instances, &summary->results,
                                           &summary->ranking};
    return rows[table];
}

const char *cell_string(const Row *row, const Column *column) {
    return *(const char *const *)((const char *)row + column->offset);
}

double cell_number(const Row *row, const Column *column) {
    return *(const double *)((const char *)row + column->offset);
}

/* Only a gap of zero is shown as zero. */
static void add_number(double number, CellKind kind, Text *text) {
    if (!isfinite(number))
        text_add(text, "-");
    else if (kind == CELL_COST)
        text_add(text, "%s", readable(number >= 1000 ? round(10 * number) / 10 : number).text);
    else if (kind == CELL_GAP && number > 0 && number < 0.005)
        text_add(text, "<0.01");
    else
        text_add(text, "%.*f", kind == CELL_COUNT ? 0 : kind == CELL_GAP ? 2 : 3, number);
}

void add_cell(const Row *row, const Column *column, Text *text) {
    if (column->kind == CELL_TEXT)
        utf8_add_printable(text, cell_string(row, column));
    else
        add_number(cell_number(row, column), column->kind, text);
}

bool column_is_shown(const Column *column, const Summary *summary, TableKind table) {
    const Rows *rows = table_rows(summary, table);
    if (!column->heading || !column_is_in(column, table))
        return false;
    bool varies = !column->usual;
    Text cell = {0};
    for (int32_t i = 0; i < rows->count && !varies; i++) {
        text_clear(&cell);
        add_cell(&rows->items[i], column, &cell);
        const char *usual = *column->usual ? column->usual : cell_string(rows->items, column);
        varies = strcmp(text_string(&cell), usual) != 0;
    }
    text_free(&cell);
    return varies;
}
