#include "ui/experiment/job_list.h"

#include "base/file.h"
#include "base/words.h"

#include <errno.h>
#include <inttypes.h>

static void add_shell_word(const char *word, Text *text) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_./-";
    if (*word && !word[strspn(word, plain)]) {
        text_add(text, "%s", word);
        return;
    }
    text_add(text, "'");
    for (; *word; word++)
        text_add(text, *word == '\'' ? "%c\\''" : "%c", *word);
    text_add(text, "'");
}

static void add_command(const Job *job, const char *file, Text *command) {
    text_add(command, "experiment ");
    text_add_word(command, job->specimen->source);
    text_add(command, " problem=%s", problem_name(job->problem));
    if (job->is_reference) {
        text_add(command, " algorithms=none proof=%s", lossless(job->settings.time).text);
    } else {
        text_add(command, " algorithms=%s", job->settings.algorithm->name);
        add_changed_settings(&job->settings, command);
        text_add(command, " seeds=%" PRId64 "..%" PRId64 " proof=no", job->settings.seed,
                 job->settings.seed);
    }
    text_add(command, " results=");
    text_add_word(command, file);
}

static void add_line(const char *start, const Job *job, const char *folder, int32_t number,
                     Text *list) {
    Text file = {0}, command = {0};
    text_add(&file, "%s%sjob-%d." RESULTS_EXTENSION, folder, *path_name(folder) ? "/" : "", number);
    add_command(job, file.bytes, &command);
    text_add(list, "%s", start);
    add_shell_word(command.bytes, list);
    text_add(list, " >/dev/null\n");
    text_free(&command);
    text_free(&file);
}

/* Every line goes to this folder and starts this program, wherever the list is run from. */
static bool add_line_start(Text *start, Error *error) {
    char *here = realpath(".", NULL), *program = realpath("/proc/self/exe", NULL);
    const bool found = here || FAIL(error, "cannot tell the current folder: %s", strerror(errno));
    if (found) {
        text_add(start, "cd ");
        add_shell_word(here, start);
        text_add(start, " && ");
        add_shell_word(program ? program : "netaug-tui", start);
        text_add(start, " -c ");
    }
    free(program);
    free(here);
    return found && (!strchr(start->bytes, '\n') ||
                     FAIL(error, "a job cannot name a folder with a line break in its name"));
}

static void add_advice(const char *path, int32_t count, int32_t done, Text *text) {
    Text list = {0}, task = {0};
    add_shell_word(path, &list);
    text_add(&task, "sed -n \"${SLURM_ARRAY_TASK_ID}p\" < %s | sh", list.bytes);
    text_add(text, "Wrote %d job%s to %s", count, plural(count), path);
    if (done)
        text_add(text, ", leaving out %d that the results have", done);
    text_add(text, ".\n");
    if (count) {
        text_add(text, "GNU parallel:  parallel < %s\nSlurm:         sbatch --array=1-%d --wrap ",
                 list.bytes, count);
        add_shell_word(task.bytes, text);
        text_add(text, "\nThen the same command without jobs= makes the tables.\n");
    }
    text_free(&task);
    text_free(&list);
}

bool write_job_list(const char *path, const Jobs *jobs, const char *folder, const Results *results,
                    Result *result) {
    Error *error = &result->error;
    if (!jobs->items[0].specimen->source)
        return FAIL(error, "a job cannot use the loaded network: save it, and name the file");
    Text start = {0}, list = {0};
    int32_t count = 0;
    bool written = add_line_start(&start, error) && need_folder(folder, error);
    for (int32_t i = 0; written && i < jobs->count; i++)
        if (!job_result(&jobs->items[i], results)) {
            add_line(start.bytes, &jobs->items[i], folder, i + 1, &list);
            count++;
        }
    written = written && file_replace(path, &list, error);
    add_advice(path, count, jobs->count - count, &result->text);
    put_string(result, "file", path);
    put_number(result, "jobs", count);
    text_free(&list);
    text_free(&start);
    return written;
}
