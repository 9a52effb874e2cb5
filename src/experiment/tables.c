#include "experiment/tables.h"

#include "base/utf8.h"
#include "experiment/columns.h"

#include <math.h>
#include <strings.h>
#include <wchar.h>

bool table_style_for(const char *path, TableStyle *style, Error *error) {
    static const char *const extensions[] = {"txt", "md", "tex", "csv"};
    for (int32_t i = 0; i < COUNT_OF(extensions); i++)
        if (strcasecmp(path_extension(path), extensions[i]) == 0) {
            *style = (TableStyle)i;
            return true;
        }
    return FAIL(error, "a table's name must end in .csv, .md, .tex or .txt, unlike '%.200s'", path);
}

static void add_plain(const char *string, Text *text) {
    text_add(text, "%s", string);
}

static void add_markdown(const char *string, Text *text) {
    for (; *string; string++) {
        const bool marks = strchr("\\`*_[]<>|&~$@^", *string) || strncmp(string, ":/", 2) == 0;
        text_add(text, marks ? "\\%c" : "%c", *string);
    }
}

/* Braces keep a [ or * from the \\ before it, and part the ligatures. */
static void add_latex(const char *string, Text *text) {
    static const char letters[] = "\\^~<>|\"`";
    static const char *const names[] = {"backslash", "asciicircum", "asciitilde", "less",
                                        "greater",   "bar",         "quotedbl",   "asciigrave"};
    for (; *string; string++) {
        const char *named = strchr(letters, *string);
        if (named)
            text_add(text, "\\text%s{}", names[named - letters]);
        else if (strchr("#$%&_{}", *string))
            text_add(text, "\\%c", *string);
        else if (strchr("[*", *string) || (strchr("-',", *string) && string[1] == *string))
            text_add(text, "{%c}", *string);
        else
            text_add(text, "%c", *string);
    }
}

typedef struct {
    void (*add_escaped)(const char *string, Text *text);
    const char *start, *between, *end; /* of a row */
} Markup;

static const Markup markups[] = {[TABLE_AS_PLAIN] = {add_plain, "", "  ", ""},
                                 [TABLE_AS_MARKDOWN] = {add_markdown, "| ", " | ", " |"},
                                 [TABLE_AS_LATEX] = {add_latex, "", " & ", " \\\\"}};

/* The escaped cells of a table, row by row after the headings. */
typedef struct {
    LIST(const Column *) columns;
    Ints widths;
    LIST(Text) cells;
} Grid;

static int32_t display_width(const char *string) {
    int32_t total = 0;
    while (*string) {
        const int width = wcwidth((wchar_t)utf8_next(&string));
        total += width < 0 ? 1 : width;
    }
    return total;
}

static void add_to_grid(Grid *grid, const char *string, const Markup *markup) {
    Text cell = {0};
    markup->add_escaped(string, &cell);
    int32_t *width = &grid->widths.items[grid->cells.count % grid->columns.count];
    *width = MAX(*width, display_width(text_string(&cell)));
    PUSH(grid->cells, cell);
}

static Grid grid_new(const Summary *summary, TableKind table, const Markup *markup) {
    const Rows *rows = table_rows(summary, table);
    Grid grid = {0};
    for (int32_t i = 0; column_at(i); i++)
        if (column_is_shown(column_at(i), summary, table)) {
            PUSH(grid.columns, column_at(i));
            PUSH(grid.widths, 0);
        }
    for (int32_t i = 0; i < grid.columns.count; i++)
        add_to_grid(&grid, grid.columns.items[i]->heading, markup);
    Text cell = {0};
    for (int32_t row = 0; row < rows->count; row++)
        for (int32_t i = 0; i < grid.columns.count; i++) {
            text_clear(&cell);
            add_cell(&rows->items[row], grid.columns.items[i], &cell);
            add_to_grid(&grid, text_string(&cell), markup);
        }
    text_free(&cell);
    return grid;
}

static void grid_free(Grid *grid) {
    while (grid->cells.count)
        text_free(&POP(grid->cells));
    LIST_FREE(grid->cells);
    LIST_FREE(grid->widths);
    LIST_FREE(grid->columns);
}

static bool is_text(const Grid *grid, int32_t column) {
    return grid->columns.items[column]->kind == CELL_TEXT;
}

