/* HTML's character references, which GML, DOT and Pajek borrow. */
#pragma once

#include "base/text.h"

/* Adds the bytes with such as &amp; &ouml; and &#246; replaced. Any other "&" stands for itself. */
void add_without_entities(Text *text, const char *bytes, size_t length);
