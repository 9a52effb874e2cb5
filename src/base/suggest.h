/* Finds the near miss: offer every known word, then ask for the hint. */
#pragma once

#include <stdint.h>

typedef struct {
    const char *typed;
    int32_t distance;
    char hint[128]; /* "; did you mean 'x'?", or "" while nothing is close */
} Suggestion;

Suggestion suggestion_for(const char *typed);
void suggestion_offer(Suggestion *suggestion, const char *word);
