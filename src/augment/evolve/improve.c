/* Local improvement. A link that is needed stays needed as others go, so only those that are
 * redundant at the start are tried. */
#include "augment/evolve/breeder.h"

static void drop_if_redundant(Coverage *child, int32_t link) {
    if (!coverage_needs(child, link))
        coverage_remove(child, link);
}

void improve_in_order(Breeder *breeder) {
    Coverage *child = &breeder->child;
    int32_t *loose = breeder->pool.items, count = 0;
    for (int32_t i = 0; i < child->chosen.count && !stop_due_at(breeder->cutoff, i); i++) {
        const int32_t link = child->chosen.items[i];
        if (coverage_needs(child, link))
            continue;
        int32_t at = count++;
        for (; at > 0 && loose[at - 1] > link; at--)
            loose[at] = loose[at - 1];
        loose[at] = link;
    }
    while (count > 0 && !stop_due_at(breeder->cutoff, count))
        drop_if_redundant(child, loose[--count]);
}

void improve_by_tournament(Breeder *breeder, int32_t group) {
    Coverage *child = &breeder->child;
    int32_t *untried = breeder->pool.items, count = child->chosen.count, loose = 0;
    for (int32_t i = 0; i < count; i++) {
        if (stop_due_at(breeder->cutoff, i))
            return;
        untried[i] = child->chosen.items[i];
        breeder->marked[untried[i]] = !coverage_needs(child, untried[i]);
        loose += breeder->marked[untried[i]];
    }
    while (loose > 0 && !stop_due_at(breeder->cutoff, count)) {
        int32_t winner = random_below(&breeder->random, count);
        for (int32_t drawn = 1; drawn < group; drawn++) {
            const int32_t rival = random_below(&breeder->random, count);
            winner = untried[rival] > untried[winner] ? rival : winner;
        }
        const int32_t link = untried[winner];
        untried[winner] = untried[--count];
        if (breeder->marked[link]) {
            breeder->marked[link] = false;
            loose--;
            drop_if_redundant(child, link);
        }
    }
}
