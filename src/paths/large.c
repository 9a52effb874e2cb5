#include "paths/large.h"

#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20 };

/* It is only advice: nothing is lost if the system does not take it. */
void *with_huge_pages(void *block, size_t bytes) {
#ifdef MADV_HUGEPAGE
    const size_t lead = -(uintptr_t)block % HUGE_PAGE;
    if (block && bytes >= lead + HUGE_PAGE)
        madvise((char *)block + lead, (bytes - lead) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#endif
    return block;
}
