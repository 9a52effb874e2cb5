/* Symmetric TSPLIB 95 instances: points, or a matrix of distances. */
#include "base/suggest.h"
#include "formats/format.h"
#include "formats/lines.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>

/* Which entries of each row are listed. By symmetry, columns of one half are rows of the other. */
typedef struct {
    const char *name;
    bool lower, diagonal, upper;
} Layout;

static const Layout layouts[] = {
    {"FULL_MATRIX", true, true, true},     {"UPPER_ROW", false, false, true},
    {"LOWER_ROW", true, false, false},     {"UPPER_DIAG_ROW", false, true, true},
    {"LOWER_DIAG_ROW", true, true, false}, {"UPPER_COL", true, false, false},
    {"LOWER_COL", false, false, true},     {"UPPER_DIAG_COL", true, true, false},
    {"LOWER_DIAG_COL", false, true, true},
};

static const char SPECIFICATION[] =
    "NAME|TYPE|COMMENT|DIMENSION|CAPACITY|EDGE_WEIGHT_TYPE|"
    "EDGE_WEIGHT_FORMAT|EDGE_DATA_FORMAT|NODE_COORD_TYPE|DISPLAY_DATA_TYPE";

typedef struct {
    Draft *draft;
    Lines lines;
    int32_t next_word;
    int32_t dimension;
    const Layout *layout;
} Reader;

static bool is_tsplib(const char *text) {
    text += strspn(text, " \t\n");
    char key[24];
    const int length = (int)strcspn(text, " \t:\n");
    snprintf(key, sizeof key, "%.*s", length, text);
    return choice_index(SPECIFICATION, key) >= 0 &&
           (strstr(text, "_SECTION") || text[(size_t)length + strspn(text + length, " \t")] == ':');
}

static bool read_dimension(Reader *reader, const char *value, Error *error) {
    double number = 0;
    if (reader->dimension)
        return FAIL(error, "DIMENSION is given twice");
    if (!parse_number(value, &number) || number < 1 || number != floor(number))
        return FAIL(error, "DIMENSION '%.40s' is not a count of nodes", value);
    if (number > NODE_LIMIT)
        return FAIL(error, "DIMENSION %.40s is over the limit of %d nodes", value, NODE_LIMIT);
    if (number > (double)reader->draft->size)
        return FAIL(error, "DIMENSION promises %.40s nodes, more than the file can hold", value);
    reader->dimension = (int32_t)number;
    return draft_number_nodes(reader->draft, value, error);
}

static bool read_weight_type(Network *network, const char *value, Error *error) {
    static const Metric metrics[] = {METRIC_EUC_2D, METRIC_CEIL_2D, METRIC_ATT, METRIC_GEO,
                                     METRIC_MATRIX};
    const int32_t index = choice_index("EUC_2D|CEIL_2D|ATT|GEO|EXPLICIT", value);
    if (index < 0)
        return FAIL(error,
                    "EDGE_WEIGHT_TYPE '%.40s' is none of EUC_2D, CEIL_2D, ATT, GEO and EXPLICIT",
                    value);
    if (network->metric != METRIC_UNIT)
        return FAIL(error, "EDGE_WEIGHT_TYPE is given twice");
    network->metric = metrics[index];
    return true;
}

static bool read_layout(Reader *reader, const char *value, Error *error) {
    Suggestion suggestion = suggestion_for(value);
    for (int32_t i = 0; i < COUNT_OF(layouts); i++) {
        if (strcmp(layouts[i].name, value) == 0)
            reader->layout = &layouts[i];
        suggestion_offer(&suggestion, layouts[i].name);
    }
    return reader->layout || strcmp(value, "FUNCTION") == 0 ||
           FAIL(error, "unknown EDGE_WEIGHT_FORMAT '%.40s'%s", value, suggestion.hint);
}

/* DDD.MM, with the degrees truncated as TSPLIB's published distances need. */
static double geo_degrees(double value) {
    return trunc(value) + 5 * (value - trunc(value)) / 3;
}

static bool read_node(Reader *reader, bool *seen, Error *error) {
    const Words *words = &reader->lines.words;
    Network *network = &reader->draft->network;
    if (words->count != 3)
        return FAIL(error, "expected NODE X Y, but the line has %d word%s", words->count,
                    plural(words->count));
    double id = 0;
    if (!parse_number(words->items[0], &id) || id < 1 || id > reader->dimension || id != floor(id))
        return FAIL(error, "node '%.40s' is not a number from 1 to DIMENSION, %d", words->items[0],
                    reader->dimension);
    const int32_t node = (int32_t)id - 1;
    if (seen[node])
        return FAIL(error, "node %d is listed twice", node + 1);
    seen[node] = true;
    Point point;
    if (!read_point(words->items[1], words->items[2], &point, error))
        return false;
    if (network->metric == METRIC_GEO)
        point = (Point){geo_degrees(point.y), geo_degrees(point.x)};
    network->points.items[node] = point;
    return true;
}

static bool at_end_of_data(const Reader *reader) {
    const Words *words = &reader->lines.words;
    return !words->count || strcmp(words->items[0], "EOF") == 0 ||
           strstr(words->items[0], "_SECTION");
}

