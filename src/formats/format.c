#include "formats/format.h"

#include "base/file.h"
#include "base/suggest.h"
#include "base/words.h"
#include "formats/decode.h"
#include "formats/rules.h"

#include <ctype.h>
#include <stdio.h>

/* In the order in which they get to recognize a file. */
static const Format *const formats[] = {&stp_format,    &tsplib_format,    &orlib_format,
                                        &native_format, &edge_list_format, NULL};

const Format *format_at(int32_t index) {
    return formats[index];
}

static bool has_extension(const Format *format, const char *path) {
    char extension[16];
    snprintf(extension, sizeof extension, "%s", path_extension(path));
    for (char *at = extension; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    return choice_index(format->extensions, extension) >= 0;
}

static const Format *reader_named(const char *name, Error *error) {
    Suggestion suggestion = suggestion_for(name);
    for (const Format *const *format = formats; *format; format++) {
        if ((*format)->read && strcmp((*format)->name, name) == 0)
            return *format;
        suggestion_offer(&suggestion, (*format)->name);
    }
    error_set(error, "unknown format '%.60s'%s", name, suggestion.hint);
    return NULL;
}

static const Format *reader_for(const char *text, const char *path) {
    for (const Format *const *format = formats; *format; format++)
        if ((*format)->recognizes && (*format)->recognizes(text))
            return *format;
    for (const Format *const *format = formats; *format; format++)
        if ((*format)->read && *format != &native_format && has_extension(*format, path))
            return *format;
    return &edge_list_format;
}

static bool read_text(Text *content, const char *path, Draft *draft, Error *error) {
    if (!text_decode(content, error))
        return false;
    if (!content->length)
        return FAIL(error, "the file is empty");
    const char *name = draft->options->format;
    const Format *format = name ? reader_named(name, error) : reader_for(content->bytes, path);
    if (!format)
        return false;
    text_add(&draft->notes, "Read %s as %s.\n", path_name(path), format->title);
    if (!format->read(content->bytes, draft, error))
        return false;
    draft->line = 0;
    return draft->network.node_count > 0 || draft->settled || FAIL(error, "the file has no nodes");
}

static bool read_draft(const char *path, const LoadOptions *options, Draft *draft, Error *error) {
    *draft = (Draft){.options = options};
    Text content = {0};
    if (!file_read(path, &content, error))
        return false;
    const bool read = read_text(&content, path, draft, error);
    text_free(&content);
    if (!read && draft->line)
        error_prefix(error, "%s:%d: ", path, draft->line);
    else if (!read)
        error_prefix(error, "%s: ", path);
    return read;
}

bool load_network(const char *path, const LoadOptions *options, Draft *draft, Error *error) {
    Draft offers = {0};
    const LoadOptions plain = {0};
    const char *offer_path = rules_candidate_file(options);
    bool loaded = read_draft(path, options, draft, error) &&
                  (!offer_path || read_draft(offer_path, &plain, &offers, error));
    if (loaded && !rules_apply(draft, offer_path ? &offers : NULL, error)) {
        error_prefix(error, "%s: ", path);
        loaded = false;
    }
    draft_free(&offers);
    if (!loaded)
        draft_free(draft);
    draft->options = NULL;
    return loaded;
}

static const Format *writer_for(const char *path, Error *error) {
    if (!*path_extension(path))
        return &native_format;
    for (const Format *const *format = formats; *format; format++)
        if ((*format)->write && has_extension(*format, path))
            return *format;
    Text known = {0};
    for (const Format *const *format = formats; *format; format++)
        if ((*format)->write)
            text_add(&known, " .%.*s", (int)strcspn((*format)->extensions, "|"),
                     (*format)->extensions);
    error_set(error, "cannot save as '.%.20s': use one of%s", path_extension(path),
              text_string(&known));
    text_free(&known);
    return NULL;
}

bool save_network(const char *path, const Network *network, const Solution *solution,
                  Error *error) {
    const Format *format = writer_for(path, error);
    Text content = {0};
    const bool saved = format && format->write(network, solution, &content, error) &&
                       file_replace(path, &content, error);
    text_free(&content);
    return saved;
}
