/* What `preview` has drawn, shown in place of the explorer's frame until a key closes it. */
#pragma once

#include "ui/screen/state.h"

typedef struct {
    pthread_mutex_t lock; /* for `arrived`, which the worker fills */
    Print arrived;

    Print shown; /* without files while it is closed */
    int32_t page;
    bool sent; /* the terminal has that page */
} Gallery;

void gallery_init(Gallery *gallery, Shell *shell);
void gallery_free(Gallery *gallery);

/* Opens on what has arrived, or says that the terminal cannot show it. */
void gallery_catch_up(Gallery *gallery, Explorer *explorer);

static inline bool gallery_is_open(const Gallery *gallery) {
    return gallery->shown.files.count > 0;
}

/* A whole frame. */
void gallery_draw(Gallery *gallery, const Terminal *terminal);
void gallery_handle(Gallery *gallery, Terminal *terminal, int key);
void gallery_close(Gallery *gallery, Terminal *terminal);