static bool read_points(Reader *reader, Error *error) {
    bool *seen = NEW(bool, reader->dimension), read = true;
    for (int32_t i = 0; read && i < reader->dimension; i++)
        read = lines_next_words(&reader->lines, error) &&
               (!at_end_of_data(reader) ||
                FAIL(error, "the coordinates end after %d of %d nodes", i, reader->dimension)) &&
               read_node(reader, seen, error);
    free(seen);
    reader->draft->network.located = true;
    return read;
}

static bool read_entry(Reader *reader, int32_t row, int32_t column, Error *error) {
    if (reader->next_word == reader->lines.words.count) {
        reader->next_word = 0;
        if (!lines_next_words(&reader->lines, error))
            return false;
        if (at_end_of_data(reader))
            return FAIL(error, "the matrix ends in row %d of %d", row + 1, reader->dimension);
    }
    double distance = 0;
    if (!read_amount(reader->lines.words.items[reader->next_word++], "distance", &distance, error))
        return false;
    if (row == column)
        return true;
    double *entry = &reader->draft->network.matrix[matrix_index(row, column)];
    if (column < row && reader->layout->upper && *entry != distance)
        return FAIL(error, "the matrix is not symmetric between nodes %d and %d", column + 1,
                    row + 1);
    *entry = distance;
    return true;
}

static bool read_matrix(Reader *reader, Error *error) {
    const Layout *layout = reader->layout;
    Network *network = &reader->draft->network;
    const int32_t count = reader->dimension;
    if (!layout || network->metric != METRIC_MATRIX)
        return FAIL(error, "a matrix needs EDGE_WEIGHT_TYPE EXPLICIT and an EDGE_WEIGHT_FORMAT");
    if (network->matrix)
        return FAIL(error, "EDGE_WEIGHT_SECTION is given twice");
    if (matrix_index(count, 0) > reader->draft->size)
        return FAIL(error, "the file is too short for a matrix of %d nodes", count);
    network->matrix = NEW(double, matrix_index(count, 0));
    reader->next_word = reader->lines.words.count = 0;
    for (int32_t row = 0; row < count; row++)
        for (int32_t column = 0; column < count; column++) {
            const bool listed = column == row  ? layout->diagonal
                                : column < row ? layout->lower
                                               : layout->upper;
            if (listed && !read_entry(reader, row, column, error))
                return false;
        }
    return reader->next_word == reader->lines.words.count ||
           FAIL(error, "there are more numbers than a %s of %d nodes has", layout->name, count);
}

/* Tours, demands and fixed edges say nothing about the network. */
static void skip_section(Reader *reader) {
    Lines *lines = &reader->lines;
    while (!isalpha((unsigned char)lines->rest[strspn(lines->rest, " \t")]) && lines_next(lines))
        continue;
}

static bool read_section(Reader *reader, const char *key, Error *error) {
    const Network *network = &reader->draft->network;
    if (!reader->dimension || network->metric == METRIC_UNIT)
        return FAIL(error, "%.40s comes before %s", key,
                    reader->dimension ? "EDGE_WEIGHT_TYPE" : "DIMENSION");
    if (strcmp(key, "EDGE_WEIGHT_SECTION") == 0)
        return read_matrix(reader, error);
    if (strcmp(key, "NODE_COORD_SECTION") == 0 ||
        (strcmp(key, "DISPLAY_DATA_SECTION") == 0 && network->metric == METRIC_MATRIX))
        return read_points(reader, error);
    text_add(&reader->draft->notes, "Its %.40s is not used.\n", key);
    skip_section(reader);
    return true;
}

static bool read_statement(Reader *reader, const char *key, const char *value, Error *error) {
    double number = 0;
    if (strstr(key, "_SECTION"))
        return read_section(reader, key, error);
    if (strcmp(key, "DIMENSION") == 0)
        return read_dimension(reader, value, error);
    if (strcmp(key, "EDGE_WEIGHT_TYPE") == 0)
        return read_weight_type(&reader->draft->network, value, error);
    if (strcmp(key, "EDGE_WEIGHT_FORMAT") == 0)
        return read_layout(reader, value, error);
    if (parse_number(key, &number))
        return FAIL(error, "there is more data than DIMENSION, %d, allows", reader->dimension);
    return choice_index(SPECIFICATION, key) >= 0 ||
           FAIL(error, "unknown TSPLIB keyword '%.40s'", key);
}

static bool read_statements(Reader *reader, Error *error) {
    for (char *line; (line = lines_next(&reader->lines));) {
        char *rest = NULL;
        const char *key = strtok_r(line, " \t:", &rest);
        const char *value = key ? strtok_r(NULL, " \t:", &rest) : NULL;
        if (key && strcmp(key, "EOF") == 0)
            break;
        if (key && !read_statement(reader, key, value ? value : "", error))
            return false;
    }
    const Network *network = &reader->draft->network;
    if (network->metric == METRIC_MATRIX)
        return network->matrix || FAIL(error, "the file ends without an EDGE_WEIGHT_SECTION");
    return network->located || FAIL(error, "the file ends without a NODE_COORD_SECTION");
}

static bool read_tsplib(char *text, Draft *draft, Error *error) {
    Reader reader = {.draft = draft, .lines = lines_of(text)};
    const bool read = read_statements(&reader, error);
    draft->line = reader.lines.number;
    lines_free(&reader.lines);
    return read;
}

const Format tsplib_format = {.name = "tsplib",
                              .title = "TSPLIB",
                              .extensions = "tsp",
                              .recognizes = is_tsplib,
                              .read = read_tsplib};
