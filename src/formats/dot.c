/* Graphviz's DOT language, by recursive descent. The lexer is always one token ahead. */
#include "formats/dot_lexer.h"
#include "formats/format.h"
#include "formats/sheets/sheets.h"
#include "formats/write/writers.h"

typedef struct {
    int32_t column;
    Cell cell;
} Setting;

typedef LIST(Setting) Settings;

/* The graph itself is the first. */
typedef struct {
    int32_t parent, depth;
    Settings node_defaults, edge_defaults; /* its own; they override its parent's */
    Ints members;                          /* rows of nodes, with repeats */
} Subgraph;

typedef struct {
    DotLexer lexer;
    Sheets sheets;
    bool directed, strict;
    KeyMap joined; /* if strict: the row of each pair's link, plus one */
    LIST(Subgraph) subgraphs;
    Names titles; /* of the named subgraphs, each after its parent's number */
    Ints titled;
    int32_t current;
    Text name; /* the id before the token in hand */
} Reader;

static bool read_statements(Reader *reader, Error *error);

static bool advance(Reader *reader, Error *error) {
    const bool read = dot_next(&reader->lexer, error);
    reader->sheets.draft->line = reader->lexer.line;
    return read;
}

static bool expect(Reader *reader, int kind, const char *what, Error *error) {
    const DotLexer *lexer = &reader->lexer;
    if (lexer->kind == DOT_END && kind != DOT_END)
        return FAIL(error, "expected %s, but the file ends", what);
    return lexer->kind == kind ? advance(reader, error)
                               : FAIL(error, "expected %s, not '%.60s'", what, lexer->text.bytes);
}

static bool skip(Reader *reader, int kind, Error *error) {
    return reader->lexer.kind != kind || advance(reader, error);
}

static bool read_name(Reader *reader, const char *what, Error *error) {
    text_clear(&reader->name);
    text_add_bytes(&reader->name, reader->lexer.text.bytes, reader->lexer.text.length);
    return expect(reader, DOT_ID, what, error);
}

static void settings_put(Settings *settings, Setting setting) {
    int32_t i = 0;
    while (i < settings->count && settings->items[i].column != setting.column)
        i++;
    if (i == settings->count)
        PUSH(*settings, setting);
    settings->items[i] = setting;
}

static void apply(const Settings *settings, Table *table, int32_t row) {
    for (int32_t i = 0; i < settings->count; i++)
        table_put(table, row, settings->items[i].column, settings->items[i].cell);
}

static void apply_defaults(Reader *reader, int32_t subgraph, Table *table, int32_t row) {
    const Subgraph *own = &reader->subgraphs.items[subgraph];
    if (subgraph > 0)
        apply_defaults(reader, own->parent, table, row);
    apply(table == &reader->sheets.nodes ? &own->node_defaults : &own->edge_defaults, table, row);
}

/* "= VALUE" after a name. Without a table it is an attribute of the graph. */
static bool read_value(Reader *reader, Table *table, Settings *settings, Error *error) {
    if (!expect(reader, '=', "'='", error))
        return false;
    const int32_t column = table ? table_column(table, reader->name.bytes) : -1;
    if (table && table->columns.items[column].kept)
        settings_put(settings, (Setting){column, table_store(table, reader->lexer.text.bytes)});
    if (!table && strcmp(reader->name.bytes, "crs") == 0)
        sheets_set_crs(&reader->sheets, reader->lexer.text.bytes);
    return expect(reader, DOT_ID, "a value", error);
}

static bool read_attributes(Reader *reader, Table *table, Settings *settings, Error *error) {
    bool read = true;
    while (read && reader->lexer.kind == '[') {
        read = advance(reader, error);
        while (read && reader->lexer.kind != ']')
            read = read_name(reader, "an attribute or ']'", error) &&
                   read_value(reader, table, settings, error) && skip(reader, ';', error) &&
                   skip(reader, ',', error);
        read = read && advance(reader, error);
    }
    return read;
}

/* The name is read already; a port after it says only where on the node a line ends. */
static bool read_node(Reader *reader, Ints *nodes, Error *error) {
    Sheets *sheets = &reader->sheets;
    const int32_t known = sheets->marks.count;
    int32_t row = 0;
    if (!sheets_mention(sheets, reader->name.bytes, &row, error))
        return false;
    if (row == known)
        apply_defaults(reader, reader->current, &sheets->nodes, row);
    PUSH(*nodes, row);
    while (reader->lexer.kind == ':')
        if (!advance(reader, error) || !expect(reader, DOT_ID, "a port", error))
            return false;
    return true;
}

static bool read_nodes(Reader *reader, Ints *nodes, Error *error) {
    bool read = read_node(reader, nodes, error);
    while (read && reader->lexer.kind == ',')
        read = advance(reader, error) && read_name(reader, "a node", error) &&
               read_node(reader, nodes, error);
    return read;
}

