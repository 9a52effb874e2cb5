#include "ui/ascii.h"

#include "base/memory.h"

const char *ascii_stand_in(int32_t character) {
    static const struct {
        int32_t character;
        const char *ascii;
    } table[] = {
        {L'–', "-"}, {L'…', "..."}, {L'·', "-"}, {L'→', ">"}, {L'←', "<"}, {L'↑', "^"}, {L'↓', "v"},
        {L'✓', "+"}, {L'▸', ">"},   {L'●', "o"}, {L'○', "O"}, {L'■', "#"}, {L'□', "%"}, {L'◆', "@"},
        {L'✕', "X"}, {L'─', "-"},   {L'│', "|"}, {L'┌', "+"}, {L'┐', "+"}, {L'└', "+"}, {L'┘', "+"},
        {L'├', "+"}, {L'┤', "+"},   {L'┬', "+"}, {L'┴', "+"}, {L'█', "#"}, {L'ć', "c"}, {L'á', "a"},
    };
    for (int32_t i = 0; i < COUNT_OF(table); i++)
        if (table[i].character == character)
            return table[i].ascii;
    return NULL;
}
