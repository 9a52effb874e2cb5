/* Networks in JSON: node-link (NetworkX, D3), Cytoscape's elements, Graphviz's objects, and GeoJSON
 * whose lines name their ends. */
#include "formats/dot_lexer.h"
#include "formats/format.h"
#include "formats/json_walk.h"
#include "formats/lines.h"
#include "formats/sheets/sheets.h"
#include "formats/write/writers.h"

#include <strings.h>

typedef enum { NODES, LINKS, MIXED, OBJECTS /* Graphviz's subgraphs and nodes */ } Members;

typedef struct {
    JsonWalk walk;
    Sheets sheets;
    Members members; /* of the list in hand */
    bool directed, has_links;
    bool named_ends;   /* some end is not a number */
    bool own_ids;      /* some node has an id */
    bool numbered_ids; /* some such id is a number */
    int64_t subgraphs; /* how many of Graphviz's objects are no nodes; -1 in other JSON */
    Names parents;     /* the ids of Cytoscape's compound nodes */
    Text texts[2];
} Reader;

/* A value as a cell's text; an array, such as a position, stays JSON. */
static const char *text_of(const json_t *value, Text *buffer) {
    text_clear(buffer);
    if (json_is_string(value))
        return json_string_value(value);
    if (json_is_integer(value)) {
        text_add(buffer, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
    } else if (json_is_real(value)) {
        text_add(buffer, "%s", lossless(json_real_value(value)).text);
    } else if (value && !json_is_null(value)) {
        char *dump = json_dumps(value, JSON_ENCODE_ANY | JSON_COMPACT);
        text_add(buffer, "%s", dump ? dump : "");
        free(dump);
    }
    return text_string(buffer);
}

/* Lifts what tools keep one level down; it wins over the outer keys, as GeoJSON's "type" needs. */
static void flatten(json_t *element) {
    static const char *const inner[] = {"position", "pos",        "location",   "coordinates",
                                        "metadata", "attributes", "properties", "data"};
    const json_t *geometry = json_object_get(element, "geometry");
    json_t *point = json_object_get(geometry, "coordinates");
    if (json_is_number(json_array_get(point, 1)))
        json_object_set(element, "geometry", point);
    else if (geometry)
        json_object_del(element, "geometry");
    for (int32_t i = 0; i < COUNT_OF(inner); i++) {
        json_t *nested = json_incref(json_object_get(element, inner[i]));
        if (json_is_object(nested)) {
            json_object_del(element, inner[i]);
            json_object_update(element, nested);
        }
        json_decref(nested);
    }
}

static json_t *member(json_t *object, const char *name) {
    json_t *value = json_object_get(object, name);
    for (void *at = json_object_iter(object); !value && at; at = json_object_iter_next(object, at))
        value = strcasecmp(json_object_iter_key(at), name) == 0 ? json_object_iter_value(at) : NULL;
    return value;
}

static void copy_members(Reader *reader, json_t *element, Table *table, int32_t row) {
    for (void *at = json_object_iter(element); at; at = json_object_iter_next(element, at)) {
        const int32_t column = table_column(table, json_object_iter_key(at));
        if (table->columns.items[column].kept)
            table_set(table, row, column, text_of(json_object_iter_value(at), &reader->texts[0]));
    }
}

/* A node without an id is known by its name or its place: see resolve_ends. */
static bool add_node(Reader *reader, json_t *element, const char *key, Error *error) {
    Sheets *sheets = &reader->sheets;
    const char *option = sheets->draft->options->id;
    const json_t *id = json_is_object(element) ? NULL : element;
    if (option && (id = member(element, option)))
        sheets->draft->answered |= 1U << ROLE_ID;
    id = id ? id : member(element, "id");
    id = id ? id : member(element, "key");
    reader->own_ids |= id || key;
    reader->numbered_ids |= json_is_number(id);
    const char *name = id ? text_of(id, &reader->texts[0]) : key;
    int32_t row = 0;
    if (!sheets_declare(sheets, name ? name : lossless(sheets->declared.count).text, &row, error))
        return false;
    if (json_object_get(element, "parent"))
        names_intern(&reader->parents,
                     text_of(json_object_get(element, "parent"), &reader->texts[0]));
    copy_members(reader, element, &sheets->nodes, row);
    return true;
}

/* Graphviz's links know a node by its "_gvid", and its label is written as in DOT. */
static bool add_object(Reader *reader, json_t *element, Error *error) {
    json_t *id = json_object_get(element, "_gvid");
    if (json_integer_value(id) < reader->subgraphs)
        return true;
    const char *label = json_string_value(json_object_get(element, "label"));
    Text *plain = &reader->texts[1];
    text_clear(plain);
    dot_add_label(plain, label ? label : "", json_string_value(json_object_get(element, "name")));
    json_object_set_new(element, "label", json_string(text_string(plain)));
    json_object_set(element, "id", id);
    return add_node(reader, element, NULL, error);
}

/* By the options, or else by usual names. False if the element has no such two. */
static bool find_ends(const Reader *reader, json_t *element, json_t *ends[2]) {
    Draft *draft = reader->sheets.draft;
    ends[0] = json_object_get(element, "source");
    ends[1] = json_object_get(element, "target");
    if (!ends[0] || !ends[1]) {
        LIST(Key) keys = {0};
        LIST(json_t *) values = {0};
        EndColumns columns;
        for (void *at = json_object_iter(element); at; at = json_object_iter_next(element, at)) {
            PUSH(keys, key_of(json_object_iter_key(at)));
            PUSH(values, json_object_iter_value(at));
        }
        if (find_end_columns(keys.items, keys.count, &columns) &&
            (columns.certain || reader->members == LINKS))
            for (int32_t end = 0; end < 2; end++)
                ends[end] = values.items[columns.column[end]];
        LIST_FREE(keys);
        LIST_FREE(values);
    }
    for (Role end = ROLE_FROM; end <= ROLE_TO; end++) {
        json_t *named = role_option(draft->options, end)
                            ? member(element, role_option(draft->options, end))
                            : NULL;
        ends[end] = named ? named : ends[end];
        draft->answered |= (uint32_t)(named != NULL) << end;
    }
    return ends[0] && ends[1];
}

/* D3 replaces an end by its whole node. */
static const char *id_of_end(Reader *reader, json_t *end, Text *buffer) {
    if (json_is_object(end))
        end = member(end, member(end, "id") ? "id" : "index");
    reader->named_ends |= !json_is_number(end);
    return text_of(end, buffer);
}

static bool add_link(Reader *reader, json_t *element, json_t *const ends[2], Error *error) {
    Table *links = &reader->sheets.links;
    int32_t row = 0;
    if (!sheets_link_ids(&reader->sheets, id_of_end(reader, ends[0], &reader->texts[0]),
                         id_of_end(reader, ends[1], &reader->texts[1]), false, &row, error))
        return false;
    json_t *third = json_array_get(element, 2);
    if (third && !json_is_object(third))
        table_set(links, row, table_column(links, "weight"), text_of(third, &reader->texts[0]));
    copy_members(reader, third ? third : element, links, row);
    return true;
}

static bool add_element(Reader *reader, json_t *element, const char *key, Error *error) {
    json_t *ends[2] = {json_array_get(element, 0), json_array_get(element, 1)};
    const char *shape =
        json_string_value(json_object_get(json_object_get(element, "geometry"), "type"));
    const bool is_line = option_is(json_string_value(json_object_get(element, "group")), "edges") ||
                         (shape && strcmp(shape, "Point") != 0);
    if (json_is_object(element))
        flatten(element);
    if (reader->members == OBJECTS)
        return add_object(reader, element, error);
    if (reader->members == NODES)
        return add_node(reader, element, key, error);
    const bool has_ends =
        json_is_array(element) ? ends[1] != NULL : find_ends(reader, element, ends);
    if (has_ends)
        return add_link(reader, element, ends, error);
    if (reader->members == LINKS || is_line || !json_is_object(element) || (ends[1] && !ends[0]))
        return FAIL(error, "the link has no 'source' and 'target'; from= and to= name other keys");
    return add_node(reader, element, key, error);
}

static bool visit_element(void *context, const char *key, Error *error) {
    Reader *reader = context;
    Draft *draft = reader->sheets.draft;
    json_peek(&reader->walk);
    int32_t line = draft->line;
    json_t *element = json_next_value(&reader->walk, error);
    if (!element)
        return false;
    SWAP(int32_t, line, draft->line);
    const bool added = add_element(reader, element, key, error);
    draft->line = added ? line : draft->line;
    json_decref(element);
    return added;
}

static bool read_elements(Reader *reader, Members members, Error *error) {
    reader->members = members;
    reader->has_links |= members != NODES;
    return json_walk_members(&reader->walk, visit_element, reader, error);
}

static bool read_setting(Reader *reader, const char *name, Error *error) {
    json_t *value = json_next_value(&reader->walk, error);
    if (!value)
        return false;
    if (strcmp(name, "crs") == 0)
        sheets_set_crs(&reader->sheets, text_of(value, &reader->texts[0]));
    else if (strcmp(name, "subgraphcnt") == 0)
        reader->subgraphs = json_integer_value(value);
    else
        reader->directed = json_is_true(value);
    json_decref(value);
    return true;
}

/* A "nodes" that is a number, as among a graph's statistics, is no list. */
static bool visit_section(void *context, const char *key, Error *error) {
    Reader *reader = context;
    const Key name = key_of(key);
    const char next = json_peek(&reader->walk);
    if (choice_index("directed|crs|subgraphcnt", name.text) >= 0)
        return read_setting(reader, name.text, error);
    if (next != '[' && next != '{')
        return json_skip_value(&reader->walk, error);
    if (choice_index("nodes|vertices", name.text) >= 0)
        return read_elements(reader, NODES, error);
    if (reader->subgraphs >= 0 && strcmp(name.text, "objects") == 0)
        return read_elements(reader, OBJECTS, error);
    if (choice_index("links|edges", name.text) >= 0)
        return read_elements(reader, LINKS, error);
    if (next == '[' && choice_index("elements|features", name.text) >= 0) {
        reader->sheets.geographic |= *name.text == 'f';
        return read_elements(reader, MIXED, error);
    }
    if (next == '{' && choice_index("elements|graph|network|data", name.text) >= 0)
        return json_walk_members(&reader->walk, visit_section, reader, error);
    return json_skip_value(&reader->walk, error);
}

/* The declared node that an end means if it is no id: a place in the list, or a name; else -1. */
static int32_t node_meant(const Reader *reader, const Names *labels, const Ints *labelled,
                          const char *end) {
    const Sheets *sheets = &reader->sheets;
    if (reader->named_ends) {
        const int32_t label = names_find(labels, end);
        return label < 0 ? -1 : labelled->items[label];
    }
    const double place = strtod(end, NULL);
    const bool listed = place >= 0 && place < sheets->declared.count && place == (int32_t)place;
    return listed && !reader->numbered_ids ? sheets->declared.items[(int32_t)place] : -1;
}

static void index_labels(const Sheets *sheets, Names *labels, Ints *labelled) {
    int32_t column = -1;
    Error unused;
    table_find(&sheets->nodes, ROLE_LABEL, &column, &unused);
    for (int32_t i = 0; column >= 0 && i < sheets->declared.count; i++) {
        const int32_t row = sheets->declared.items[i],
                      label = names_intern(labels, table_at(&sheets->nodes, row, column));
        if (label == labelled->count)
            PUSH(*labelled, row);
        else
            labelled->items[label] = -1;
    }
}

/* If the ends are not `resolved`, one is left to be reported: best one that means nothing. */
static void mark_aliases(Sheets *sheets, const int32_t *meant, bool resolved) {
    NodeMarks *marks = sheets->marks.items;
    bool has_culprit = false;
    for (int32_t row = 0; row < sheets->marks.count; row++)
        has_culprit |= !marks[row].declared && meant[row] < 0;
    for (int32_t row = 0; row < sheets->marks.count; row++)
        marks[row].alias = !marks[row].declared && meant[row] >= 0 && (resolved || has_culprit);
}

/* D3's links count the nodes from 0, or give their names. Either holds for all ends or for none. */
static void resolve_ends(Reader *reader) {
    Sheets *sheets = &reader->sheets;
    if (sheets->declared.count == sheets->marks.count && (reader->own_ids || !reader->named_ends))
        return;
    Names labels = {0};
    Ints labelled = {0};
    index_labels(sheets, &labels, &labelled);
    int32_t *meant = NEW(int32_t, sheets->marks.count);
    for (int32_t row = 0; row < sheets->marks.count; row++)
        meant[row] = node_meant(reader, &labels, &labelled, names_at(&sheets->ids, row));
    bool all = true;
    for (int32_t i = 0; i < sheets->ends.count; i++)
        all &= meant[sheets->ends.items[i].u] >= 0 && meant[sheets->ends.items[i].v] >= 0;
    for (int32_t i = 0; all && i < sheets->ends.count; i++)
        sheets->ends.items[i] =
            (Ends){meant[sheets->ends.items[i].u], meant[sheets->ends.items[i].v], false};
    mark_aliases(sheets, meant, all);
    free(meant);
    LIST_FREE(labelled);
    names_free(&labels);
}

static bool read_document(Reader *reader, Error *error) {
    Sheets *sheets = &reader->sheets;
    if (!(json_peek(&reader->walk) == '{'
              ? json_walk_members(&reader->walk, visit_section, reader, error)
              : read_elements(reader, MIXED, error)))
        return false;
    /* JSON Lines would otherwise lose all but its first object. */
    if (json_peek(&reader->walk))
        return FAIL(error, "bad JSON: more follows the first value");
    sheets->draft->line = 0;
    sheets->closed = sheets->declared.count > 0;
    resolve_ends(reader);
    for (int32_t i = 0; i < sheets->ends.count; i++)
        sheets->ends.items[i].one_way = reader->directed;
    for (int32_t row = 0; row < sheets->marks.count; row++)
        sheets->marks.items[row].group =
            names_find(&reader->parents, names_at(&sheets->ids, row)) >= 0;
    return reader->has_links || FAIL(error, "the JSON has no 'links', 'edges' or 'elements'");
}

static bool read_json(char *text, Draft *draft, Error *error) {
    Reader reader = {.sheets = sheets_new(draft), .subgraphs = -1};
    const bool read =
        json_walk_begin(&reader.walk, text, draft, error) && read_document(&reader, error);
    names_free(&reader.parents);
    text_free(&reader.texts[0]);
    text_free(&reader.texts[1]);
    return sheets_finish(&reader.sheets, read, error);
}

static bool is_json(const char *text) {
    text = skip_comments(text, "/");
    return (*text == '{' && strchr("\"}", *skip_comments(text + 1, ""))) ||
           (*text == '[' && strchr("{[]", *skip_comments(text + 1, "")));
}

const Format json_format = {.name = "json",
                            .title = "JSON",
                            .extensions = "json",
                            .recognizes = is_json,
                            .read = read_json,
                            .write = json_write,
                            .holds = HOLDS_GRAPH,
                            .free_form = true};

const Format geojson_format = {.name = "geojson",
                               .title = "GeoJSON",
                               .extensions = "geojson",
                               .read = read_json,
                               .write = geojson_write,
                               .holds = HOLDS_GRAPH,
                               .free_form = true};
