#include "augment/evolve/generations.h"

#include "augment/evolve/genome.h"

Generations generations_new(int32_t capacity, int32_t length) {
    return (Generations){.members = NEW(Member, 2 * capacity),
                         .capacity = capacity,
                         .costs = NEW(double, capacity),
                         .frequency = NEW(int32_t, length)};
}

void generations_free(Generations *generations) {
    for (int32_t i = 0; i < 2 * generations->capacity; i++)
        LIST_FREE(generations->members[i].genome);
    free(generations->members);
    free(generations->costs);
    free(generations->frequency);
}

bool generations_admit(Generations *generations, const Ints *genome, double cost) {
    Member *members = generations->members;
    const int32_t count = generations->size + generations->waiting;
    const uint64_t hash = genome_hash(genome);
    for (int32_t i = 0; i < count; i++)
        if (members[i].hash == hash && genome_equals(&members[i].genome, genome))
            return false;
    LIST_ASSIGN(members[count].genome, *genome);
    members[count].hash = hash;
    members[count].cost = cost;
    generations->waiting++;
    return true;
}

static void count_genes(Generations *generations, const Member *member, int32_t sign) {
    for (int32_t i = 0; i < member->genome.count; i++)
        generations->frequency[member->genome.items[i]] += sign;
}

/* Moves the member at `from` into the sorted first `count`. Those that left keep their memory. */
static void insert(Member *members, int32_t count, int32_t from) {
    const Member member = members[from];
    members[from] = members[count];
    for (; count > 0 && members[count - 1].cost > member.cost; count--)
        members[count] = members[count - 1];
    members[count] = member;
}

void generations_advance(Generations *generations) {
    Member *members = generations->members;
    const int32_t staying = MIN(generations->size, generations->capacity - generations->waiting);
    for (int32_t i = staying; i < generations->size; i++)
        count_genes(generations, &members[i], -1);
    for (int32_t i = 0; i < generations->waiting; i++) {
        count_genes(generations, &members[generations->size + i], 1);
        insert(members, staying + i, generations->size + i);
    }
    generations->size = staying + generations->waiting;
    generations->waiting = 0;
    for (int32_t i = 0; i < generations->size; i++)
        generations->costs[i] = members[i].cost;
}
