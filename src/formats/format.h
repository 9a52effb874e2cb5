/* The one table of file formats. */
#pragma once

#include "formats/draft.h"

typedef struct {
    const char *name;       /* for format= */
    const char *title;      /* as in "Read x as ..." */
    const char *extensions; /* such as "gv|dot" */

    /* Any of these may be NULL. A reader gets decoded text that it may cut up. */
    bool (*recognizes)(const char *text);
    bool (*read)(char *text, Draft *draft, Error *error);
    bool (*write)(const Network *network, const Solution *solution, Text *out, Error *error);
} Format;

extern const Format native_format, tsplib_format, edge_list_format;
extern const Format stp_format, orlib_format;

/* NULL past the last. */
const Format *format_at(int32_t index);

/* Reads a file and applies the rules. On failure the draft is empty. */
bool load_network(const char *path, const LoadOptions *options, Draft *draft, Error *error);

/* In the format that the name implies. The solution may be NULL. */
bool save_network(const char *path, const Network *network, const Solution *solution, Error *error);
