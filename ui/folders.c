#include "ui/folders.h"

#include "base/text.h"

#include <dirent.h>

static char *shipped_folder(const char *name) {
    static const char *const places[] = {"../share/netaug-tui", "..", "../.."};
    char *program = realpath("/proc/self/exe", NULL), *found = NULL;
    for (int32_t i = 0; program && !found && i < COUNT_OF(places); i++) {
        Text path = {0};
        text_add(&path, "%.*s%s/%s", (int)(path_name(program) - program), program, places[i], name);
        found = realpath(path.bytes, NULL);
        text_free(&path);
    }
    free(program);
    return found;
}

Names shipped_files(const char *folder, const char *extension) {
    char *place = shipped_folder(folder);
    struct dirent **entries = NULL;
    const int count = place ? scandir(place, &entries, NULL, alphasort) : 0;
    Names paths = {0};
    for (int i = 0; i < count; i++) {
        Text path = {0};
        text_add(&path, "%s/%s", place, entries[i]->d_name);
        if (strcmp(path_extension(path.bytes), extension) == 0)
            names_intern(&paths, path.bytes);
        text_free(&path);
        free(entries[i]);
    }
    free(entries);
    free(place);
    return paths;
}
