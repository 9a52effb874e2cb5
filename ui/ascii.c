#include "ui/ascii.h"

#include "base/memory.h"

char ascii_letter(int32_t character) {
    enum { FIRST = 0xC0 };
    static const char letters[] =
        "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTsaaaaaaaceeeeiiiidnooooo/ouuuuyty"
        "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL"
        "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";
    if (character < FIRST || character - FIRST >= COUNT_OF(letters) - 1)
        return '?';
    return letters[character - FIRST];
}

const char *ascii_stand_in(int32_t character) {
    static const struct {
        int32_t character;
        const char *ascii;
    } table[] = {
        {L'–', "-"}, {L'…', "..."}, {L'·', "-"}, {L'→', ">"}, {L'←', "<"}, {L'↑', "^"}, {L'↓', "v"},
        {L'✓', "+"}, {L'▸', ">"},   {L'●', "o"}, {L'○', "O"}, {L'■', "#"}, {L'□', "%"}, {L'◆', "@"},
        {L'✕', "X"}, {L'─', "-"},   {L'│', "|"}, {L'┌', "+"}, {L'┐', "+"}, {L'└', "+"}, {L'┘', "+"},
        {L'├', "+"}, {L'┤', "+"},   {L'┬', "+"}, {L'┴', "+"}, {L'█', "#"},
    };
    for (int32_t i = 0; i < COUNT_OF(table); i++)
        if (table[i].character == character)
            return table[i].ascii;
    return NULL;
}