/* A name that comes again opens the same subgraph. */
static int32_t open_subgraph(Reader *reader, const char *name) {
    Text title = {0};
    text_add(&title, "%d %s", reader->current, name ? name : "");
    const int32_t number = name ? names_intern(&reader->titles, title.bytes) : -1;
    text_free(&title);
    if (name && number < reader->titled.count)
        return reader->titled.items[number];
    if (name)
        PUSH(reader->titled, reader->subgraphs.count);
    const Subgraph fresh = {.parent = reader->current,
                            .depth = reader->subgraphs.items[reader->current].depth + 1};
    PUSH(reader->subgraphs, fresh);
    return reader->subgraphs.count - 1;
}

static void drop_repeats(Ints *rows) {
    int32_t count = 0;
    sort_ints(rows->items, rows->count);
    for (int32_t i = 0; i < rows->count; i++)
        if (!count || rows->items[count - 1] != rows->items[i])
            rows->items[count++] = rows->items[i];
    rows->count = count;
}

static bool read_subgraph(Reader *reader, Ints *nodes, Error *error) {
    const bool keyword = reader->lexer.kind != '{';
    if (keyword && !advance(reader, error))
        return false;
    const bool named = keyword && reader->lexer.kind == DOT_ID;
    const int32_t outer = reader->current,
                  inner = open_subgraph(reader, named ? reader->lexer.text.bytes : NULL);
    if (reader->subgraphs.items[inner].depth > NESTING_LIMIT)
        return FAIL(error, "subgraphs are nested over %d deep, the limit", NESTING_LIMIT);
    reader->current = inner;
    if ((named && !advance(reader, error)) ||
        ((!named || reader->lexer.kind == '{') && !read_statements(reader, error)))
        return false;
    reader->current = outer;
    Ints *members = &reader->subgraphs.items[inner].members;
    drop_repeats(members);
    LIST_APPEND(*nodes, members->items, members->count);
    if (!named)
        LIST_FREE(*members);
    return true;
}

static bool at_subgraph(const Reader *reader) {
    return reader->lexer.kind == '{' || dot_at_keyword(&reader->lexer, "subgraph");
}

static bool add_link(Reader *reader, int32_t u, int32_t v, const Settings *settings, Error *error) {
    Sheets *sheets = &reader->sheets;
    const uint64_t key = reader->directed ? arc_key(u, v) : pair_key(u, v);
    int32_t row = key_map_get(&reader->joined, key) - 1;
    if (row < 0) {
        if (!sheets_link(sheets, (Ends){u, v, reader->directed}, &row, error))
            return false;
        apply_defaults(reader, reader->current, &sheets->links, row);
    }
    if (reader->strict)
        *key_map_at(&reader->joined, key) = row + 1;
    apply(settings, &sheets->links, row);
    return true;
}

/* A statement such as a -- {b c} -- d [cost=2]. */
typedef struct {
    Ints nodes;
    Ints ends; /* where in `nodes` each operand ends */
    Settings settings;
    int32_t line;
} Chain;

static bool link_operands(Reader *reader, const Chain *chain, Error *error) {
    const int32_t *nodes = chain->nodes.items, *ends = chain->ends.items;
    reader->sheets.draft->line = chain->line;
    for (int32_t i = 1, start = 0; i < chain->ends.count; start = ends[i++ - 1]) {
        if ((int64_t)(ends[i - 1] - start) * (ends[i] - ends[i - 1]) >
            LINK_LIMIT - reader->sheets.ends.count)
            return FAIL(error, "there are over %d links, the limit", LINK_LIMIT);
        for (int32_t u = start; u < ends[i - 1]; u++)
            for (int32_t v = ends[i - 1]; v < ends[i]; v++)
                if (!add_link(reader, nodes[u], nodes[v], &chain->settings, error))
                    return false;
    }
    reader->sheets.draft->line = reader->lexer.line;
    return true;
}

/* The first operand is in the chain already. */
static bool read_chain(Reader *reader, Chain *chain, bool of_nodes, Error *error) {
    const DotLexer *lexer = &reader->lexer;
    Sheets *sheets = &reader->sheets;
    PUSH(chain->ends, chain->nodes.count);
    while (lexer->kind == DOT_EDGE || lexer->kind == DOT_ARC) {
        if (!expect(reader, reader->directed ? DOT_ARC : DOT_EDGE,
                    reader->directed ? "'->' in a digraph" : "'--' in a graph", error) ||
            !(at_subgraph(reader)
                  ? read_subgraph(reader, &chain->nodes, error)
                  : read_name(reader, "a node", error) && read_nodes(reader, &chain->nodes, error)))
            return false;
        PUSH(chain->ends, chain->nodes.count);
    }
    if (reader->current > 0)
        LIST_APPEND(reader->subgraphs.items[reader->current].members, chain->nodes.items,
                    chain->nodes.count);
    const bool links = chain->ends.count > 1;
    if (!read_attributes(reader, links ? &sheets->links : &sheets->nodes, &chain->settings, error))
        return false;
    for (int32_t i = 0; !links && of_nodes && i < chain->nodes.count; i++)
        apply(&chain->settings, &sheets->nodes, chain->nodes.items[i]);
    return link_operands(reader, chain, error);
}

