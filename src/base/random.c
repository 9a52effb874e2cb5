#include "base/random.h"

#include "base/memory.h"

#include <math.h>

/* Kinderman and Monahan's ratio of uniforms, with the squeezes that mostly spare the logarithm. */
double random_normal(Random *random) {
    for (;;) {
        const double u = 1 - random_unit(random);
        const double x = 1.7155277699214135 * (random_unit(random) - 0.5) / u;
        if (x * x <= 5 - 5.136101666750966 * u)
            return x;
        if (x * x < 1.036961042583566 / u + 1.4 && x * x <= -4 * log(u))
            return x;
    }
}

void random_shuffle(Random *random, int32_t *items, int32_t count) {
    for (int32_t i = count - 1; i > 0; i--) {
        const int32_t j = random_below(random, i + 1);
        SWAP(int32_t, items[i], items[j]);
    }
}
