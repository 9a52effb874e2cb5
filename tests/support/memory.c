#include "base/memory.h"

_Noreturn void out_of_memory(void) {
    abort();
}
