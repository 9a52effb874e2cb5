#include "formats/decode.h"

#include "base/utf8.h"

#include <errno.h>
#include <iconv.h>

static bool starts_with(const Text *content, const char *mark) {
    return content->length >= strlen(mark) && memcmp(content->bytes, mark, strlen(mark)) == 0;
}

/* Without a mark, UTF-16 shows by the zero half of each ASCII character. */
static const char *wide_encoding(const Text *content) {
    if (starts_with(content, "\xFF\xFE") || starts_with(content, "\xFE\xFF"))
        return "UTF-16";
    const size_t length = MIN(content->length, 512);
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < length; i++)
        zeros[i % 2] += content->bytes[i] == '\0';
    if (4 * zeros[1] > length && 8 * zeros[0] < zeros[1])
        return "UTF-16LE";
    return 4 * zeros[0] > length && 8 * zeros[1] < zeros[0] ? "UTF-16BE" : NULL;
}

static bool convert(Text *content, const char *encoding, Error *error) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return FAIL(error, "this system cannot decode %s", encoding);
    Text decoded = {0};
    char *in = content->bytes, chunk[1 << 14];
    bool whole = true;
    for (size_t left = content->length; whole && left > 0;) {
        char *out = chunk;
        size_t room = sizeof chunk;
        whole = iconv(converter, &in, &left, &out, &room) != (size_t)-1 || errno == E2BIG;
        text_add_bytes(&decoded, chunk, sizeof chunk - room);
    }
    iconv_close(converter);
    const size_t reached = (size_t)(in - content->bytes);
    text_free(content);
    *content = decoded;
    return whole || FAIL(error, "byte %zu is neither UTF-8 nor %s", reached + 1, encoding);
}

static void tidy_line_ends(Text *content) {
    const char *in = content->bytes + (starts_with(content, "\xEF\xBB\xBF") ? 3 : 0);
    if (in == content->bytes && !strchr(in, '\r'))
        return;
    char *out = content->bytes;
    for (; *in; in++)
        if (*in != '\r')
            *out++ = *in;
        else if (in[1] != '\n')
            *out++ = '\n';
    *out = '\0';
    content->length = (size_t)(out - content->bytes);
}

bool text_decode(Text *content, Error *error) {
    const char *wide = wide_encoding(content);
    if (wide && !convert(content, wide, error))
        return false;
    if (strlen(text_string(content)) != content->length)
        return FAIL(error, "this is not a text file: it holds a zero byte");
    if (!content->length)
        return true;
    tidy_line_ends(content);
    return utf8_valid(content->bytes) || convert(content, "WINDOWS-1252", error);
}
