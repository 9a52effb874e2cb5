/* SNDlib networks, in the native syntax and in XML. Both give the links the same attributes. */
#include "formats/format.h"
#include "formats/lines.h"
#include "formats/sheets/sheets.h"
#include "formats/xml.h"

#include <ctype.h>

/* In the order of a native line; the last two are of the first module. */
static const char *const LINK_ATTRIBUTES[] = {"preInstalledCapacity", "preInstalledCost",
                                              "routingCost",          "setupCost",
                                              "moduleCapacity",       "moduleCost"};
enum { PREINSTALLED = 0, ROUTING = 2, SETUP = 3, MODULE = 4 };

typedef enum { NODES, LINKS, OTHER_SECTION } Section;

typedef struct {
    Sheets sheets;
    Section section;
    int32_t depth;  /* of parentheses */
    int32_t row;    /* of the node or link in hand */
    int32_t module; /* where in LINK_ATTRIBUTES the open module's capacity goes */
    Text source;
} Reader;

static Reader reader_new(Draft *draft) {
    Reader reader = {.sheets = sheets_new(draft), .section = OTHER_SECTION, .row = -1};
    reader.sheets.closed = draft->both_directions = true;
    return reader;
}

static void set_once(Table *table, int32_t row, const char *name, const char *text) {
    const int32_t column = table_column(table, name);
    if (!*table_at(table, row, column))
        table_set(table, row, column, text);
}

/* ID [( LONGITUDE LATITUDE )] */
static bool read_node(Reader *reader, const Words *words, Error *error) {
    if (words->count != 1 && words->count != 3)
        return FAIL(error, "expected 'NODE ( LONGITUDE LATITUDE )'");
    if (!sheets_declare(&reader->sheets, words->items[0], &reader->row, error))
        return false;
    for (int32_t i = 1; i < words->count; i++)
        set_once(&reader->sheets.nodes, reader->row, i == 1 ? "x" : "y", words->items[i]);
    return true;
}

/* ID ( SOURCE TARGET ) CAPACITY CAPACITY_COST ROUTING_COST SETUP_COST ( {CAPACITY COST} ) */
static bool read_link(Reader *reader, const Words *words, Error *error) {
    if (words->count < 3)
        return FAIL(error, "expected 'LINK ( SOURCE TARGET ) ...'");
    if (!sheets_link_ids(&reader->sheets, words->items[1], words->items[2], false, &reader->row,
                         error))
        return false;
    for (int32_t i = 0; i < MIN(words->count - 3, COUNT_OF(LINK_ATTRIBUTES)); i++)
        set_once(&reader->sheets.links, reader->row, LINK_ATTRIBUTES[i], words->items[3 + i]);
    return true;
}

static bool read_line(Reader *reader, Lines *lines, char *line, Error *error) {
    const int32_t before = reader->depth;
    if (strchr("?#", line[strspn(line, " \t")]))
        return true;
    for (char *at = line; *(at += strcspn(at, "()")); *at = ' ')
        reader->depth += *at == '(' ? 1 : -1;
    const Words *words = &lines->words;
    if (!words_split(line, false, &lines->words, error))
        return false;
    if (reader->depth < 0 ||
        (before == 0 && words->count && (words->count > 1 || reader->depth > 1)))
        return FAIL(error, "expected a section, such as 'NODES ('");
    if (before == 0 && words->count) {
        const int32_t index = choice_index("NODES|LINKS", words->items[0]);
        reader->section = index < 0 ? OTHER_SECTION : (Section)index;
        return true;
    }
    if (!words->count || reader->section == OTHER_SECTION)
        return true;
    return (reader->depth <= 1 || FAIL(error, "a '(' is not closed on its line")) &&
           (reader->section == NODES ? read_node : read_link)(reader, words, error);
}

