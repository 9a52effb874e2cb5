#include "ui/experiment/plot.h"

#include "base/file.h"
#include "base/utf8.h"
#include "render/gap_plot.h"
#include "render/print.h"
#include "ui/figures/options.h"

enum { MOST_PROFILES = 36 };

void add_plot_options(const Call *call, Options *options) {
    Options all = {0};
    add_figure_options(call, &all);
    for (int32_t i = 0; i < all.count; i++)
        if (choice_index(PLOT_OPTIONS, all.items[i].name) >= 0)
            PUSH(*options, all.items[i]);
    LIST_FREE(all);
}

static bool read_plot_look(const Call *call, const char *path, Look *look, Error *error) {
    FileType type;
    return read_file_type(path, &type, error) && read_look(call, type, look, error);
}

bool check_plot(const Call *call, const char *path, Error *error) {
    return read_plot_look(call, path, &(Look){0}, error);
}

bool write_plot(const Call *call, const char *path, const Summary *summary, Result *result) {
    Error *error = &result->error;
    Look look;
    if (!summary->ranking.count || summary->ranking.count > MOST_PROFILES)
        return FAIL(error, "a plot shows from 1 to %d algorithms and settings, not %d",
                    MOST_PROFILES, summary->ranking.count);
    if (!read_plot_look(call, path, &look, error))
        return false;
    Figure figure = gap_figure(summary);
    if (call_option(call, "title"))
        utf8_add_printable(&figure.title, call_option(call, "title"));
    Print print;
    const bool written = print_figure(&figure, &look, NULL, &print, error) &&
                         file_replace(path, &print.files.items[0], error);
    text_add(&result->warnings, "%s", text_string(&print.warnings));
    print_free(&print);
    figure_free(&figure);
    return written;
}
