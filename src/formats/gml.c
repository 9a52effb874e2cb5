/* GML: nested lists of KEY VALUE, in which a value is a number, a "string" or a [ list ]. */
#include "formats/entities.h"
#include "formats/format.h"
#include "formats/lines.h"
#include "formats/sheets/sheets.h"
#include "formats/write/writers.h"

#include <strings.h>

typedef enum { TOKEN_END, TOKEN_OPEN, TOKEN_CLOSE, TOKEN_WORD, TOKEN_STRING } TokenKind;

typedef struct {
    const char *at;
    int32_t line;
    TokenKind kind;
    Text token;
} Lexer;

typedef struct {
    Lexer lexer;
    Sheets sheets;
    Text key;   /* of the pair in hand; inside a node or an edge a path such as "graphics.x" */
    Text pairs; /* of that node or edge: keys and values, each ended by NUL */
    bool directed;
    int32_t graphs;
} Reader;

static void skip_space(Lexer *lexer) {
    for (;; lexer->at++) {
        if (*lexer->at == '#')
            lexer->at = strchrnul(lexer->at, '\n');
        if (!*lexer->at || (unsigned char)*lexer->at > ' ')
            return;
        lexer->line += *lexer->at == '\n';
    }
}

static bool read_string(Lexer *lexer, Error *error) {
    for (bool escaped = true; escaped;) {
        const char *start = lexer->at + 1, *end = strchr(start, '"');
        if (!end)
            return FAIL(error, "a double quote is not closed");
        escaped = is_escaped_quote(end);
        add_without_entities(&lexer->token, start, (size_t)(end - start) - escaped);
        text_add_bytes(&lexer->token, "\"", escaped);
        lexer->line += count_line_ends(start, (size_t)(end - start));
        lexer->at = end;
    }
    lexer->at++;
    return true;
}

static bool next_token(Lexer *lexer, Error *error) {
    skip_space(lexer);
    text_clear(&lexer->token);
    const char first = *lexer->at;
    lexer->kind = !first         ? TOKEN_END
                  : first == '[' ? TOKEN_OPEN
                  : first == ']' ? TOKEN_CLOSE
                  : first == '"' ? TOKEN_STRING
                                 : TOKEN_WORD;
    if (lexer->kind == TOKEN_STRING)
        return read_string(lexer, error);
    const size_t length =
        lexer->kind == TOKEN_WORD ? strcspn(lexer->at, " \t\n[]\"") : lexer->kind != TOKEN_END;
    text_add_bytes(&lexer->token, lexer->at, length);
    lexer->at += length;
    return true;
}

/* Reads a key, after the `prefix` bytes of the last, and the first token of its value. At the end
 * of the list the token is `closer`. */
static bool next_pair(Reader *reader, size_t prefix, TokenKind closer, Error *error) {
    Lexer *lexer = &reader->lexer;
    double number = 0;
    if (!next_token(lexer, error))
        return false;
    if (lexer->kind == closer)
        return true;
    if (lexer->kind == TOKEN_END)
        return FAIL(error, "the file ends before a '[' is closed");
    if (lexer->kind != TOKEN_WORD || parse_number(lexer->token.bytes, &number))
        return FAIL(error, "expected a key, not '%.60s'", text_string(&lexer->token));
    reader->key.length = prefix;
    text_add_bytes(&reader->key, lexer->token.bytes, MIN(lexer->token.length, 100));
    return next_token(lexer, error) &&
           ((lexer->kind != TOKEN_END && lexer->kind != TOKEN_CLOSE) ||
            FAIL(error, "'%.60s' has no value", reader->key.bytes + prefix));
}

/* Flattens the rest of a list into `pairs`; what lies deeper than "a.b.c" is of no use. */
static bool read_list(Reader *reader, size_t prefix, int32_t depth, Error *error) {
    const Lexer *lexer = &reader->lexer;
    if (depth > NESTING_LIMIT)
        return FAIL(error, "lists are nested over %d deep, the limit", NESTING_LIMIT);
    while (next_pair(reader, prefix, TOKEN_CLOSE, error)) {
        if (lexer->kind == TOKEN_CLOSE)
            return true;
        if (lexer->kind == TOKEN_OPEN) {
            text_add_bytes(&reader->key, ".", 1);
            if (!read_list(reader, reader->key.length, depth + 1, error))
                return false;
        } else if (depth <= 3) {
            text_add_bytes(&reader->pairs, reader->key.bytes, reader->key.length + 1);
            text_add_bytes(&reader->pairs, lexer->token.bytes, lexer->token.length + 1);
        }
    }
    return false;
}

static const char *after(const char *string) {
    return string + strlen(string) + 1;
}

/* The value under a key of the node or edge in hand; "" if it has none. */
static bool only_value(const Text *pairs, const char *wanted, const char **value, Error *error) {
    const char *key = text_string(pairs), *end = key + pairs->length;
    for (*value = ""; key < end; key = after(after(key)))
        if (strcmp(key, wanted) == 0 || (!**value && strcasecmp(key, wanted) == 0)) {
            if (**value && strcmp(key, wanted) == 0 && strcmp(*value - strlen(key) - 1, key) == 0)
                return FAIL(error, "'%s' is given twice", wanted);
            *value = after(key);
        }
    return true;
}

