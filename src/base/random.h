/* SplitMix64 (Steele, Lea and Flood): the same numbers from a seed on every platform. */
#pragma once

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* A bijection that scatters the bits; also serves as a hash. */
static inline uint64_t scramble(uint64_t bits) {
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

static inline uint64_t random_bits(Random *random) {
    return scramble(random->state += 0x9E3779B97F4A7C15U);
}

/* Uniform in [0, limit), with a bias below limit / 2^32. */
static inline int32_t random_below(Random *random, int32_t limit) {
    return (int32_t)((random_bits(random) >> 32) * (uint64_t)limit >> 32);
}

/* Uniform in [0, 1). */
static inline double random_unit(Random *random) {
    return (double)(int64_t)(random_bits(random) >> 11) * 0x1p-53;
}

/* The least of `group` draws below `limit`: a tournament on a sorted list. */
static inline int32_t random_tournament(Random *random, int32_t limit, int32_t group) {
    int32_t winner = random_below(random, limit);
    while (--group > 0) {
        const int32_t rival = random_below(random, limit);
        winner = rival < winner ? rival : winner;
    }
    return winner;
}

double random_normal(Random *random);
void random_shuffle(Random *random, int32_t *items, int32_t count);