static void add_row(const Grid *grid, int32_t first, const Markup *markup, Text *text) {
    for (int32_t i = 0; i < grid->columns.count; i++) {
        const char *cell = text_string(&grid->cells.items[first + i]);
        const int padding = grid->widths.items[i] - display_width(cell);
        const bool ends_line = i == grid->columns.count - 1 && !*markup->end;
        text_add(text, "%s%*s%s%*s", i ? markup->between : markup->start,
                 is_text(grid, i) ? 0 : padding, "", cell,
                 is_text(grid, i) && !ends_line ? padding : 0, "");
    }
    text_add(text, "%s\n", markup->end);
}

static void add_markdown_rule(const Grid *grid, Text *text) {
    for (int32_t i = 0; i < grid->columns.count; i++) {
        text_add(text, "| ");
        for (int32_t dash = 1; dash < grid->widths.items[i]; dash++)
            text_add(text, "-");
        text_add(text, "%s ", is_text(grid, i) ? "-" : ":");
    }
    text_add(text, "|\n");
}

static void add_latex_start(const Grid *grid, Text *text) {
    text_add(text, "\\begin{tabular}{");
    for (int32_t i = 0; i < grid->columns.count; i++)
        text_add(text, "%s", is_text(grid, i) ? "l" : "r");
    text_add(text, "}\n\\hline\n");
}

static void add_table(const Summary *summary, TableKind table, TableStyle style, Text *text) {
    Grid grid = grid_new(summary, table, &markups[style]);
    if (style == TABLE_AS_LATEX)
        add_latex_start(&grid, text);
    add_row(&grid, 0, &markups[style], text);
    if (style == TABLE_AS_MARKDOWN)
        add_markdown_rule(&grid, text);
    text_add(text, "%s", style == TABLE_AS_LATEX ? "\\hline\n" : "");
    for (int32_t first = grid.columns.count; first < grid.cells.count; first += grid.columns.count)
        add_row(&grid, first, &markups[style], text);
    text_add(text, "%s", style == TABLE_AS_LATEX ? "\\hline\n\\end{tabular}\n" : "");
    grid_free(&grid);
}

/* After an apostrophe, a spreadsheet does not take it for a formula. */
static void add_csv_string(const char *string, Text *text) {
    Text printable = {0};
    utf8_add_printable(&printable, string);
    const char *at = text_string(&printable), first = at[strspn(at, " ")];
    text_add(text, "\"%s", first && strchr("=+-@", first) ? "'" : "");
    for (; *at; at++)
        text_add(text, *at == '"' ? "\"%c" : "%c", *at);
    text_add(text, "\"");
    text_free(&printable);
}

/* The keys if the row is NULL. */
static void add_csv_row(const Row *row, bool with_results, Text *text) {
    for (int32_t i = 0; column_at(i); i++) {
        const Column *column = column_at(i);
        if (!column_is_in(column, TABLE_INSTANCES) &&
            !(with_results && column_is_in(column, TABLE_RESULTS)))
            continue;
        text_add(text, "%s", i ? "," : "");
        if (!row)
            text_add(text, "%s", column->key);
        else if (column->kind == CELL_TEXT)
            add_csv_string(cell_string(row, column), text);
        else if (isfinite(cell_number(row, column)))
            text_add(text, "%.12g", cell_number(row, column));
    }
    text_add(text, "\n");
}

static void add_csv(const Summary *summary, Text *text) {
    const bool with_results = summary->results.count > 0;
    const Rows *rows = with_results ? &summary->results : &summary->instances;
    add_csv_row(NULL, with_results, text);
    for (int32_t i = 0; i < rows->count; i++)
        add_csv_row(&rows->items[i], with_results, text);
}

void add_tables(const Summary *summary, TableStyle style, Text *text) {
    if (style == TABLE_AS_CSV) {
        add_csv(summary, text);
        return;
    }
    const bool ranks = summary->ranking.count < summary->results.count;
    for (TableKind table = 0; table < (ranks ? TABLE_KINDS : TABLE_RANKING); table++)
        if (table_rows(summary, table)->count) {
            text_add(text, "%s", table > 0 ? "\n" : "");
            add_table(summary, table, style, text);
        }
}
