#include "base/text.h"

#include <math.h>
#include <stdio.h>

static void reserve(Text *text, size_t more) {
    if (text->bytes && text->length + more < text->capacity)
        return;
    text->capacity = MAX(2 * text->capacity, text->length + more + 64);
    text->bytes = memory_resize(text->bytes, text->capacity, 1);
}

void text_add_bytes(Text *text, const char *bytes, size_t length) {
    reserve(text, length);
    if (length)
        memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
    text->bytes[text->length] = '\0';
}

void text_add_arguments(Text *text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    reserve(text, 128);
    const size_t room = text->capacity - text->length;
    const int written = vsnprintf(text->bytes + text->length, room, format, arguments);
    const size_t length = (size_t)MAX(written, 0);
    if (length >= room) {
        reserve(text, length);
        vsnprintf(text->bytes + text->length, length + 1, format, again);
    }
    text->length += length;
    va_end(again);
}

void text_add(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_add_arguments(text, format, arguments);
    va_end(arguments);
}

void text_add_wrapped(Text *text, const char *paragraphs) {
    enum { LINE_WIDTH = 78 };
    for (size_t column = 0; *paragraphs;) {
        const size_t length = strcspn(paragraphs, " \n");
        size_t width = 0;
        for (size_t i = 0; i < length; i++)
            width += (paragraphs[i] & 0xC0) != 0x80;
        const bool breaks = column > 0 && column + 1 + width > LINE_WIDTH;
        text_add(text, "%s%.*s", breaks ? "\n" : column ? " " : "", (int)length, paragraphs);
        column = breaks || !column ? width : column + 1 + width;
        paragraphs += length;
        if (*paragraphs != ' ' || !paragraphs[1]) {
            text_add(text, "\n");
            column = 0;
        }
        paragraphs += *paragraphs != '\0';
    }
}

const char *text_string(const Text *text) {
    return text->bytes ? text->bytes : "";
}

void text_clear(Text *text) {
    text->length = 0;
    if (text->bytes)
        text->bytes[0] = '\0';
}

void text_free(Text *text) {
    free(text->bytes);
    *text = (Text){0};
}

Digits readable(double value) {
    Digits digits;
    if (value != 0 && (fabs(value) < 0.1 || fabs(value) >= 1e15)) {
        snprintf(digits.text, sizeof digits.text, "%.4g", value);
        return digits;
    }
    int length = snprintf(digits.text, sizeof digits.text, "%.3f", value + 0.0);
    while (digits.text[length - 1] == '0')
        length--;
    digits.text[length - (digits.text[length - 1] == '.')] = '\0';
    return digits;
}

Digits percent(double value) {
    Digits digits = {"-"};
    if (value > 0 && value < 0.005)
        return (Digits){"<0.01%"};
    if (isfinite(value))
        snprintf(digits.text, sizeof digits.text, "%.*f%%",
                 value == 0   ? 0
                 : value < 10 ? 2
                              : 1,
                 fmin(value, 1e15));
    return digits;
}

Digits duration(double seconds) {
    Digits digits;
    const double value = seconds < 1 ? 1000 * seconds : seconds;
    snprintf(digits.text, sizeof digits.text, "%.*f %s", value < 10, value,
             seconds < 1 ? "ms" : "s");
    return digits;
}

Digits lossless(double value) {
    Digits digits;
    for (int precision = 15; precision <= 17; precision++) {
        snprintf(digits.text, sizeof digits.text, "%.*g", precision, value);
        if (strtod(digits.text, NULL) == value)
            break;
    }
    return digits;
}

bool parse_number(const char *word, double *value) {
    /* strtod alone would also take hexadecimal, "inf" and "nan". */
    if (!*word || word[strspn(word, "0123456789+-.eE")])
        return false;
    char *end = NULL;
    const double number = strtod(word, &end);
    if (*end || !isfinite(number))
        return false;
    *value = number + 0.0; /* no negative zero */
    return true;
}

const char *plural(int64_t count) {
    return count == 1 ? "" : "s";
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path) {
    const char *dot = strrchr(path_name(path), '.');
    return dot ? dot + 1 : "";
}
