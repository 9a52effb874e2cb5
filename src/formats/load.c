/* From the files that `load` names to an instance. */
#include "base/file.h"
#include "formats/coordinates.h"
#include "formats/csv/node_table.h"
#include "formats/decode.h"
#include "formats/format.h"
#include "formats/gzip.h"
#include "formats/lines.h"
#include "formats/naming.h"
#include "formats/rules.h"
#include "formats/sheets/roles.h"

#include <ctype.h>

typedef bool (*ReadText)(char *text, const char *path, Draft *draft, Error *error);

static bool check_lines(const char *text, Draft *draft, Error *error) {
    if (draft->size <= LINE_LIMIT)
        return true;
    int32_t number = 1;
    for (const char *next; *text; text = next, number++)
        if ((next = skip_line(text)) - text > LINE_LIMIT) {
            draft->line = number;
            return FAIL(error, "the line is over the limit of %d MiB", LINE_LIMIT >> 20);
        }
    return true;
}

/* Options that speak of columns make a table of what would be an edge list. */
static const Format *choose_reader(const char *text, const char *path, const LoadOptions *options,
                                   Error *error) {
    if (options->format)
        return reader_named(options->format, error);
    const Format *format = reader_for(text, path);
    if ((format == &edge_list_format || format == &csv_format) &&
        !check_not_foreign(text, path, error))
        return NULL;
    const bool numbered = options->cost && isdigit((unsigned char)*options->cost);
    return format == &edge_list_format && !format->recognizes(text) &&
                   (options->delimiter || options->from || options->to || numbered)
               ? &csv_format
               : format;
}

static bool read_network(char *text, const char *path, Draft *draft, Error *error) {
    const Format *format = choose_reader(text, path, draft->options, error);
    if (!format || (!format->free_form && !check_lines(text, draft, error)))
        return false;
    text_add(&draft->notes, "Read %s as %s.\n", path_name(path), format->title);
    if (!format->read(text, draft, error))
        return false;
    draft->line = 0;
    return draft->network.node_count > 0 || draft->settled || FAIL(error, "the file has no nodes");
}

static bool read_nodes(char *text, const char *path, Draft *draft, Error *error) {
    text_add(&draft->notes, "Read %s as a table of nodes.\n", path_name(path));
    return check_lines(text, draft, error) && csv_read_nodes(text, draft, error);
}

static bool make_text(Text *content, const char *path, Draft *draft, Error *error) {
    bool guessed = false;
    if (!gzip_unpack(content, error) ||
        !text_decode_as(content, draft->options->encoding, &guessed, error))
        return false;
    if (guessed)
        text_add(&draft->warnings,
                 "%s is not UTF-8, so it is read as Windows-1252; "
                 "encoding= names another encoding\n",
                 path_name(path));
    draft->size = content->length;
    if (content->length > FILE_SIZE_LIMIT)
        return FAIL(error, "as UTF-8 the file is over the limit of 1 GiB");
    return content->length || FAIL(error, "the file is empty");
}

/* Puts the file and the line before the error. */
static bool fail_in(const char *path, int32_t line, Error *error) {
    if (line)
        error_prefix(error, "%s:%d: ", path, line);
    else
        error_prefix(error, "%s: ", path);
    return false;
}

static bool read_content(Text *content, const char *path, ReadText read, Draft *draft,
                         Error *error) {
    const bool done =
        make_text(content, path, draft, error) && read(content->bytes, path, draft, error);
    text_free(content);
    return done || fail_in(path, draft->line, error);
}

static bool read_file(const char *path, ReadText read, Draft *draft, Error *error) {
    Text content = {0};
    return file_read(path, &content, error) && read_content(&content, path, read, draft, error);
}

static void finish_reading(Draft *draft) {
    if (draft->taken.length)
        text_add(&draft->notes, "Took %s.\n", draft->taken.bytes);
    name_nodes(draft);
}

static void add_lines(Text *text, const char *prefix, const char *lines) {
    for (const char *next; *lines; lines = next) {
        next = skip_line(lines);
        text_add(text, "%s: %.*s", prefix, (int)(next - lines), lines);
    }
}

/* The options that name the columns of links serve this file too. */
static bool read_offers(const char *path, Draft *draft, Draft *offers, Error *error) {
    const LoadOptions *given = draft->options;
    const LoadOptions shared = {.from = given->from,
                                .to = given->to,
                                .cost = given->cost,
                                .length = given->length,
                                .encoding = given->encoding,
                                .decimal = given->decimal};
    *offers = (Draft){.options = &shared, .offered = true};
    const bool read = read_file(path, read_network, offers, error);
    offers->options = NULL;
    if (!read)
        return false;
    finish_reading(offers);
    text_add(&draft->notes, "%s", text_string(&offers->notes));
    add_lines(&draft->warnings, path_name(path), text_string(&offers->warnings));
    draft->answered |= offers->answered;
    for (int32_t i = 0; i < offers->columns.offsets.count; i++)
        names_intern(&draft->columns, names_at(&offers->columns, i));
    return name_like(offers, draft, error) || fail_in(path, offers->line, error);
}

static bool complete(const char *path, Draft *draft, Error *error) {
    const char *node_path = draft->options->nodes,
               *offer_path = rules_candidate_file(draft->options);
    if (node_path && draft->network.matrix)
        return FAIL(error, "%s: nodes= cannot add to a matrix of distances", path);
    if (node_path && !read_file(node_path, read_nodes, draft, error))
        return false;
    finish_reading(draft);
    Draft offers = {0};
    const bool done = (!offer_path || read_offers(offer_path, draft, &offers, error)) &&
                      ((check_named_columns(draft, error) && settle_coordinates(draft, error) &&
                        rules_apply(draft, offer_path ? &offers : NULL, error)) ||
                       fail_in(path, 0, error));
    draft_free(&offers);
    return done;
}

bool load_content(Text *content, const char *path, const LoadOptions *options, Draft *draft,
                  Error *error) {
    *draft = (Draft){.options = options};
    const bool loaded =
        read_content(content, path, read_network, draft, error) && complete(path, draft, error);
    if (!loaded)
        draft_free(draft);
    draft->options = NULL;
    return loaded;
}

bool load_network(const char *path, const LoadOptions *options, Draft *draft, Error *error) {
    Text content = {0};
    *draft = (Draft){0};
    return file_read(path, &content, error) && load_content(&content, path, options, draft, error);
}
