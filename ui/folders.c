#include "ui/folders.h"

#include "base/text.h"

char *shipped_folder(const char *name) {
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
