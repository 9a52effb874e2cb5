#include "ui/repl/printer.h"

#include "base/utf8.h"
#include "ui/ascii.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

static const double PROGRESS_INTERVAL = 0.25;

static void print_line(const Printer *printer, FILE *stream, const char *prefix, const char *line) {
    Text printable = {0};
    utf8_add_printable(&printable, line);
    fputs(prefix, stream);
    for (const char *at = text_string(&printable); printer->ascii && *at;) {
        const char *start = at;
        const char *stand_in = ascii_stand_in(utf8_next(&at));
        fprintf(stream, "%.*s", stand_in ? (int)strlen(stand_in) : (int)(at - start),
                stand_in ? stand_in : start);
    }
    fprintf(stream, "%s\n", printer->ascii ? "" : text_string(&printable));
    text_free(&printable);
}

static void print_lines(const Printer *printer, FILE *stream, const char *prefix,
                        const Text *text) {
    char *copy = string_clone(text_string(text)), *rest = copy;
    while (rest && *rest)
        print_line(printer, stream, prefix, strsep(&rest, "\n"));
    free(copy);
}

void printer_report(void *context, const Result *result) {
    Printer *printer = context;
    if (printer->line_open)
        fputs("\r\033[K", stderr);
    printer->line_open = false;
    printer->last_progress = printer->next_bar = 0;
    if (result->silent)
        return;
    if (printer->json && (result->failed || !printer->only_trouble)) {
        char *line = result_json(result);
        puts(line);
        free(line);
    } else if (!result->failed && !printer->only_trouble) {
        print_lines(printer, stdout, "", &result->text);
    }
    fflush(stdout);
    print_lines(printer, stderr, "warning: ", &result->warnings);
    if (result->failed)
        print_line(printer, stderr, "error: ", result->error.message);
}

void printer_progress(void *context, const char *what, double share) {
    static const char full[] = "####################";
    Printer *printer = context;
    const double now = clock_seconds();
    if (!printer->progress || now < printer->next_bar)
        return;
    if (printer->next_bar > 0) {
        const int width = (int)sizeof full - 1;
        fprintf(stderr, "\r[%-*.*s] %3.0f%%  %.50s\033[K", width, (int)(share * width), full,
                100 * share, what);
        printer->line_open = true;
    }
    printer->next_bar = now + PROGRESS_INTERVAL;
}

double printer_watch(void *context, Search *search) {
    Printer *printer = context;
    if (!printer->progress)
        return 0;
    const Sample now = search_sample(search);
    if (now.seconds < printer->last_progress + PROGRESS_INTERVAL)
        return 0;
    printer->last_progress = now.seconds;
    printer->line_open = true;
    fprintf(stderr, "\r%.1f s  %s", now.seconds, search->phase);
    if (isfinite(now.best))
        fprintf(stderr, "  best %s", readable(now.best).text);
    if (isfinite(gap_percent(now.best, now.bound)))
        fprintf(stderr, "  bound %s  gap %s", readable(now.bound).text,
                percent(gap_percent(now.best, now.bound)).text);
    else if (now.evaluations)
        fprintf(stderr, "  %" PRId64 " evaluations", now.evaluations);
    fputs("\033[K", stderr);
    return 0;
}