/* NetworkX writes a position as one key twice. */
static void copy_pairs(const Text *pairs, Table *table, int32_t row) {
    const char *key = text_string(pairs), *end = key + pairs->length;
    Text both = {0};
    for (; key < end; key = after(after(key))) {
        const int32_t column = table_column(table, key);
        const char *earlier = table_at(table, row, column);
        const bool joins = *earlier && !strchr(earlier, ',') &&
                           role_rank(ROLE_POSITION, &table->columns.items[column].key) >= 0;
        text_clear(&both);
        if (joins)
            text_add(&both, "%s,%s", earlier, after(key));
        if (strcmp(after(key), "_networkx_list_start") != 0)
            table_set(table, row, column, joins ? both.bytes : after(key));
    }
    text_free(&both);
}

static bool add_node(Reader *reader, Error *error) {
    const char *id = NULL, *group = NULL;
    int32_t row = 0;
    if (!only_value(&reader->pairs, "id", &id, error) ||
        !only_value(&reader->pairs, "isGroup", &group, error) ||
        !sheets_declare(&reader->sheets, id, &row, error))
        return false;
    reader->sheets.marks.items[row].group = strcmp(group, "1") == 0;
    copy_pairs(&reader->pairs, &reader->sheets.nodes, row);
    return true;
}

static bool add_edge(Reader *reader, Error *error) {
    const char *source = NULL, *target = NULL;
    int32_t row = 0;
    if (!only_value(&reader->pairs, "source", &source, error) ||
        !only_value(&reader->pairs, "target", &target, error) ||
        !sheets_link_ids(&reader->sheets, source, target, false, &row, error))
        return false;
    copy_pairs(&reader->pairs, &reader->sheets.links, row);
    return true;
}

/* Reads the value whose first token is in hand. A fault in its syntax is where the lexer stands,
 * and one in its meaning where it began. */
static bool read_member(Reader *reader, bool in_graph, Error *error) {
    Draft *draft = reader->sheets.draft;
    const char *key = reader->key.bytes, *value = text_string(&reader->lexer.token);
    const bool node = in_graph && strcasecmp(key, "node") == 0,
               edge = in_graph && strcasecmp(key, "edge") == 0;
    const int32_t line = reader->lexer.line;
    if (reader->lexer.kind != TOKEN_OPEN) {
        if (in_graph && strcasecmp(key, "directed") == 0)
            reader->directed = strcmp(value, "1") == 0 || strcasecmp(value, "true") == 0;
        if (strcasecmp(key, "crs") == 0)
            sheets_set_crs(&reader->sheets, value);
        return (!node && !edge) || FAIL(error, "expected '[' after '%s'", key);
    }
    text_clear(&reader->pairs);
    if (!read_list(reader, 0, 1, error))
        return false;
    draft->line = line;
    if ((node && !add_node(reader, error)) || (edge && !add_edge(reader, error)))
        return false;
    draft->line = 0;
    return true;
}

static bool read_graph(Reader *reader, Error *error) {
    bool read = true;
    while (read && (read = next_pair(reader, 0, TOKEN_CLOSE, error)) &&
           reader->lexer.kind != TOKEN_CLOSE)
        read = read_member(reader, true, error);
    for (int32_t i = 0; i < reader->sheets.ends.count; i++)
        reader->sheets.ends.items[i].one_way = reader->directed;
    return read;
}

static bool read_document(Reader *reader, Error *error) {
    const Lexer *lexer = &reader->lexer;
    bool read = true;
    while (read && (read = next_pair(reader, 0, TOKEN_END, error)) && lexer->kind != TOKEN_END) {
        const bool graph = lexer->kind == TOKEN_OPEN && strcasecmp(reader->key.bytes, "graph") == 0;
        if (choice_index("node|edge", reader->key.bytes) >= 0)
            return FAIL(error, "this %s is outside 'graph [ ... ]'", reader->key.bytes);
        read = graph && !reader->graphs++ ? read_graph(reader, error)
                                          : read_member(reader, false, error);
    }
    if (reader->graphs > 1)
        text_add(&reader->sheets.draft->warnings, "only the first of %d graphs is read\n",
                 reader->graphs);
    return read && (reader->graphs || FAIL(error, "the file has no 'graph [ ... ]'"));
}

// NOLINTNEXTLINE(readability-non-const-parameter): Format fixes the type
static bool read_gml(char *text, Draft *draft, Error *error) {
    Reader reader = {.lexer = {.at = text, .line = 1}, .sheets = sheets_new(draft)};
    reader.sheets.closed = true;
    const bool read = read_document(&reader, error);
    draft->line = draft->line ? draft->line : reader.lexer.line;
    text_free(&reader.lexer.token);
    text_free(&reader.key);
    text_free(&reader.pairs);
    return sheets_finish(&reader.sheets, read, error);
}

/* "graph [", after a few pairs such as Creator "yFiles". */
static bool is_gml(const char *text) {
    Lexer lexer = {.at = text};
    Error unused;
    bool found = false;
    for (int32_t pair = 0; pair < 20 && next_token(&lexer, &unused) && lexer.kind == TOKEN_WORD;
         pair++) {
        const bool graph = strcasecmp(lexer.token.bytes, "graph") == 0;
        if (!next_token(&lexer, &unused) || lexer.kind < TOKEN_WORD) {
            found = graph && lexer.kind == TOKEN_OPEN;
            break;
        }
    }
    text_free(&lexer.token);
    return found;
}

const Format gml_format = {.name = "gml",
                           .title = "GML",
                           .extensions = "gml",
                           .recognizes = is_gml,
                           .read = read_gml,
                           .write = gml_write,
                           .holds = HOLDS_GRAPH,
                           .free_form = true};
