/* The native format's statements for tariffs, offers and the rules of a design. */
#pragma once

#include "formats/draft.h"

enum { MOST_BREAK_POINTS = 1000 };

/* Each reads the words after its keyword, of which the caller has checked that there are enough. */
bool read_trunk_words(Draft *draft, char *const *word, Error *error);
bool read_curve_words(Draft *draft, char *const *word, int32_t count, Error *error);
bool read_offer_words(Draft *draft, char *const *word, int32_t count, Error *error);
bool read_routes_words(Draft *draft, char *const *word, Error *error);
bool read_capacities_words(Draft *draft, char *const *word, Error *error);

/* They follow the pipes, which offers may name. */
void native_write_demand(const Network *network, Text *out);
