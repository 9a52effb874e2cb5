#include "render/lettering.h"

#include "base/utf8.h"

#include <strings.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* Fontconfig keeps its configuration behind offsets, which the leak checker cannot follow. */
const char *__lsan_default_suppressions(void) {
    return "leak:libfontconfig.so";
}

const char *__lsan_default_options(void) {
    return "print_suppressions=0";
}
#endif

Lettering lettering_new(const char *family) {
    Lettering lettering = {.fonts = pango_cairo_font_map_new(),
                           .font = pango_font_description_new()};
    PangoContext *context = pango_font_map_create_context(lettering.fonts);
    /* Without hinting, text takes the same room at every resolution. */
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, false);
    pango_context_set_language(context, pango_language_from_string("en"));
    lettering.layout = pango_layout_new(context);
    g_object_unref(context);
    pango_layout_set_wrap(lettering.layout, PANGO_WRAP_WORD_CHAR);
    pango_font_description_set_family(lettering.font, family);
    return lettering;
}

void lettering_free(Lettering *lettering) {
    g_object_unref(lettering->layout);
    g_object_unref(lettering->fonts);
    pango_font_description_free(lettering->font);
    text_free(&lettering->unknown);
}

static void add_lines(Text *printable, const char *lines) {
    char *copy = string_clone(lines);
    for (char *rest = copy; rest;) {
        utf8_add_printable(printable, strsep(&rest, "\n"));
        text_add(printable, "%s", rest ? "\n" : "");
    }
    free(copy);
}

Point lettering_set(Lettering *lettering, const Inscription *inscription) {
    Text printable = {0}; /* one invalid byte would spoil Cairo's whole context */
    (inscription->in_lines ? add_lines : utf8_add_printable)(&printable, inscription->text);
    pango_font_description_set_absolute_size(lettering->font, inscription->size * PANGO_SCALE);
    pango_font_description_set_weight(lettering->font,
                                      inscription->bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(lettering->layout, lettering->font);
    pango_layout_set_width(lettering->layout,
                           inscription->wrap > 0 ? pango_units_from_double(inscription->wrap) : -1);
    pango_layout_set_text(lettering->layout, text_string(&printable), -1);
    text_free(&printable);
    int width = 0, height = 0;
    pango_layout_get_size(lettering->layout, &width, &height);
    return (Point){pango_units_to_double(width), pango_units_to_double(height)};
}

bool lettering_has_family(const Lettering *lettering, const char *family) {
    PangoFontFamily **families = NULL;
    int count = 0;
    bool found = false;
    pango_font_map_list_families(lettering->fonts, &families, &count);
    for (int i = 0; i < count; i++)
        found |= strcasecmp(pango_font_family_get_name(families[i]), family) == 0;
    g_free(families);
    return found;
}
