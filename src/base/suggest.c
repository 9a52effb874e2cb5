#include "base/suggest.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdio.h>

enum { LONGEST = 48 };

static int same(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Insertions, deletions, changes and swaps of neighbours, in any letter case. */
static int32_t edit_distance(const char *a, int32_t rows, const char *b, int32_t columns) {
    int32_t table[LONGEST + 1][LONGEST + 1];
    for (int32_t i = 0; i <= rows; i++)
        for (int32_t j = 0; j <= columns; j++) {
            int32_t best = i + j;
            if (i && j) {
                best = MIN(table[i - 1][j], table[i][j - 1]) + 1;
                best = MIN(best, table[i - 1][j - 1] + !same(a[i - 1], b[j - 1]));
            }
            if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1]))
                best = MIN(best, table[i - 2][j - 2] + 1);
            table[i][j] = best;
        }
    return table[rows][columns];
}

Suggestion suggestion_for(const char *typed) {
    const size_t length = strlen(typed);
    return (Suggestion){.typed = typed, .distance = 1 + (length > 1) + (length > 4)};
}

void suggestion_offer(Suggestion *suggestion, const char *word) {
    const int32_t typed = (int32_t)strnlen(suggestion->typed, LONGEST + 1);
    const int32_t length = (int32_t)strnlen(word, LONGEST + 1);
    if (typed > LONGEST || length > LONGEST)
        return;
    int32_t distance = abs(typed - length);
    if (typed >= 3 && strncmp(word, suggestion->typed, (size_t)typed) == 0)
        distance = 1;
    else if (distance < suggestion->distance)
        distance = edit_distance(suggestion->typed, typed, word, length);
    if (distance >= suggestion->distance)
        return;
    suggestion->distance = distance;
    snprintf(suggestion->hint, sizeof suggestion->hint, "; did you mean '%s'?", word);
}
