#include "ui/experiment/report.h"

#include "base/file.h"
#include "experiment/columns.h"
#include "experiment/tables.h"
#include "ui/experiment/plot.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

static char *folder_of(const char *path) {
    Text folder = {0};
    text_add(&folder, "%.*s.", (int)(path_name(path) - path), path);
    return folder.bytes;
}

static bool is_same_file(const char *one, const char *other) {
    struct stat first, second;
    return stat(one, &first) == 0 && stat(other, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

/* Neither need exist yet. */
static bool is_same_place(const char *one, const char *other) {
    char *first = folder_of(one), *second = folder_of(other);
    const bool same = is_same_file(one, other) || (is_same_file(first, second) &&
                                                   strcmp(path_name(one), path_name(other)) == 0);
    free(first);
    free(second);
    return same;
}

/* The folder of the results is made in time. */
static bool check_path(const char *path, const char *results, Error *error) {
    if (strcmp(path_extension(path), RESULTS_EXTENSION) == 0 ||
        (results && is_same_place(path, results)))
        return FAIL(error, "writing %s could destroy results: choose another name", path);
    char *folder = folder_of(path);
    const bool is_coming = results && strlen(results) + 1 == strlen(folder) &&
                           strncmp(results, folder, strlen(results)) == 0;
    const bool writable = is_coming || access(path, W_OK) == 0 || access(folder, W_OK) == 0 ||
                          FAIL(error, "cannot write %s: %s", path, strerror(errno));
    free(folder);
    return writable;
}

static bool check_output(const Call *call, Setting given, const char *results, Error *error) {
    char *path = expand_path(given.value);
    TableStyle style = TABLE_AS_PLAIN;
    const bool sound = (strcmp(given.name, "table") != 0 || table_style_for(path, &style, error)) &&
                       (strcmp(given.name, "plot") != 0 || check_plot(call, path, error)) &&
                       check_path(path, results, error);
    free(path);
    return sound;
}

bool check_outputs(const Call *call, Error *error) {
    char *results = call_option(call, "results") ? expand_path(call_option(call, "results")) : NULL;
    bool sound = true;
    for (int32_t i = 0; sound && i < call->settings.count; i++)
        sound = choice_index("table|plot|jobs", call->settings.items[i].name) < 0 ||
                check_output(call, call->settings.items[i], results, error);
    free(results);
    return sound;
}

static json_t *json_of_row(const Row *row, TableKind table) {
    json_t *object = json_object();
    for (int32_t i = 0; column_at(i); i++) {
        const Column *column = column_at(i);
        if (column_is_in(column, table))
            json_object_set_new(object, column->key,
                                column->kind == CELL_TEXT
                                    ? json_of_string(cell_string(row, column))
                                    : json_of_number(cell_number(row, column)));
    }
    return object;
}

static void put_tables(const Summary *summary, Result *result) {
    for (TableKind table = 0; result->fields && table < TABLE_KINDS; table++) {
        const Rows *rows = table_rows(summary, table);
        json_t *array = json_array();
        for (int32_t i = 0; i < rows->count; i++)
            json_array_append_new(array, json_of_row(&rows->items[i], table));
        put_json(result, table_key(table), array);
    }
}

static void add_legend(const Summary *summary, Text *text) {
    const char *problem = summary->instances.items[0].problem;
    int32_t unproven = 0;
    for (int32_t i = 0; i < summary->instances.count; i++) {
        const Row *row = &summary->instances.items[i];
        unproven += !row_is_proven(row);
        problem = problem && strcmp(problem, row->problem) == 0 ? problem : NULL;
    }
    text_add(text, "\n");
    if (problem)
        text_add(text, "The %s problem. ", problem);
    if (unproven)
        text_add(text, "%d of the %d best costs %s not proven optimal.\n", unproven,
                 summary->instances.count, unproven == 1 ? "is" : "are");
    else
        text_add(text, "Every best cost is a proven optimum.\n");
    for (int32_t i = 0; i < summary->instances.count; i++)
        if (summary->instances.items[i].infeasible)
            text_add(text,
                     "%s cannot be fully protected for the %s problem: its costs are for all that "
                     "can be covered.\n",
                     summary->instances.items[i].instance, summary->instances.items[i].problem);
    if (summary->results.count)
        text_add(text,
                 "SR: runs that reach it. evals, t: evaluations and CPU time to a run's best.\n");
}

static bool write_table(const char *path, const Summary *summary, Error *error) {
    TableStyle style = TABLE_AS_PLAIN;
    Text content = {0};
    table_style_for(path, &style, error);
    add_tables(summary, style, &content);
    const bool written = file_replace(path, &content, error);
    text_free(&content);
    return written;
}

static bool write_files(const Call *call, const Summary *summary, Result *result) {
    json_t *files = json_array();
    bool written = true;
    for (int32_t i = 0; written && i < call->settings.count; i++) {
        const Setting given = call->settings.items[i];
        if (choice_index("table|plot", given.name) < 0)
            continue;
        char *path = expand_path(given.value);
        written = strcmp(given.name, "plot") == 0 ? write_plot(call, path, summary, result)
                                                  : write_table(path, summary, &result->error);
        text_add(&result->text, "Wrote %s.\n", path);
        json_array_append_new(files, json_of_string(path));
        free(path);
    }
    put_json(result, "files", files);
    return written;
}

/* The files of a whole experiment are not replaced by those of a part. */
bool report_trials(const Call *call, const Trials *trials, Result *result) {
    Summary summary = summarize(trials);
    put_tables(&summary, result);
    if (trials->count) {
        text_add(&result->text, "\n");
        add_tables(&summary, TABLE_AS_PLAIN, &result->text);
        add_legend(&summary, &result->text);
    }
    const bool written = result->code == EXIT_INTERRUPTED || write_files(call, &summary, result);
    summary_free(&summary);
    return written;
}
