/* GraphML, with the labels and places that yEd keeps in elements of its own. */
#include "formats/format.h"
#include "formats/lines.h"
#include "formats/sheets/sheets.h"
#include "formats/write/writers.h"
#include "formats/xml.h"

/* A <key>: the attribute that it names, and what an element without such <data> has. */
typedef struct {
    int32_t node_column, link_column; /* -1 where it does not apply */
    Cell node_default, link_default;
    bool is_crs;
} Attribute;

typedef enum { IN_DOCUMENT, IN_KEY, IN_GRAPH, IN_NODE, IN_EDGE, IN_DATA, IN_OTHER } Place;

/* What an open element belongs to. */
typedef struct {
    Place place;
    Table *table; /* of the nearest node or edge; NULL directly in a graph */
    int32_t row, key;
    bool directed;
} Frame;

typedef struct {
    Sheets sheets;
    Names keys;
    LIST(Attribute) attributes;
    Ints defaulted; /* the keys with a default that matters */
    LIST(Frame) frames;
    int32_t graphs;
    Text buffer;
} Reader;

static void declare_key(Reader *reader, const char *const *attributes, Frame *frame) {
    const char *id = xml_attribute(attributes, "id"),
               *name = xml_attribute(attributes, "attr.name");
    const char *domain = xml_attribute(attributes, "for");
    const bool all = !*domain || strcmp(domain, "all") == 0;
    name = *name ? name : id;
    frame->place = IN_KEY;
    frame->key = names_intern(&reader->keys, id);
    if (frame->key == reader->attributes.count)
        PUSH(reader->attributes, (Attribute){.node_column = -1, .link_column = -1});
    Attribute *attribute = &reader->attributes.items[frame->key];
    attribute->is_crs = strcmp(name, "crs") == 0;
    if (all || strcmp(domain, "node") == 0)
        attribute->node_column = table_column(&reader->sheets.nodes, name);
    if (all || strcmp(domain, "edge") == 0)
        attribute->link_column = table_column(&reader->sheets.links, name);
}

static void set_default(Reader *reader, int32_t key, const char *text) {
    Attribute *attribute = &reader->attributes.items[key];
    Table *nodes = &reader->sheets.nodes, *links = &reader->sheets.links;
    const bool listed = attribute->node_default || attribute->link_default;
    if (attribute->node_column >= 0 && nodes->columns.items[attribute->node_column].kept)
        attribute->node_default = table_store(nodes, text);
    if (attribute->link_column >= 0 && links->columns.items[attribute->link_column].kept)
        attribute->link_default = table_store(links, text);
    if (!listed && (attribute->node_default || attribute->link_default))
        PUSH(reader->defaulted, key);
}

static void apply_defaults(const Reader *reader, const Frame *frame) {
    for (int32_t i = 0; i < reader->defaulted.count; i++) {
        const Attribute *attribute = &reader->attributes.items[reader->defaulted.items[i]];
        if (frame->place == IN_NODE && attribute->node_default)
            table_put(frame->table, frame->row, attribute->node_column, attribute->node_default);
        if (frame->place == IN_EDGE && attribute->link_default)
            table_put(frame->table, frame->row, attribute->link_column, attribute->link_default);
    }
}

static bool open_member(Reader *reader, const char *name, const char *const *attributes,
                        Frame *frame, Error *error) {
    Sheets *sheets = &reader->sheets;
    const bool node = strcmp(name, "node") == 0;
    if (!node && strcmp(name, "edge") != 0)
        return strcmp(name, "hyperedge") != 0 ||
               FAIL(error, "a hyperedge is no link between two nodes");
    const char *directed = xml_attribute(attributes, "directed");
    const bool one_way = *directed ? choice_index("true|1", directed) >= 0 : frame->directed;
    frame->place = node ? IN_NODE : IN_EDGE;
    frame->table = node ? &sheets->nodes : &sheets->links;
    if (node ? !sheets_declare(sheets, xml_attribute(attributes, "id"), &frame->row, error)
             : !sheets_link_ids(sheets, xml_attribute(attributes, "source"),
                                xml_attribute(attributes, "target"), one_way, &frame->row, error))
        return false;
    apply_defaults(reader, frame);
    return true;
}

static void open_graph(Reader *reader, Place outer, const char *const *attributes, Frame *frame) {
    if (outer == IN_DOCUMENT && reader->graphs++)
        return;
    if (outer == IN_NODE)
        reader->sheets.marks.items[frame->row].group = true;
    *frame = (Frame){.place = IN_GRAPH,
                     .directed = strcmp(xml_attribute(attributes, "edgedefault"), "directed") == 0};
}

/* A key that was never declared names its attribute itself. */
static void open_data(Reader *reader, const char *const *attributes, Frame *frame) {
    const char *key = xml_attribute(attributes, "key");
    frame->key = names_find(&reader->keys, key);
    if (frame->key < 0)
        declare_key(reader, (const char *const[]){"id", key, NULL}, frame);
    frame->place = IN_DATA;
}

/* Of several labels or shapes the first counts. */
static void set_drawn(const Frame *frame, const char *name, const char *text) {
    const int32_t column = table_column(frame->table, name);
    if (!*table_at(frame->table, frame->row, column))
        table_set(frame->table, frame->row, column, text);
}

