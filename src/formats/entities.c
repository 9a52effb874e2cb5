#include "formats/entities.h"

#include "base/utf8.h"
#include "base/words.h"

#include <ctype.h>

enum { LONGEST_NAME = 10, FIRST_LATIN = 0xA0 };

/* In the order of their codes. */
static const char LATIN[] =
    "nbsp|iexcl|cent|pound|curren|yen|brvbar|sect|uml|copy|ordf|laquo|not|shy|reg|macr|"
    "deg|plusmn|sup2|sup3|acute|micro|para|middot|cedil|sup1|ordm|raquo|frac14|frac12|frac34|"
    "iquest|Agrave|Aacute|Acirc|Atilde|Auml|Aring|AElig|Ccedil|Egrave|Eacute|Ecirc|Euml|Igrave|"
    "Iacute|Icirc|Iuml|ETH|Ntilde|Ograve|Oacute|Ocirc|Otilde|Ouml|times|Oslash|Ugrave|Uacute|"
    "Ucirc|Uuml|Yacute|THORN|szlig|agrave|aacute|acirc|atilde|auml|aring|aelig|ccedil|egrave|"
    "eacute|ecirc|euml|igrave|iacute|icirc|iuml|eth|ntilde|ograve|oacute|ocirc|otilde|ouml|"
    "divide|oslash|ugrave|uacute|ucirc|uuml|yacute|thorn|yuml";

/* 0 if it names no character. */
static int32_t character_named(const char *name) {
    if (*name != '#') {
        const int32_t markup = choice_index("amp|lt|gt|quot|apos", name),
                      latin = choice_index(LATIN, name);
        return markup >= 0 ? "&<>\"'"[markup] : latin >= 0 ? FIRST_LATIN + latin : 0;
    }
    const bool hexadecimal = name[1] == 'x' || name[1] == 'X';
    const char *digits = name + 1 + hexadecimal;
    char *end = NULL;
    const long code = strtol(digits, &end, hexadecimal ? 16 : 10);
    const bool valid = isxdigit((unsigned char)*digits) && !*end && code <= 0x10FFFF &&
                       (code < 0xD800 || code > 0xDFFF);
    return valid ? (int32_t)code : 0;
}

void add_without_entities(Text *text, const char *bytes, size_t length) {
    const char *const end = bytes + length;
    for (const char *mark; (mark = memchr(bytes, '&', (size_t)(end - bytes)));) {
        const char *close = memchr(mark, ';', MIN((size_t)(end - mark), LONGEST_NAME + 1));
        char name[LONGEST_NAME + 1] = "";
        if (close)
            COPY(name, mark + 1, close - mark - 1);
        const int32_t character = close ? character_named(name) : 0;
        text_add_bytes(text, bytes, (size_t)(mark - bytes));
        utf8_add(text, character ? character : '&');
        bytes = (character ? close : mark) + 1;
    }
    text_add_bytes(text, bytes, (size_t)(end - bytes));
}
