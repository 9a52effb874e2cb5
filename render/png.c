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

static void record_dpi(Text *png, double dpi) {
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

cairo_status_t collect_bytes(void *text, const unsigned char *data, unsigned int length) {
    text_add_bytes(text, (const char *)data, length);
    return CAIRO_STATUS_SUCCESS;
}

/* Cairo writes an alpha-only surface as a grey PNG, in a third of the time and half the bytes.
 * NULL if the image has any colour. */
static cairo_surface_t *grey_copy(cairo_surface_t *image) {
    const int width = cairo_image_surface_get_width(image),
              height = cairo_image_surface_get_height(image);
    if (cairo_image_surface_get_format(image) != CAIRO_FORMAT_RGB24)
        return NULL;
    cairo_surface_t *grey = cairo_image_surface_create(CAIRO_FORMAT_A8, width, height);
    uint32_t colour = cairo_surface_status(grey) != CAIRO_STATUS_SUCCESS;
    for (ptrdiff_t y = 0; y < height && !colour; y++) {
        const uint32_t *from = (const uint32_t *)(cairo_image_surface_get_data(image) +
                                                  y * cairo_image_surface_get_stride(image));
        unsigned char *to =
            cairo_image_surface_get_data(grey) + y * cairo_image_surface_get_stride(grey);
        for (int x = 0; x < width; x++) {
            colour |= (from[x] ^ from[x] >> 8) & 0xFFFF;
            to[x] = (unsigned char)from[x];
        }
    }
    cairo_surface_mark_dirty(grey);
    if (colour)
        cairo_surface_destroy(grey);
    return colour ? NULL : grey;
}

cairo_status_t png_encode(cairo_surface_t *image, double dpi, Text *png) {
    cairo_surface_flush(image);
    cairo_surface_t *grey = grey_copy(image);
    const cairo_status_t status =
        cairo_surface_write_to_png_stream(grey ? grey : image, collect_bytes, png);
    if (grey)
        cairo_surface_destroy(grey);
    if (!status)
        record_dpi(png, dpi);
    return status;
}