/* yEd gives a shape's corner; the node is at its middle. */
static void set_middle(const Frame *frame, const char *name, const char *corner,
                       const char *extent) {
    double start = 0, size = 0;
    parse_number(extent, &size);
    set_drawn(frame, name, parse_number(corner, &start) ? lossless(start + size / 2).text : corner);
}

static void open_drawing(const Frame *frame, const char *name, const char *const *attributes) {
    static const char *const shapes[][5] = {{"Geometry", "x", "width", "y", "height"},
                                            {"RectD", "X", "Width", "Y", "Height"}};
    for (int32_t i = 0; i < COUNT_OF(shapes); i++)
        if (strcmp(name, shapes[i][0]) == 0) {
            set_middle(frame, "graphics.x", xml_attribute(attributes, shapes[i][1]),
                       xml_attribute(attributes, shapes[i][2]));
            set_middle(frame, "graphics.y", xml_attribute(attributes, shapes[i][3]),
                       xml_attribute(attributes, shapes[i][4]));
        }
    if (strcmp(name, "Label") == 0)
        set_drawn(frame, "drawn label", xml_attribute(attributes, "Text"));
}

static bool on_open(void *context, const char *name, const char *const *attributes, Error *error) {
    Reader *reader = context;
    if (!reader->frames.count) {
        PUSH(reader->frames, (Frame){.place = IN_DOCUMENT});
        return strcmp(name, "graphml") == 0 ||
               FAIL(error, "this XML is <%.40s>, and neither GraphML nor SNDlib", name);
    }
    Frame frame = LAST(reader->frames);
    const Place outer = frame.place;
    bool sound = true;
    frame.place = outer == IN_DATA ? IN_DATA : IN_OTHER;
    if (outer == IN_DATA && frame.table)
        open_drawing(&frame, name, attributes);
    else if (outer == IN_DOCUMENT && strcmp(name, "key") == 0)
        declare_key(reader, attributes, &frame);
    else if (outer < IN_DATA && strcmp(name, "graph") == 0)
        open_graph(reader, outer, attributes, &frame);
    else if (outer < IN_DATA && strcmp(name, "data") == 0)
        open_data(reader, attributes, &frame);
    else if (outer == IN_GRAPH)
        sound = open_member(reader, name, attributes, &frame, error);
    PUSH(reader->frames, frame);
    return sound;
}

/* With single spaces, on one line. */
static const char *flowed(Text *buffer, const char *text) {
    text_clear(buffer);
    while (*(text += strspn(text, " \t\n"))) {
        const size_t length = strcspn(text, " \t\n");
        text_add_bytes(buffer, " ", buffer->length > 0);
        text_add_bytes(buffer, text, length);
        text += length;
    }
    return text_string(buffer);
}

/* A value that begins on a line of its own has been indented. */
static void close_data(Reader *reader, const Frame *frame, const char *text) {
    const Attribute *attribute = &reader->attributes.items[frame->key];
    const int32_t column =
        frame->table == &reader->sheets.nodes ? attribute->node_column : attribute->link_column;
    if (frame->table && column >= 0)
        table_set(frame->table, frame->row, column,
                  *text == '\n' ? flowed(&reader->buffer, text) : text);
    if (!frame->table && attribute->is_crs)
        sheets_set_crs(&reader->sheets, text);
}

static bool on_close(void *context, const char *name, const char *text, Error *error) {
    Reader *reader = context;
    const Frame frame = POP(reader->frames);
    const Place outer = reader->frames.count ? LAST(reader->frames).place : IN_OTHER;
    (void)error;
    if (outer == IN_KEY && strcmp(name, "default") == 0)
        set_default(reader, frame.key, flowed(&reader->buffer, text));
    else if (outer != IN_DATA && frame.place == IN_DATA)
        close_data(reader, &frame, text);
    else if (outer == IN_DATA && frame.table &&
             choice_index("NodeLabel|EdgeLabel|Label.Text", name) >= 0)
        set_drawn(&frame, "drawn label", flowed(&reader->buffer, text));
    return true;
}

static bool read_graphml(char *text, Draft *draft, Error *error) {
    Reader reader = {.sheets = sheets_new(draft)};
    reader.sheets.closed = true;
    const bool read = xml_read(text, &(XmlHandlers){on_open, on_close}, &reader, draft, error);
    if (reader.graphs > 1)
        text_add(&draft->warnings, "only the first of %d graphs is read\n", reader.graphs);
    names_free(&reader.keys);
    LIST_FREE(reader.attributes);
    LIST_FREE(reader.defaulted);
    LIST_FREE(reader.frames);
    text_free(&reader.buffer);
    return sheets_finish(&reader.sheets, read, error);
}

/* Any other XML comes here too, to be told what it is not. */
static bool is_graphml(const char *text) {
    const char *root = xml_root(text), *start = text + strspn(text, " \t\n");
    return root && (begins_with_word(root, "graphml") || begins_with_word(root, "gexf") ||
                    start[1] == '?' || start[1] == '!');
}

const Format graphml_format = {.name = "graphml",
                               .title = "GraphML",
                               .extensions = "graphml|xml",
                               .recognizes = is_graphml,
                               .read = read_graphml,
                               .write = graphml_write,
                               .holds = HOLDS_GRAPH,
                               .free_form = true};
