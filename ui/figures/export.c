/* export. */
#include "base/file.h"
#include "render/print.h"
#include "ui/figures/options.h"
#include "ui/figures/view.h"

/* "steps.png" gives "steps-01.png"; the caller frees it. */
static char *frame_path(const char *path, int32_t index, int32_t count) {
    const char *dot = path_extension(path) - 1;
    Text name = {0};
    text_add(&name, "%.*s-%0*d%s", (int)(dot - path), path, count < 100 ? 2 : 3, index + 1, dot);
    return name.bytes;
}

static void describe_size(const Print *print, Result *result) {
    const double unit = print->in_pixels ? 1 : 25.4 / POINTS_PER_INCH;
    text_add(&result->text, "%.0f x %.0f %s.\n", print->size.x * unit, print->size.y * unit,
             print->in_pixels ? "px" : "mm");
    put_number(result, "width", print->size.x);
    put_number(result, "height", print->size.y);
    put_string(result, "unit", print->in_pixels ? "px" : "pt");
    put_number(result, "pages", print->pages);
}

static bool write_files(const char *path, const Print *print, bool numbered, Result *result) {
    const int32_t count = print->files.count;
    json_t *names = json_array();
    bool written = true;
    for (int32_t i = 0; written && i < count; i++) {
        char *name = numbered ? frame_path(path, i, count) : string_clone(path);
        written = file_replace(name, &print->files.items[i], &result->error);
        json_array_append_new(names, json_of_string(name));
        if (i == 0)
            put_string(result, "file", name);
        if (i == 0 || i == count - 1)
            text_add(&result->text, "%s %s", i ? " …" : "Wrote", name);
        free(name);
    }
    put_json(result, "files", names);
    return written;
}

static bool write_figure(Shell *shell, const Call *call, const char *path, const Look *look,
                         Result *result) {
    const char *view = view_name(&shell->workspace, call);
    Print print;
    const bool written = print_view(shell, call, look, &print, result) &&
                         write_files(path, &print, print.framed && look->type != FILE_PDF, result);
    if (written) {
        text_add(&result->text, ": the %s view, ", view);
        if (print.framed)
            text_add(&result->text, "%d %s%s of ", print.pages,
                     look->type == FILE_PDF ? "page" : "frame", plural(print.pages));
        describe_size(&print, result);
        put_string(result, "view", view);
    } else {
        text_clear(&result->warnings);
    }
    print_free(&print);
    return written;
}

static bool export(Shell *shell, const Call *call, Result *result) {
    char *path = expand_path(call->arguments.items[0]);
    FileType type;
    Look look;
    const bool written = read_file_type(path, &type, &result->error) &&
                         read_look(call, type, &look, &result->error) &&
                         write_figure(shell, call, path, &look, result);
    free(path);
    return written;
}

const Command export_command = {
    .name = "export",
    .usage = "FILE",
    .summary = "Draw a figure as PNG, SVG or PDF",
    .details = "The name tells the format. Frames become the pages of a PDF, or numbered files "
               "such as steps-01.png. If it fails, an existing file stays whole.",
    .least = 1,
    .most = 1,
    .values = "FILE",
    .more_options = add_figure_options,
    .needs_network = true,
    .run = export};
