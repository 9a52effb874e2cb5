#include "formats/gzip.h"

#include "base/file.h"

#include <zlib.h>

/* Past the first size a file may only grow by the ratio; networks pack some 5 to 50 times. */
enum { FREE_SIZE = 64 << 20, RATIO_LIMIT = 200, GZIP_WINDOW = MAX_WBITS + 16 };

static bool is_packed(const unsigned char *bytes, size_t length) {
    return length >= 2 && bytes[0] == 0x1F && bytes[1] == 0x8B;
}

static bool check_size(size_t size, size_t packed, Error *error) {
    if (size > FILE_SIZE_LIMIT)
        return FAIL(error, "the unpacked file is over the limit of 1 GiB");
    return size <= FREE_SIZE || size / RATIO_LIMIT <= packed ||
           FAIL(error, "the file unpacks to over %d times its size, the limit", RATIO_LIMIT);
}

static bool check_end(const z_stream *stream, int state, Error *error) {
    if (state != Z_STREAM_END)
        return FAIL(error, "the gzip data is %s", state == Z_BUF_ERROR ? "cut short" : "damaged");
    for (uInt i = 0; i < stream->avail_in; i++)
        if (stream->next_in[i])
            return FAIL(error, "something else follows the gzip data");
    return true;
}

/* Measures the whole, of one member or several, but stores no more than `room` bytes. */
static bool inflate_all(const Text *packed, size_t room, Text *out, size_t *size, Error *error) {
    z_stream stream = {.next_in = (Bytef *)packed->bytes, .avail_in = (uInt)packed->length};
    if (inflateInit2(&stream, GZIP_WINDOW) != Z_OK)
        out_of_memory();
    char chunk[1 << 16];
    int state = Z_OK;
    bool fits = true;
    for (*size = 0; fits && state == Z_OK; fits = check_size(*size, packed->length, error)) {
        stream.next_out = (Bytef *)chunk;
        stream.avail_out = sizeof chunk;
        state = inflate(&stream, Z_NO_FLUSH);
        *size += sizeof chunk - stream.avail_out;
        if (*size <= room)
            text_add_bytes(out, chunk, sizeof chunk - stream.avail_out);
        if (state == Z_STREAM_END && is_packed(stream.next_in, stream.avail_in))
            state = inflateReset(&stream);
    }
    const bool whole = fits && check_end(&stream, state, error);
    inflateEnd(&stream);
    return whole;
}

/* A large file is measured first, so that one over the limit never takes its memory. */
bool gzip_unpack(Text *content, Error *error) {
    if (!is_packed((const unsigned char *)content->bytes, content->length))
        return true;
    Text plain = {0};
    size_t size = 0;
    bool whole = inflate_all(content, FREE_SIZE / 2, &plain, &size, error);
    if (whole && size > plain.length) {
        text_clear(&plain);
        whole = inflate_all(content, FILE_SIZE_LIMIT, &plain, &size, error);
    }
    text_free(content);
    *content = plain;
    return whole;
}

bool gzip_pack(Text *content, Error *error) {
    if (content->length > FILE_SIZE_LIMIT)
        return FAIL(error, "the unpacked file would be over the limit of 1 GiB");
    z_stream stream = {.next_in = (Bytef *)content->bytes, .avail_in = (uInt)content->length};
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, GZIP_WINDOW, MAX_MEM_LEVEL,
                     Z_DEFAULT_STRATEGY) != Z_OK)
        out_of_memory();
    Text packed = {0};
    char chunk[1 << 16];
    for (int state = Z_OK; state == Z_OK;) {
        stream.next_out = (Bytef *)chunk;
        stream.avail_out = sizeof chunk;
        state = deflate(&stream, Z_FINISH);
        text_add_bytes(&packed, chunk, sizeof chunk - stream.avail_out);
    }
    deflateEnd(&stream);
    text_free(content);
    *content = packed;
    return true;
}
