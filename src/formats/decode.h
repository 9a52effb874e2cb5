/* The one decoding layer under every reader. */
#pragma once

#include "base/text.h"

/* Turns a file's bytes into valid UTF-8 with "\n" line ends and no byte-order mark or NUL.
 * It takes UTF-8 and UTF-16; anything else is read as Windows-1252. */
bool text_decode(Text *content, Error *error);
