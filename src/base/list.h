/* Growable arrays. A zeroed list is empty. */
#pragma once

#include "base/memory.h"

#include <stdbool.h>

#define LIST(type)                                                                                 \
    struct {                                                                                       \
        type *items;                                                                               \
        int32_t count;                                                                             \
        int32_t capacity;                                                                          \
    }

typedef LIST(int32_t) Ints;
typedef LIST(double) Doubles;

void *list_grow(void *items, int32_t *capacity, int64_t wanted, size_t size)
    __attribute__((returns_nonnull));

#define LIST_RESERVE(list, wanted)                                                                 \
    ((list).items = (list).items && (wanted) <= (list).capacity                                    \
                        ? (list).items                                                             \
                        : list_grow((list).items, &(list).capacity, wanted, sizeof *(list).items))

/* The value must not read the list's own count. */
#define PUSH(list, ...)                                                                            \
    (LIST_RESERVE(list, (int64_t)(list).count + 1), (list).items[(list).count++] = (__VA_ARGS__))
#define POP(list) ((list).items[--(list).count])
#define LAST(list) ((list).items[(list).count - 1])
#define LIST_FREE(list)                                                                            \
    (free((list).items), (list).items = NULL, (list).count = (list).capacity = 0)

#define LIST_APPEND(list, from, number)                                                            \
    do {                                                                                           \
        const int32_t appended = (number);                                                         \
        LIST_RESERVE(list, (int64_t)(list).count + appended);                                      \
        if (appended > 0)                                                                          \
            COPY((list).items + (list).count, from, appended);                                     \
        (list).count += appended;                                                                  \
    } while (0)

#define LIST_ASSIGN(list, other)                                                                   \
    do {                                                                                           \
        (list).count = 0;                                                                          \
        LIST_APPEND(list, (other).items, (other).count);                                           \
    } while (0)