static bool read_defaults(Reader *reader, Error *error) {
    Subgraph *subgraph = &reader->subgraphs.items[reader->current];
    const bool nodes = dot_at_keyword(&reader->lexer, "node"),
               edges = dot_at_keyword(&reader->lexer, "edge");
    Table *table = nodes ? &reader->sheets.nodes : edges ? &reader->sheets.links : NULL;
    return advance(reader, error) &&
           (reader->lexer.kind == '[' || expect(reader, '[', "'['", error)) &&
           read_attributes(reader, table,
                           nodes ? &subgraph->node_defaults : &subgraph->edge_defaults, error);
}

static bool read_statement(Reader *reader, Error *error) {
    const DotLexer *lexer = &reader->lexer;
    if (dot_at_keyword(lexer, "node") || dot_at_keyword(lexer, "edge") ||
        dot_at_keyword(lexer, "graph"))
        return read_defaults(reader, error);
    Chain chain = {.line = lexer->line};
    const bool of_nodes = !at_subgraph(reader);
    if (of_nodes && !read_name(reader, "a statement or '}'", error))
        return false;
    if (of_nodes && lexer->kind == '=')
        return read_value(reader, NULL, NULL, error);
    const bool read = (of_nodes ? read_nodes : read_subgraph)(reader, &chain.nodes, error) &&
                      read_chain(reader, &chain, of_nodes, error);
    LIST_FREE(chain.nodes);
    LIST_FREE(chain.ends);
    LIST_FREE(chain.settings);
    return read;
}

static bool read_statements(Reader *reader, Error *error) {
    bool read = expect(reader, '{', "'{'", error);
    while (read && reader->lexer.kind != '}')
        read = reader->lexer.kind == ';' ? advance(reader, error) : read_statement(reader, error);
    return read && advance(reader, error);
}

/* [strict] graph|digraph [NAME], up to the brace. */
static bool read_heading(DotLexer *lexer, bool *strict, bool *directed, Error *error) {
    if (!dot_next(lexer, error) ||
        ((*strict = dot_at_keyword(lexer, "strict")) && !dot_next(lexer, error)))
        return false;
    *directed = dot_at_keyword(lexer, "digraph");
    return (*directed || dot_at_keyword(lexer, "graph") ||
            FAIL(error, "expected 'graph' or 'digraph'")) &&
           dot_next(lexer, error) && (lexer->kind != DOT_ID || dot_next(lexer, error));
}

static bool read_graph(Reader *reader, Error *error) {
    const DotLexer *lexer = &reader->lexer;
    const bool headed = read_heading(&reader->lexer, &reader->strict, &reader->directed, error);
    reader->sheets.draft->line = lexer->line;
    if (!headed || !read_statements(reader, error) || !skip(reader, ';', error))
        return false;
    if (!dot_at_keyword(lexer, "graph") && !dot_at_keyword(lexer, "digraph") &&
        !dot_at_keyword(lexer, "strict"))
        return expect(reader, DOT_END, "nothing after the graph's '}'", error);
    text_add(&reader->sheets.draft->warnings, "only the first of the file's graphs is read\n");
    return true;
}

static void expand_labels(Sheets *sheets) {
    const int32_t column = names_find(&sheets->nodes.names, "label");
    Text label = {0};
    for (int32_t row = 0; column >= 0 && row < sheets->marks.count; row++) {
        text_clear(&label);
        dot_add_label(&label, table_at(&sheets->nodes, row, column), names_at(&sheets->ids, row));
        table_set(&sheets->nodes, row, column, text_string(&label));
    }
    text_free(&label);
}

// NOLINTNEXTLINE(readability-non-const-parameter): Format fixes the type
static bool read_dot(char *text, Draft *draft, Error *error) {
    Reader reader = {.lexer = {.at = text, .line = 1}, .sheets = sheets_new(draft)};
    PUSH(reader.subgraphs, (Subgraph){0});
    const bool read = read_graph(&reader, error);
    expand_labels(&reader.sheets);
    for (int32_t i = 0; i < reader.subgraphs.count; i++) {
        LIST_FREE(reader.subgraphs.items[i].node_defaults);
        LIST_FREE(reader.subgraphs.items[i].edge_defaults);
        LIST_FREE(reader.subgraphs.items[i].members);
    }
    LIST_FREE(reader.subgraphs);
    LIST_FREE(reader.titled);
    names_free(&reader.titles);
    key_map_free(&reader.joined);
    text_free(&reader.name);
    text_free(&reader.lexer.text);
    return sheets_finish(&reader.sheets, read, error);
}

static bool is_dot(const char *text) {
    DotLexer lexer = {.at = text};
    Error unused;
    bool strict = false, directed = false;
    const bool found = read_heading(&lexer, &strict, &directed, &unused) && lexer.kind == '{';
    text_free(&lexer.text);
    return found;
}

const Format dot_format = {.name = "dot",
                           .title = "DOT",
                           .extensions = "dot|gv",
                           .recognizes = is_dot,
                           .read = read_dot,
                           .write = dot_write,
                           .holds = HOLDS_GRAPH,
                           .free_form = true};
