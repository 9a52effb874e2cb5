#include "base/utf8.h"
#include "formats/write/plan.h"
#include "formats/write/writers.h"

/* GML is ASCII; all else is a character reference. */
static void add_label(Text *out, const char *name) {
    text_add(out, "    label \"");
    while (*name) {
        const int32_t character = utf8_next(&name);
        if (character == '&' || character == '"')
            text_add(out, character == '&' ? "&amp;" : "&quot;");
        else if (character < ' ' || character > '~')
            text_add(out, "&#%d;", character == UTF8_INVALID ? 0xFFFD : character);
        else
            utf8_add(out, character);
    }
    text_add(out, "\"\n");
}

/* A real needs its point, even before an exponent. */
static void add_real(Text *out, const char *before, const char *key, double value) {
    const Digits digits = lossless(value);
    const int whole = (int)strcspn(digits.text, ".e");
    text_add(out, "%s%s %.*s%s%s\n", before, key, whole, digits.text,
             digits.text[whole] == '.' ? "" : ".0", digits.text + whole);
}

/* Programs that compute read the plain keys, and those that draw read `graphics`. */
static void add_node(Text *out, const Plan *plan, int32_t node) {
    const Point point = plan->network->points.items[node];
    text_add(out, "  node [\n    id %d\n", node);
    add_label(out, node_name(plan->network, node));
    if (plan->axes[0]) {
        add_real(out, "    ", plan->axes[0], point.x);
        add_real(out, "    ", plan->axes[1], point.y);
        add_real(out, "    graphics [\n      ", "x", point.x);
        add_real(out, "      ", "y", point.y);
        text_add(out, "    ]\n");
    }
    text_add(out, "  ]\n");
}

bool gml_write(const Network *network, const Solution *solution, Text *out, Error *error) {
    (void)error;
    Plan plan = plan_new(network, solution);
    text_add(out, "graph [\n  directed 0\n%s", plan.parallel ? "  multigraph 1\n" : "");
    for (int32_t node = 0; node < network->node_count; node++)
        add_node(out, &plan, node);
    for (int32_t i = 0; i < plan.links.count; i++) {
        const Link *link = &plan.links.items[i];
        text_add(out, "  edge [\n    source %d\n    target %d\n", link->u, link->v);
        add_real(out, "    ", "cost", link->cost);
        add_real(out, "    ", "length", link->length);
        text_add(out, "    status \"%s\"\n    added %d\n  ]\n", plan_status(&plan, i),
                 plan_adds(&plan, i));
    }
    text_add(out, "]\n");
    plan_free(&plan);
    return true;
}
