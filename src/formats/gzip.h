/* gzip, in memory. */
#pragma once

#include "base/text.h"

/* Unpacks the content if it is packed, and leaves it alone if not. */
bool gzip_unpack(Text *content, Error *error);
bool gzip_pack(Text *content, Error *error);
