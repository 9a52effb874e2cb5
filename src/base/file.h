/* Whole files in and out. */
#pragma once

#include "base/text.h"

enum { FILE_SIZE_LIMIT = 1 << 30 };

bool file_read(const char *path, Text *content, Error *error);

/* Replaces the file atomically: after any failure the old content is whole. */
bool file_replace(const char *path, const Text *content, Error *error);
