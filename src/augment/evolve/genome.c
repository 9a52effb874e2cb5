#include "augment/evolve/genome.h"

#include <math.h>

static int32_t gene_at(const Ints *genome, int32_t place) {
    return place < genome->count ? genome->items[place] : INT32_MAX;
}

void genome_cross(const Ints *first, const Ints *second, double share, Random *random,
                  Ints *child) {
    child->count = 0;
    for (int32_t i = 0, j = 0; i < first->count || j < second->count;) {
        const int32_t one = gene_at(first, i), two = gene_at(second, j);
        if (one == two || (random_unit(random) < share) == (one < two))
            PUSH(*child, MIN(one, two));
        i += one <= two;
        j += two <= one;
    }
}

/* The genes that are passed over until one flips are geometrically distributed. */
static int32_t next_flip(int32_t from, int32_t length, double probability, Random *random) {
    if (probability <= 0 || probability >= 1)
        return probability <= 0 ? length : from;
    return (int32_t)fmin(from + log1p(-random_unit(random)) / log1p(-probability), length);
}

void genome_flip(const Ints *genome, int32_t length, double probability, Random *random,
                 Ints *flipped) {
    flipped->count = 0;
    for (int32_t place = 0, gene = 0;; gene++) {
        gene = next_flip(gene, length, probability, random);
        while (gene_at(genome, place) < gene)
            PUSH(*flipped, genome->items[place++]);
        if (gene >= length)
            return;
        if (gene_at(genome, place) == gene)
            place++;
        else
            PUSH(*flipped, gene);
    }
}

void genome_add(Ints *genome, const Ints *genes) {
    int32_t old = genome->count, added = genes->count;
    LIST_APPEND(*genome, genes->items, genes->count);
    for (int32_t at = genome->count - 1; added > 0; at--)
        genome->items[at] = old > 0 && genome->items[old - 1] > genes->items[added - 1]
                                ? genome->items[--old]
                                : genes->items[--added];
}

uint64_t genome_hash(const Ints *genome) {
    uint64_t hash = 0;
    for (int32_t i = 0; i < genome->count; i++)
        hash += scramble((uint64_t)genome->items[i] + 1);
    return hash;
}

bool genome_equals(const Ints *one, const Ints *other) {
    return one->count == other->count &&
           (!one->count ||
            memcmp(one->items, other->items, (size_t)one->count * sizeof *one->items) == 0);
}
