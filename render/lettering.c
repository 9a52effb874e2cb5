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

#ifdef __SANITIZE_THREAD__
const char *__tsan_default_suppressions(void);

/* Pango's threads use GLib's locks, which are made of futexes that the race checker cannot see. */
const char *__tsan_default_suppressions(void) {
    return "race:libfontconfig.so\nrace:libglib-2.0.so\nrace:libpango";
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

static bool breaks_a_word(PangoLayout *layout) {
    const char *text = pango_layout_get_text(layout);
    for (const GSList *at = pango_layout_get_lines_readonly(layout)->next; at; at = at->next) {
        const PangoLayoutLine *line = at->data;
        if (!line->is_paragraph_start && text[line->start_index - 1] != ' ')
            return true;
    }
    return false;
}

/* Narrows the layout while that adds no line, so that no word is left alone on the last one. */
static void even_out(PangoLayout *layout) {
    const int lines = pango_layout_get_line_count(layout);
    int enough = pango_layout_get_width(layout), narrow = enough / 2;
    while (lines > 1 && enough - narrow > 2 * PANGO_SCALE) {
        const int middle = narrow + (enough - narrow) / 2;
        pango_layout_set_width(layout, middle);
        const bool fits = pango_layout_get_line_count(layout) <= lines && !breaks_a_word(layout);
        *(fits ? &enough : &narrow) = middle;
    }
    pango_layout_set_width(layout, enough);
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
    if (inscription->even)
        even_out(lettering->layout);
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
