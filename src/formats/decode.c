#include "formats/decode.h"

#include "base/utf8.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <strings.h>

static const char UTF8_MARK[] = "\xEF\xBB\xBF";

static bool starts_with(const Text *content, const char *mark) {
    return content->length >= strlen(mark) && memcmp(content->bytes, mark, strlen(mark)) == 0;
}

/* Without a mark, UTF-16 shows by the zero half of each ASCII character. */
static const char *wide_encoding(const Text *content) {
    if (content->length >= 4 && (memcmp(content->bytes, "\xFF\xFE\0\0", 4) == 0 ||
                                 memcmp(content->bytes, "\0\0\xFE\xFF", 4) == 0))
        return "UTF-32";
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
        return FAIL(error, "this system knows no encoding '%.40s'", encoding);
    Text decoded = {0};
    char *in = content->bytes, chunk[1 << 14];
    bool whole = true;
    for (size_t left = content->length; whole && left > 0;) {
        char *out = chunk;
        size_t room = sizeof chunk;
        whole = iconv(converter, &in, &left, &out, &room) != (size_t)-1 || errno == E2BIG;
        text_add_bytes(&decoded, chunk, sizeof chunk - room);
    }
    /* A code page with combining marks holds its last letter back until it is flushed. */
    char *out = chunk;
    size_t room = sizeof chunk;
    iconv(converter, NULL, NULL, &out, &room);
    text_add_bytes(&decoded, chunk, sizeof chunk - room);
    iconv_close(converter);
    const size_t reached = (size_t)(in - content->bytes);
    text_free(content);
    *content = decoded;
    return whole || FAIL(error, "byte %zu is not valid %.40s; encoding= names another encoding",
                         reached + 1, encoding);
}

/* Also drops the marks at the start and the Ctrl-Z with which DOS ends a file. */
static void tidy_line_ends(Text *content) {
    if (content->bytes[content->length - 1] == '\x1A')
        content->bytes[--content->length] = '\0';
    const char *in = content->bytes;
    while (strncmp(in, UTF8_MARK, strlen(UTF8_MARK)) == 0)
        in += strlen(UTF8_MARK);
    if (in == content->bytes && !strchr(in, '\r'))
        return;
    char *out = content->bytes;
    for (; *in; in++)
        if (*in != '\r')
            *out++ = *in;
        else if (in[1] != '\n' && (in[1] != '\r' || in[2] != '\n'))
            *out++ = '\n';
    *out = '\0';
    content->length = (size_t)(out - content->bytes);
}

/* What the user has to do first with a file that is not text; NULL if it is of no known kind. */
static const char *binary_kind(const Text *content) {
    static const char *const kinds[][2] = {
        {"PK\x03\x04", "a workbook or a ZIP archive: save each sheet as CSV, or unpack it"},
        {"\xD0\xCF\x11\xE0", "an Excel workbook: save each sheet as CSV"},
        {"BZh91AY", "packed with bzip2: unpack it, or use gzip"},
        {"\xFD\x37zXZ", "packed with xz: unpack it, or use gzip"},
        {"\x28\xB5\x2F\xFD", "packed with zstd: unpack it, or use gzip"},
        {"%PDF-", "a PDF document"},
    };
    for (int32_t i = 0; i < COUNT_OF(kinds); i++)
        if (starts_with(content, kinds[i][0]))
            return kinds[i][1];
    return NULL;
}

/* An XML declaration's, unless that is one which the bytes have already disproved. */
static bool declared_encoding(const char *text, char name[static 41]) {
    const char *end = strncmp(text, "<?xml", 5) == 0 ? strchr(text, '>') : NULL;
    const char *key = end ? memmem(text, (size_t)(end - text), "encoding", 8) : NULL;
    return key && sscanf(key, "encoding%*[ =\"']%40[A-Za-z0-9_.-]", name) == 1 &&
           strncasecmp(name, "utf", 3) != 0 && strcasecmp(name, "ISO-8859-1") != 0;
}

/* In a code page, bytes form a UTF-8 sequence only by a rare accident. */
static bool is_mostly_utf8(const char *text) {
    int64_t balance = 0;
    while (*text) {
        const int32_t character = utf8_next(&text);
        balance += (character >= 0x80) - (character == UTF8_INVALID);
    }
    return balance >= 0;
}

static int32_t first_invalid_line(const char *text) {
    int32_t line = 1;
    for (int32_t character = 0; *text && character != UTF8_INVALID; line += character == '\n')
        character = utf8_next(&text);
    return line;
}

static bool decode_legacy(Text *content, bool marked, bool *guessed, Error *error) {
    char declared[41];
    if (declared_encoding(content->bytes, declared))
        return convert(content, declared, error);
    if (marked || is_mostly_utf8(content->bytes))
        return FAIL(error,
                    "line %d is not UTF-8, as other parts of the file are; "
                    "encoding= names the right encoding",
                    first_invalid_line(content->bytes));
    *guessed = true;
    return convert(content, "WINDOWS-1252", error);
}

bool text_decode_as(Text *content, const char *encoding, bool *guessed, Error *error) {
    const char *kind = binary_kind(content), *wide = wide_encoding(content);
    if (kind)
        return FAIL(error, "this is not a text file, but %s", kind);
    const bool marked = starts_with(content, UTF8_MARK);
    if ((wide || (encoding && !marked)) && !convert(content, wide ? wide : encoding, error))
        return false;
    if (strlen(text_string(content)) != content->length)
        return FAIL(error, "this is not a text file: it holds a zero byte");
    if (!content->length)
        return true;
    tidy_line_ends(content);
    return utf8_valid(content->bytes) || decode_legacy(content, marked, guessed, error);
}

bool text_decode(Text *content, Error *error) {
    bool guessed = false;
    return text_decode_as(content, NULL, &guessed, error);
}
