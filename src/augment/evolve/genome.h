/* The binary encoding: a gene for each link. A genome is stored as the rising list of its genes
 * that are 1, so an operator takes time for those and not for the whole length. */
#pragma once

#include "base/list.h"
#include "base/random.h"

/* Uniform crossover: each gene is the first parent's with probability `share`. */
void genome_cross(const Ints *first, const Ints *second, double share, Random *random, Ints *child);

/* Flips each of `length` genes with the probability. From an empty genome it draws a random one. */
void genome_flip(const Ints *genome, int32_t length, double probability, Random *random,
                 Ints *flipped);

/* Sets the genes of another genome, which must all be 0 in this one. */
void genome_add(Ints *genome, const Ints *genes);

uint64_t genome_hash(const Ints *genome);
bool genome_equals(const Ints *one, const Ints *other);
