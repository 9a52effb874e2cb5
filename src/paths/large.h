/* Arrays as large as the graph. With ordinary pages, faulting them in takes as long as a search. */
#pragma once

#include "base/memory.h"

/* Asks for huge pages for a block that is still untouched, and returns it. It may be NULL. */
void *with_huge_pages(void *block, size_t bytes);

#define NEW_LARGE(type, count)                                                                     \
    ((type *)with_huge_pages(NEW(type, count), (size_t)(count) * sizeof(type)))
