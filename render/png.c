#include "render/png.h"

#include <math.h>

enum { HEADER_LENGTH = 33 }; /* the signature and the IHDR chunk */

static void add_integer(Text *text, uint32_t value) {
    for (int shift = 24; shift >= 0; shift -= 8)
        text_add_bytes(text, &(char){(char)(value >> shift)}, 1);
}

static uint32_t checksum(const char *bytes, size_t length) {
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < length; i++) {
        crc ^= (unsigned char)bytes[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320U : 0);
    }
    return ~crc;
}

void png_set_dpi(Text *png, double dpi) {
    const uint32_t per_metre = (uint32_t)lround(dpi / 0.0254);
    Text whole = {0};
    text_add_bytes(&whole, png->bytes, HEADER_LENGTH);
    add_integer(&whole, 9);
    const size_t chunk = whole.length;
    text_add(&whole, "pHYs");
    add_integer(&whole, per_metre);
    add_integer(&whole, per_metre);
    text_add(&whole, "\1"); /* the unit is the metre */
    add_integer(&whole, checksum(whole.bytes + chunk, whole.length - chunk));
    text_add_bytes(&whole, png->bytes + HEADER_LENGTH, png->length - HEADER_LENGTH);
    text_free(png);
    *png = whole;
}
