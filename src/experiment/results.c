#include "experiment/results.h"

#include "augment/solution.h"
#include "base/file.h"
#include "formats/decode.h"
#include "formats/lines.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

/* A proof serves whatever time it was allowed. */
static Text key_of(const Trial *trial, bool as_proof) {
    Text key = {0};
    text_add(&key, "%s\n%s\n%s\n%s", trial->instance, trial->fingerprint, trial->problem,
             trial->algorithm);
    if (!as_proof)
        text_add(&key, "\n%s\n%s\n%s", trial->options, trial->parameters,
                 lossless(trial->seed).text);
    return key;
}

static void keep(Results *results, Trial *trial) {
    Text key = key_of(trial, trial_is_reference(trial) && bound_meets(trial->bound, trial->cost));
    if (names_intern(&results->keys, key.bytes) == results->trials.count)
        PUSH(results->trials, *trial);
    else
        trial_free(trial);
    text_free(&key);
}

static const Trial *find(const Results *results, const Trial *question, bool as_proof) {
    Text key = key_of(question, as_proof);
    const int32_t found = names_find(&results->keys, key.bytes);
    text_free(&key);
    return found < 0 ? NULL : &results->trials.items[found];
}

const Trial *results_find(const Results *results, const Trial *question) {
    const Trial *proof = trial_is_reference(question) ? find(results, question, true) : NULL;
    return proof ? proof : find(results, question, false);
}

static bool read_lines(Results *results, char *content, const char *path, Error *error) {
    Lines lines = lines_of(content);
    for (const char *line; (line = lines_next(&lines));) {
        if (!line[strspn(line, " \t")])
            continue;
        Trial trial;
        const LineOutcome outcome = trial_read_line(line, &trial, error);
        if (outcome == LINE_READ)
            keep(results, &trial);
        else
            trial_free(&trial);
        if (outcome == LINE_CUT_SHORT)
            text_add(&results->warnings, "%s:%d: this line was cut short, and is left out\n", path,
                     lines.number);
        if (outcome == LINE_BAD) {
            error_prefix(error, "%s:%d: ", path, lines.number);
            return false;
        }
    }
    return true;
}

static bool read_file(Results *results, const char *path, Error *error) {
    Text content = {0};
    if (!file_read(path, &content, error))
        return false;
    const bool decoded = text_decode(&content, error);
    if (!decoded)
        error_prefix(error, "%s: ", path);
    const bool read =
        decoded && (!content.length || read_lines(results, content.bytes, path, error));
    text_free(&content);
    return read;
}

static int is_results_file(const struct dirent *entry) {
    return entry->d_name[0] != '.' && strcmp(path_extension(entry->d_name), RESULTS_EXTENSION) == 0;
}

static char *path_within(const char *folder, const char *name) {
    Text path = {0};
    text_add(&path, "%s%s%s", folder, *path_name(folder) ? "/" : "", name);
    return path.bytes;
}

static bool read_folder(Results *results, const char *folder, Error *error) {
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, is_results_file, versionsort);
    bool read = count >= 0 || FAIL(error, "%s: %s", folder, strerror(errno));
    for (int i = 0; i < count; i++) {
        char *path = path_within(folder, entries[i]->d_name);
        read = read && read_file(results, path, error);
        free(path);
        free(entries[i]);
    }
    free(entries);
    return read;
}

bool names_folder(const char *path) {
    struct stat status;
    return !*path_name(path) || (stat(path, &status) == 0 && S_ISDIR(status.st_mode));
}

bool need_folder(const char *path, Error *error) {
    return mkdir(path, 0777) == 0 || errno == EEXIST ||
           FAIL(error, "cannot make the folder %s: %s", path, strerror(errno));
}

bool results_read(Results *results, const char *path, Error *error) {
    return names_folder(path) ? read_folder(results, path, error) : read_file(results, path, error);
}

/* Lines of ASCII cannot follow a file that an editor has saved as UTF-16. */
static bool make_appendable(const char *path, Error *error) {
    Text content = {0};
    const bool wide =
        file_read(path, &content, &(Error){0}) && strlen(content.bytes) < content.length;
    const bool done =
        !wide || (text_decode(&content, error) && file_replace(path, &content, error));
    text_free(&content);
    return done;
}

bool results_open(Results *results, const char *path, Error *error) {
    if (names_folder(path) && !need_folder(path, error))
        return false;
    char *file =
        names_folder(path) ? path_within(path, "local." RESULTS_EXTENSION) : string_clone(path);
    bool opened = make_appendable(file, error);
    if (opened) {
        results->descriptor = open(file, O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC, 0666);
        opened =
            results->descriptor >= 0 || FAIL(error, "cannot write %s: %s", file, strerror(errno));
    }
    if (opened)
        results->path = file;
    else
        free(file);
    return opened;
}

static bool ends_within_line(int descriptor) {
    const off_t size = lseek(descriptor, 0, SEEK_END);
    char last = '\n';
    return size > 0 && pread(descriptor, &last, 1, size - 1) == 1 && last != '\n';
}

/* Nothing is ever overwritten: what a killed writer left is closed off as a line of its own. */
static int append(int descriptor, const Trial *trial) {
    Text line = {0};
    flock(descriptor, LOCK_EX);
    text_add(&line, "%s", ends_within_line(descriptor) ? "\n" : "");
    trial_add_line(trial, &line);
    int fault = 0;
    for (size_t done = 0; !fault && done < line.length;) {
        const ssize_t put = write(descriptor, line.bytes + done, line.length - done);
        fault = put < 0 && errno != EINTR ? errno : 0;
        done += (size_t)MAX(put, 0);
    }
    flock(descriptor, LOCK_UN);
    text_free(&line);
    return fault || fdatasync(descriptor) == 0 || errno == EINVAL ? fault : errno;
}

bool results_add(Results *results, Trial *trial, Error *error) {
    const int fault = results->path ? append(results->descriptor, trial) : 0;
    keep(results, trial);
    return !fault || FAIL(error, "cannot write %s: %s", results->path, strerror(fault));
}

void results_free(Results *results) {
    for (int32_t i = 0; i < results->trials.count; i++)
        trial_free(&results->trials.items[i]);
    LIST_FREE(results->trials);
    names_free(&results->keys);
    if (results->path)
        close(results->descriptor);
    free(results->path);
    text_free(&results->warnings);
}
