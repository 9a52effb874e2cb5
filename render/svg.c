#include "render/svg.h"

#include "base/utf8.h"

static void add_escaped(Text *text, const char *string, size_t length) {
    for (const char *at = string; at < string + length;) {
        const int32_t character = utf8_next(&at);
        const char *entity = character == '<'   ? "&lt;"
                             : character == '>' ? "&gt;"
                             : character == '&' ? "&amp;"
                             : character == '"' ? "&quot;"
                                                : NULL;
        const bool in_xml = character >= ' ' && character != 0xFFFE && character != 0xFFFF;
        if (entity)
            text_add(text, "%s", entity);
        else
            utf8_add(text, in_xml ? character : 0xFFFD);
    }
}

void svg_add_text(Text *elements, const Look *look, const Inscription *inscription,
                  const char *line, size_t length, Point anchor) {
    text_add(elements, "<text x=\"%.2f\" y=\"%.2f\" font-size=\"%.2f\" fill=\"#%06x\"", anchor.x,
             anchor.y, inscription->size, inscription->colour);
    if (inscription->align > 0)
        text_add(elements, " text-anchor=\"%s\"", inscription->align < 1 ? "middle" : "end");
    if (inscription->bold)
        text_add(elements, " font-weight=\"bold\"");
    if (inscription->halo)
        text_add(elements, " stroke=\"#%06x\" stroke-width=\"%.2f\" paint-order=\"stroke\"",
                 look->theme->page, inscription->size * HALO_WIDTH);
    if (inscription->upright)
        text_add(elements, " transform=\"rotate(-90 %.2f %.2f)\"", anchor.x, anchor.y);
    text_add(elements, " xml:space=\"preserve\">");
    while (length && line[length - 1] == ' ')
        length--;
    add_escaped(elements, line, length);
    text_add(elements, "</text>\n");
}

/* Some versions of Cairo number the surfaces of a process, which would tell two exports apart. */
static void add_shapes(Text *text, const char *start, const char *end) {
    static const char NUMBERED[] = " id=\"surface";
    const char *id = strstr(start, NUMBERED);
    if (id) {
        text_add_bytes(text, start, (size_t)(id - start));
        start = id + strlen(NUMBERED);
        start += strspn(start, "0123456789") + 1;
    }
    text_add_bytes(text, start, (size_t)(end - start));
}

void svg_finish(Text *document, const Text *elements, const Look *look, Point size, double scale) {
    const char *start = strchr(strstr(document->bytes, "<svg"), '>') + 1;
    const char *unit = look->in_pixels ? "px" : "pt";
    Text whole = {0};
    text_add(
        &whole,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
        " width=\"%s%s\" height=\"%s%s\" viewBox=\"0 0 %.3f %.3f\">",
        readable(size.x * scale).text, unit, readable(size.y * scale).text, unit, size.x, size.y);
    add_shapes(&whole, start, strstr(start, "</svg>"));
    /* CSS wants a name in quotes if a word of it starts with a digit, and a generic one without. */
    const char *quote = strchr(look->font, ' ') ? "'" : "";
    text_add(&whole, "<g stroke-linejoin=\"round\" font-family=\"%s", quote);
    add_escaped(&whole, look->font, strlen(look->font));
    text_add(&whole, "%s, sans-serif\">\n%s</g>\n</svg>\n", quote, text_string(elements));
    text_free(document);
    *document = whole;
}
