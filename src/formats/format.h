/* The one table of file formats. */
#pragma once

#include "formats/draft.h"

/* What a written file has. */
typedef enum {
    HOLDS_EVERYTHING,
    HOLDS_GRAPH,   /* nodes, edges and the solution's links */
    HOLDS_SOLUTION /* only those links */
} Holds;

typedef struct {
    const char *name;       /* for format= */
    const char *title;      /* as in "Read x as ..." */
    const char *extensions; /* such as "gv|dot" */

    /* Any of these may be NULL. A reader gets decoded text that it may cut up. */
    bool (*recognizes)(const char *text);
    bool (*read)(char *text, Draft *draft, Error *error);
    bool (*write)(const Network *network, const Solution *solution, Text *out, Error *error);

    Holds holds;
    bool free_form;       /* line ends mean nothing, so a line may be of any length */
    bool resembles_edges; /* a damaged file may look like an edge list: its name decides */
} Format;

extern const Format native_format, tsplib_format, edge_list_format;
extern const Format stp_format, orlib_format;
extern const Format csv_format, tsv_format, gml_format, graphml_format, dot_format;
extern const Format json_format, geojson_format, sndlib_format;
extern const Format pajek_format, dimacs_format, metis_format, matrix_market_format;

/* NULL past the last. */
const Format *format_at(int32_t index);

/* Such as "csv|gml". */
const char *reader_names(void);

/* NULL, with an error, if there is none. A last ".gz" in a path does not count. */
const Format *reader_named(const char *name, Error *error);
const Format *writer_for(const char *path, Error *error);

/* By content first and by name second; failing both, the edge list's. */
const Format *reader_for(const char *text, const char *path);

/* Fails for a format that no reader knows, but that one of tables or edge lists would accept. */
bool check_not_foreign(const char *text, const char *path, Error *error);

/* Reads a file and applies the rules. On failure the draft is empty. */
bool load_network(const char *path, const LoadOptions *options, Draft *draft, Error *error);

/* The same for a file's bytes, which it frees. */
bool load_content(Text *content, const char *path, const LoadOptions *options, Draft *draft,
                  Error *error);

/* In the format that the name implies. The solution may be NULL. */
bool save_network(const char *path, const Network *network, const Solution *solution, Error *error);
