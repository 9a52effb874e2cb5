/* UTF-8, independent of the locale. */
#pragma once

#include "base/text.h"

enum { UTF8_INVALID = -1 };

/* Reads one character of a NUL-terminated string and moves past it; past one byte if invalid. */
int32_t utf8_next(const char **cursor);
void utf8_add(Text *text, int32_t character);
bool utf8_valid(const char *string);

/* Controls, and the marks that reorder text: neither may reach a terminal or a figure. */
bool utf8_is_control(int32_t character);

/* Adds the string with controls written out as escapes and invalid bytes replaced. */
void utf8_add_printable(Text *text, const char *string);
