#include "render/png.h"

#include <math.h>
#include <png.h>

/* Drawings are long runs of few colours: they need no filter and little search. */
enum { COMPRESSION_LEVEL = 2 };

typedef struct {
    const unsigned char *data;
    int width, height, stride;
    int type; /* a PNG_COLOR_TYPE */
} Pixels;

static const uint32_t *row_of(const Pixels *pixels, ptrdiff_t y) {
    return (const uint32_t *)(pixels->data + y * pixels->stride);
}

static bool is_grey(const Pixels *pixels) {
    uint32_t differences = 0;
    for (int y = 0; y < pixels->height && !differences; y++) {
        const uint32_t *row = row_of(pixels, y);
        for (int x = 0; x < pixels->width; x++)
            differences |= (row[x] ^ row[x] >> 8) & 0xFFFF;
    }
    return !differences;
}

/* Cairo keeps colours multiplied by their alpha; PNG does not. */
static void pack_row(const uint32_t *from, size_t width, int type, unsigned char *to) {
    for (size_t x = 0; type == PNG_COLOR_TYPE_GRAY && x < width; x++)
        to[x] = (unsigned char)from[x];
    for (size_t x = 0; type == PNG_COLOR_TYPE_RGB && x < width; x++)
        for (size_t part = 0; part < 3; part++)
            to[3 * x + part] = (unsigned char)(from[x] >> (16 - 8 * part));
    for (size_t x = 0; type == PNG_COLOR_TYPE_RGBA && x < width; x++) {
        const uint32_t alpha = from[x] >> 24;
        for (size_t part = 0; part < 3; part++) {
            const uint32_t value = from[x] >> (16 - 8 * part) & 0xFF;
            to[4 * x + part] = (unsigned char)(alpha ? (value * 255 + alpha / 2) / alpha : 0);
        }
        to[4 * x + 3] = (unsigned char)alpha;
    }
}

static void collect(png_structp writer, png_bytep data, size_t length) {
    text_add_bytes(png_get_io_ptr(writer), (const char *)data, length);
}

static void flush_nothing(png_structp writer) {
    (void)writer;
}

/* The sizes are checked and the output is in memory, so nothing else can fail. */
static void give_up(png_structp writer, png_const_charp message) {
    (void)writer;
    (void)message;
    out_of_memory();
}

static void write_pixels(png_structp writer, png_infop info, const Pixels *pixels, double dpi) {
    const png_uint_32 per_metre = (png_uint_32)lround(dpi / 0.0254);
    png_set_compression_level(writer, COMPRESSION_LEVEL);
    png_set_filter(writer, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
    png_set_IHDR(writer, info, (png_uint_32)pixels->width, (png_uint_32)pixels->height, 8,
                 pixels->type, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_BASE, PNG_FILTER_TYPE_BASE);
    png_set_pHYs(writer, info, per_metre, per_metre, PNG_RESOLUTION_METER);
    png_write_info(writer, info);
    unsigned char *row = NEW(unsigned char, 4 * pixels->width);
    for (int y = 0; y < pixels->height; y++) {
        pack_row(row_of(pixels, y), (size_t)pixels->width, pixels->type, row);
        png_write_row(writer, row);
    }
    png_write_end(writer, info);
    free(row);
}

void png_encode(cairo_surface_t *image, double dpi, Text *png) {
    cairo_surface_flush(image);
    Pixels pixels = {cairo_image_surface_get_data(image), cairo_image_surface_get_width(image),
                     cairo_image_surface_get_height(image), cairo_image_surface_get_stride(image),
                     PNG_COLOR_TYPE_RGBA};
    if (cairo_image_surface_get_format(image) == CAIRO_FORMAT_RGB24)
        pixels.type = is_grey(&pixels) ? PNG_COLOR_TYPE_GRAY : PNG_COLOR_TYPE_RGB;
    png_structp writer = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, give_up, NULL);
    png_infop info = png_create_info_struct(writer);
    if (!info)
        out_of_memory();
    png_set_write_fn(writer, png, collect, flush_nothing);
    write_pixels(writer, info, &pixels, dpi);
    png_destroy_write_struct(&writer, &info);
}
