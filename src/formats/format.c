#include "formats/format.h"

#include "base/file.h"
#include "base/suggest.h"
#include "base/words.h"
#include "formats/edge_list.h"
#include "formats/gzip.h"
#include "formats/lines.h"

#include <ctype.h>
#include <pthread.h>
#include <stdio.h>
#include <strings.h>

/* In the order in which they get to recognize a file. DOT may hold GML's mark, "graph [". */
static const Format *const formats[] = {
    &stp_format,     &orlib_format,         &sndlib_format, &graphml_format, &json_format,
    &geojson_format, &matrix_market_format, &pajek_format,  &dot_format,     &gml_format,
    &tsplib_format,  &native_format,        &dimacs_format, &metis_format,   &edge_list_format,
    &csv_format,     &tsv_format,           NULL,
};

const Format *format_at(int32_t index) {
    return formats[index];
}

static char names_of_readers[24 * COUNT_OF(formats)];

static void list_readers(void) {
    size_t length = 0;
    for (const Format *const *format = formats; *format; format++)
        if ((*format)->read)
            length += (size_t)snprintf(names_of_readers + length, sizeof names_of_readers - length,
                                       "%s%.22s", length ? "|" : "", (*format)->name);
}

const char *reader_names(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, list_readers);
    return names_of_readers;
}

static bool names_gzip(const char *path) {
    return strcasecmp(path_extension(path), "gz") == 0;
}

typedef struct {
    char text[24];
} Extension;

/* In lower case, and from before any ".gz". */
static Extension extension_of(const char *path) {
    Extension extension;
    char *plain = string_clone(path);
    plain[strlen(path) - (names_gzip(path) ? strlen(".gz") : 0)] = '\0';
    snprintf(extension.text, sizeof extension.text, "%s", path_extension(plain));
    free(plain);
    for (char *at = extension.text; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    return extension;
}

static bool has_extension(const Format *format, const char *path) {
    return choice_index(format->extensions, extension_of(path).text) >= 0;
}

const Format *reader_named(const char *name, Error *error) {
    Suggestion suggestion = suggestion_for(name);
    for (const Format *const *format = formats; *format; format++) {
        if ((*format)->read && strcmp((*format)->name, name) == 0)
            return *format;
        suggestion_offer(&suggestion, (*format)->name);
    }
    error_set(error, "unknown format '%.60s'%s", name, suggestion.hint);
    return NULL;
}

const Format *reader_for(const char *text, const char *path) {
    for (const Format *const *format = formats; *format; format++)
        if ((*format)->recognizes && (*format)->recognizes(text))
            return *format;
    for (const Format *const *format = formats; *format; format++)
        if ((*format)->read && *format != &native_format && has_extension(*format, path))
            return (*format)->resembles_edges || !is_plain_edge_list(text, ',') ? *format
                                                                                : &edge_list_format;
    return &edge_list_format;
}

/* Lines of these would pass for links. NULL if the file is none of them. */
static const char *foreign_kind(const char *text, const char *path) {
    if (begins_with_word(skip_comments(text, "#"), "LEDA.GRAPH"))
        return "LEDA";
    if (choice_index("lgl|adjlist", extension_of(path).text) >= 0)
        return "a list of each node's neighbours";
    return NULL;
}

bool check_not_foreign(const char *text, const char *path, Error *error) {
    if (strcmp(extension_of(path).text, "lp") == 0)
        return FAIL(error,
                    "an integer program is only written, for other solvers: a .txt file reopens");
    const char *kind = foreign_kind(text, path);
    return !kind || FAIL(error, "this is %s, which is not read: save it as GraphML or GML", kind);
}

const Format *writer_for(const char *path, Error *error) {
    if (!*extension_of(path).text)
        return &native_format;
    for (const Format *const *format = formats; *format; format++)
        if ((*format)->write && has_extension(*format, path))
            return *format;
    Text known = {0};
    for (const Format *const *format = formats; *format; format++)
        if ((*format)->write)
            text_add(&known, " .%.*s", (int)strcspn((*format)->extensions, "|"),
                     (*format)->extensions);
    error_set(error, "cannot save as '.%.20s': use one of%s", extension_of(path).text,
              text_string(&known));
    text_free(&known);
    return NULL;
}

bool save_network(const char *path, const Network *network, const Solution *solution,
                  Error *error) {
    const Format *format = writer_for(path, error);
    Text content = {0};
    const bool saved = format && format->write(network, solution, &content, error) &&
                       (!names_gzip(path) || gzip_pack(&content, error)) &&
                       file_replace(path, &content, error);
    text_free(&content);
    return saved;
}
