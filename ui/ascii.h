/* Stand-ins for a terminal without Unicode. */
#pragma once

#include <stdint.h>

/* For the punctuation and symbols that the program itself uses; NULL for any other character. */
const char *ascii_stand_in(int32_t character);

/* A Latin letter without its accent; '?' for any other character. */
char ascii_letter(int32_t character);
