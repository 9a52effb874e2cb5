/* The one decoding layer under every reader. */
#pragma once

#include "base/text.h"

/* Turns a file's bytes into valid UTF-8 with "\n" line ends and no byte-order mark or NUL.
 * It takes UTF-8, UTF-16, UTF-32 and what XML declares; anything else is read as Windows-1252. */
bool text_decode(Text *content, Error *error);

/* The same from a named encoding, unless that is NULL or the bytes themselves show one.
 * Sets `guessed` if it falls back on Windows-1252. */
bool text_decode_as(Text *content, const char *encoding, bool *guessed, Error *error);
