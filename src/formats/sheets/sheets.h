/* A graph with named attributes, as GML, GraphML, JSON, DOT, SNDlib and tables all have it.
 * A reader fills the two sheets; which attribute means what is decided here, once. */
#pragma once

#include "formats/sheets/link_sheet.h"

typedef struct {
    bool declared;
    bool group; /* a frame around other nodes; it is no node unless a link ends at it */
    bool alias; /* another way to refer to a declared node, and no node itself */
} NodeMarks;

typedef struct {
    Draft *draft;
    Table nodes, links;
    Names ids; /* by row of `nodes` */
    LIST(NodeMarks) marks;
    Ints declared;   /* rows, in the file's order */
    LIST(Ends) ends; /* by row of `links`: rows of `nodes` */
    bool closed;     /* a link may end only at a node that is declared */
    bool geographic; /* x and y are said to be degrees */
} Sheets;

Sheets sheets_new(Draft *draft);

/* The node's row, new if need be. These three take the line from the draft. */
bool sheets_mention(Sheets *sheets, const char *id, int32_t *row, Error *error);

/* The same, but only once for an id. */
bool sheets_declare(Sheets *sheets, const char *id, int32_t *row, Error *error);

/* Adds a row to `links`. */
bool sheets_link(Sheets *sheets, Ends ends, int32_t *row, Error *error);
bool sheets_link_ids(Sheets *sheets, const char *from, const char *to, bool one_way, int32_t *row,
                     Error *error);

/* Takes note of a coordinate reference system, such as "epsg:4326". */
void sheets_set_crs(Sheets *sheets, const char *crs);

/* Fills the draft if the file was `read` without fault, and frees the sheets either way. */
bool sheets_finish(Sheets *sheets, bool read, Error *error);