/* The native syntax calls all coordinates degrees, even those of a drawing, which do not fit. */
static bool read_native_syntax(char *text, Draft *draft, Error *error) {
    Reader reader = reader_new(draft);
    Lines lines = lines_of(text);
    reader.sheets.geographic = true;
    bool read = true;
    for (char *line; read && (line = lines_next(&lines));) {
        draft->line = lines.number;
        read = read_line(&reader, &lines, line, error);
    }
    lines_free(&lines);
    read = read && (!reader.depth || FAIL(error, "the file ends before a '(' is closed"));
    return sheets_finish(&reader.sheets, read, error);
}

static bool on_open(void *context, const char *name, const char *const *attributes, Error *error) {
    Reader *reader = context;
    if (strcmp(name, "nodes") == 0)
        reader->sheets.geographic =
            strcmp(xml_attribute(attributes, "coordinatesType"), "pixel") != 0;
    if (choice_index("preInstalledModule|addModule", name) >= 0)
        reader->module = *name == 'p' ? PREINSTALLED : MODULE;
    const int32_t member = choice_index("node|link", name);
    if (member < 0)
        return true;
    reader->section = (Section)member;
    reader->row = -1;
    text_clear(&reader->source);
    return member == LINKS ||
           sheets_declare(&reader->sheets, xml_attribute(attributes, "id"), &reader->row, error);
}

static bool close_link_part(Reader *reader, const char *name, const char *text, Error *error) {
    if (strcmp(name, "source") == 0)
        text_add(&reader->source, "%s", text);
    if (strcmp(name, "target") == 0)
        return sheets_link_ids(&reader->sheets, text_string(&reader->source), text, false,
                               &reader->row, error);
    const int32_t places[] = {reader->module, reader->module + 1, ROUTING, SETUP};
    const int32_t part = choice_index("capacity|cost|routingCost|setupCost", name);
    if (part >= 0 && reader->row >= 0)
        set_once(&reader->sheets.links, reader->row, LINK_ATTRIBUTES[places[part]], text);
    return reader->row >= 0 || strcmp(name, "link") != 0 || FAIL(error, "the link has no target");
}

static bool on_close(void *context, const char *name, const char *text, Error *error) {
    Reader *reader = context;
    char *value = string_clone(text + strspn(text, " \t\n"));
    for (size_t length = strlen(value); length && isspace((unsigned char)value[length - 1]);)
        value[--length] = '\0';
    if (reader->section == NODES && choice_index("x|y", name) >= 0)
        set_once(&reader->sheets.nodes, reader->row, name, value);
    const bool read = reader->section != LINKS || close_link_part(reader, name, value, error);
    if (choice_index("node|link", name) >= 0)
        reader->section = OTHER_SECTION;
    free(value);
    return read;
}

static bool read_xml_syntax(char *text, Draft *draft, Error *error) {
    Reader reader = reader_new(draft);
    const bool read = xml_read(text, &(XmlHandlers){on_open, on_close}, &reader, draft, error);
    text_free(&reader.source);
    return sheets_finish(&reader.sheets, read, error);
}

static bool is_xml_syntax(const char *text) {
    const char *root = xml_root(text);
    return root && begins_with_word(root, "network") && strstr(root, "networkStructure");
}

static bool is_native_syntax(const char *text) {
    text = skip_comments(text, "#");
    return begins_with_word(text, "?SNDlib") ||
           (strncmp(text, "NODES", 5) == 0 && text[5 + strspn(text + 5, " \t")] == '(');
}

static bool read_either_syntax(char *text, Draft *draft, Error *error) {
    return (xml_root(text) ? read_xml_syntax : read_native_syntax)(text, draft, error);
}

static bool is_sndlib(const char *text) {
    return is_xml_syntax(text) || is_native_syntax(text);
}

const Format sndlib_format = {.name = "sndlib",
                              .title = "SNDlib",
                              .extensions = "sndlib",
                              .recognizes = is_sndlib,
                              .read = read_either_syntax,
                              .free_form = true};
