#include "ui/screen/samples.h"

#include "base/file.h"
#include "ui/folders.h"

#include <glob.h>

static void add_sample(Explorer *explorer, const char *path, Doubles *sizes) {
    Text content = {0};
    if (!file_read(path, &content, &(Error){0}))
        return;
    content.bytes[strcspn(content.bytes, "\n")] = '\0';
    PUSH(explorer->samples,
         (SampleFile){string_clone(path),
                      string_clone(content.bytes + strspn(content.bytes, "# "))});
    PUSH(*sizes, (double)content.length);
    for (int32_t at = sizes->count - 1; at > 0 && sizes->items[at] < sizes->items[at - 1]; at--) {
        SWAP(double, sizes->items[at], sizes->items[at - 1]);
        SWAP(SampleFile, explorer->samples.items[at], explorer->samples.items[at - 1]);
    }
    text_free(&content);
}

void samples_find(Explorer *explorer) {
    char *folder = shipped_folder("samples");
    Text pattern = {0};
    for (const char *at = folder ? folder : ""; *at; at++)
        text_add(&pattern, strchr("*?[\\", *at) ? "\\%c" : "%c", *at);
    text_add(&pattern, "/*.txt");
    glob_t found = {0};
    Doubles sizes = {0};
    if (folder && glob(pattern.bytes, 0, NULL, &found) == 0)
        for (size_t i = 0; i < found.gl_pathc; i++)
            add_sample(explorer, found.gl_pathv[i], &sizes);
    globfree(&found);
    LIST_FREE(sizes);
    text_free(&pattern);
    free(folder);
}

void samples_free(Explorer *explorer) {
    for (int32_t i = 0; i < explorer->samples.count; i++) {
        free(explorer->samples.items[i].path);
        free(explorer->samples.items[i].summary);
    }
    LIST_FREE(explorer->samples);
}
