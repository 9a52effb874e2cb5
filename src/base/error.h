/* A function that can fail returns false and leaves one line for the user in an Error. */
#pragma once

#include <stdbool.h>

#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

typedef struct {
    char message[768];
} Error;

void error_set(Error *error, const char *format, ...) PRINTF_LIKE(2);

/* Puts the place where it happened before the message. */
void error_prefix(Error *error, const char *format, ...) PRINTF_LIKE(2);

#define FAIL(error, ...) (error_set(error, __VA_ARGS__), false)
