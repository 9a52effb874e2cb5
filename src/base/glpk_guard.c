#include "base/glpk_guard.h"

#include <glpk.h>
#include <setjmp.h>
#include <string.h>

/* Whatever else GLPK prints is no fault. */
static int keep_first_message(void *context, const char *text) {
    Error *fault = context;
    if (glp_at_error() && !*fault->message)
        error_set(fault, "%.*s", (int)strcspn(text, "\n"), text);
    return 1;
}

static void jump_back(void *context) {
    longjmp(*(jmp_buf *)context, 1);
}

bool glpk_guarded(void (*work)(void *context), void *context, Error *fault) {
    jmp_buf escape;
    if (setjmp(escape)) {
        glp_free_env();
        return false;
    }
    glp_term_hook(keep_first_message, fault);
    glp_error_hook(jump_back, &escape);
    work(context);
    glp_error_hook(NULL, NULL);
    glp_term_hook(NULL, NULL);
    return true;
}
