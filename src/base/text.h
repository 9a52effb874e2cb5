/* A growing string, and numbers to and from text. A zeroed Text is empty. */
#pragma once

#include "base/error.h"
#include "base/list.h"

#include <stdarg.h>

typedef struct {
    char *bytes; /* NUL-terminated once anything is added */
    size_t length, capacity;
} Text;

void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_add_arguments(Text *text, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));
/* Adds whole lines of at most 78 characters, broken between words; nothing for no words. */
void text_add_wrapped(Text *text, const char *paragraphs);
const char *text_string(const Text *text);
void text_clear(Text *text);
void text_free(Text *text);

/* Returned by value, so that `readable(x).text` can stand in an argument list. */
typedef struct {
    char text[40];
} Digits;

/* For people: at most three decimals, unless that would hide the number. */
Digits readable(double value);

/* Such as "1.25%"; "-" for NaN. Only zero is shown as zero. */
Digits percent(double value);

/* Such as "0.4 ms", "35 ms" or "2.5 s". */
Digits duration(double seconds);

/* For files: the shortest digits that read back as the same number. */
Digits lossless(double value);

/* The whole word as a finite decimal number. */
bool parse_number(const char *word, double *value);

/* "s" unless the count is 1. */
const char *plural(int64_t count);

/* What follows the last dot of the file's name, or "". */
const char *path_extension(const char *path);
const char *path_name(const char *path);
