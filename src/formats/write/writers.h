/* The writers of other tools' formats. The solution may be NULL. Graphs are written undirected,
 * with the existing edges and then the links to build. */
#pragma once

#include "augment/solution.h"

bool graphml_write(const Network *network, const Solution *solution, Text *out, Error *error);
bool gml_write(const Network *network, const Solution *solution, Text *out, Error *error);
bool dot_write(const Network *network, const Solution *solution, Text *out, Error *error);
bool json_write(const Network *network, const Solution *solution, Text *out, Error *error);

/* Fails unless the coordinates are geographic. */
bool geojson_write(const Network *network, const Solution *solution, Text *out, Error *error);

/* Only the links to build; they fail without a solution. */
bool csv_write_links(const Network *network, const Solution *solution, Text *out, Error *error);
bool tsv_write_links(const Network *network, const Solution *solution, Text *out, Error *error);
