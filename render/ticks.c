#include "render/ticks.h"

#include <math.h>
#include <stdio.h>

Ticks ticks_over(double low, double high, double wanted, double least_step) {
    static const double SLACK = 1e-6; /* of a step: rounding must not add a tick */
    if (high - low <= 1e-9 * fabs(high)) {
        const double margin = high > 0 ? high / 20 : 1;
        low = low > 0 ? low - margin : low;
        high += margin;
    }
    const double rough = fmax((high - low) / fmax(wanted, 2), fmax(least_step, 1e-300));
    const double power = pow(10, floor(log10(rough))), digit = rough / power;
    const double step = power * (digit < 1.5 ? 1 : digit < 3.2 ? 2 : digit < 7.1 ? 5 : 10);
    const double first = floor(low / step + SLACK);
    return (Ticks){first * step, step, (int32_t)fmax(ceil(high / step - SLACK) - first, 1)};
}

Digits tick_label(Ticks ticks, int32_t index) {
    const double value = tick_value(ticks, index), last = tick_value(ticks, ticks.count);
    Digits plain, grouped = {""};
    if (last >= 1e12 || ticks.step < 1e-6) {
        snprintf(plain.text, sizeof plain.text, "%.12g", value);
        return plain;
    }
    const int decimals = (int)fmax(0, -floor(log10(ticks.step) + 1e-9));
    snprintf(plain.text, sizeof plain.text, "%.*f", decimals, value);
    const size_t whole = strcspn(plain.text, ".");
    for (size_t from = 0, to = 0; plain.text[from]; from++) {
        if (from > 0 && from < whole && (whole - from) % 3 == 0 && plain.text[from - 1] != '-')
            grouped.text[to++] = ',';
        grouped.text[to++] = plain.text[from];
    }
    return grouped;
}
