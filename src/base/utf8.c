#include "base/utf8.h"

int32_t utf8_next(const char **cursor) {
    static const int32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*cursor)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return UTF8_INVALID;
    const int more = 1 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    int32_t character = bytes[0] & (0x3F >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return UTF8_INVALID;
        character = character << 6 | (bytes[i] & 0x3F);
    }
    if (character < least[more] || character > 0x10FFFF ||
        (character >= 0xD800 && character <= 0xDFFF))
        return UTF8_INVALID;
    *cursor += more;
    return character;
}

void utf8_add(Text *text, int32_t character) {
    static const int32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    const int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    char bytes[4] = {(char)(lead[more] | character >> (6 * more))};
    for (int i = 1; i <= more; i++)
        bytes[i] = (char)(0x80 | (character >> (6 * (more - i)) & 0x3F));
    text_add_bytes(text, bytes, (size_t)more + 1);
}

bool utf8_valid(const char *string) {
    while (*string)
        if (utf8_next(&string) == UTF8_INVALID)
            return false;
    return true;
}

bool utf8_is_control(int32_t character) {
    return character < 0x20 || (character >= 0x7F && character < 0xA0) ||
           (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069) || character == 0xFFFE ||
           character == 0xFFFF;
}

void utf8_add_printable(Text *text, const char *string) {
    while (*string) {
        const int32_t character = utf8_next(&string);
        if (character == UTF8_INVALID)
            utf8_add(text, 0xFFFD);
        else if (utf8_is_control(character))
            text_add(text, "\\u%04x", (unsigned)character);
        else
            utf8_add(text, character);
    }
}
