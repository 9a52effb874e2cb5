#include "base/list.h"

void *list_grow(void *items, int32_t *capacity, int64_t wanted, size_t size) {
    if (wanted > INT32_MAX)
        out_of_memory();
    const int64_t doubled = MAX(2 * (int64_t)*capacity, 8);
    *capacity = (int32_t)CLAMP(doubled, wanted, INT32_MAX);
    return memory_resize(items, (size_t)*capacity, size);
}
