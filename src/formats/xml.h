/* XML through expat. Nothing outside the file is read, and no entity is declared. */
#pragma once

#include "formats/draft.h"

/* Names come without their prefix. The draft's line is the tag's. */
typedef struct {
    bool (*open)(void *context, const char *name, const char *const *attributes, Error *error);

    /* `text` is what the element holds before its first child. */
    bool (*close)(void *context, const char *name, const char *text, Error *error);
} XmlHandlers;

bool xml_read(const char *text, const XmlHandlers *handlers, void *context, Draft *draft,
              Error *error);

/* "" if it is absent. */
const char *xml_attribute(const char *const *attributes, const char *name);

/* The name of the first element, with what follows it; NULL if the text is not XML. */
const char *xml_root(const char *text);
