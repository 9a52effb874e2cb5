#include "formats/native_demand.h"

#include "base/suggest.h"
#include "base/words.h"

/* Break points on one line can seem to bend upward by this much, through rounding. */
static const double SLOPE_ROUNDING = 1e-12;

static bool is_type(const Demand *demand, const char *name) {
    return names_find(&demand->pipe_names, name) >= 0 ||
           names_find(&demand->tariff_names, name) >= 0;
}

static bool add_tariff(Demand *demand, const char *name, Tariff tariff, Error *error) {
    if (is_type(demand, name))
        return FAIL(error, "'%.60s' is given twice as a pipe, trunk or curve", name);
    names_intern(&demand->tariff_names, name);
    PUSH(demand->tariffs, tariff);
    return true;
}

bool read_trunk_words(Draft *draft, char *const *word, Error *error) {
    Tariff trunk = {0};
    return read_amount(word[1], "fixed cost", &trunk.fixed, error) &&
           read_amount(word[2], "cost per unit", &trunk.per_unit, error) &&
           add_tariff(&draft->network.demand, word[0], trunk, error);
}

static bool check_curve(const Demand *demand, const Tariff *curve, Error *error) {
    const TariffPoint *points = demand->points.items + curve->first;
    for (int32_t i = 1; i < curve->count; i++) {
        if (points[i].flow <= points[i - 1].flow)
            return FAIL(error, "the flows must rise, but %s follows %s",
                        readable(points[i].flow).text, readable(points[i - 1].flow).text);
        if (points[i].cost < points[i - 1].cost)
            return FAIL(error, "the cost falls from %s to %s", readable(points[i - 1].cost).text,
                        readable(points[i].cost).text);
    }
    const int32_t lines = tariff_line_count(demand, curve);
    double steepest = COST_LIMIT;
    for (int32_t i = 0; i < lines; i++) {
        const double slope = tariff_line(demand, curve, i).per_unit;
        if (slope > steepest * (1 + SLOPE_ROUNDING))
            return FAIL(error, "the curve %s on the way to flow %s: a unit there costs %s, over %s",
                        i ? "is not concave" : "is too steep",
                        readable(points[curve->count - lines + i].flow).text, readable(slope).text,
                        readable(steepest).text);
        steepest = slope;
    }
    return lines > 0 || FAIL(error, "the curve needs a break point at a flow above 0");
}

bool read_curve_words(Draft *draft, char *const *word, int32_t count, Error *error) {
    Demand *demand = &draft->network.demand;
    const Tariff curve = {.first = demand->points.count, .count = count / 2};
    if (count % 2 == 0)
        return FAIL(error, "the last break point has a flow and no cost");
    for (int32_t at = 1; at < count; at += 2) {
        TariffPoint point;
        if (!read_amount(word[at], "flow", &point.flow, error) ||
            !read_amount(word[at + 1], "cost", &point.cost, error))
            return false;
        PUSH(demand->points, point);
    }
    return check_curve(demand, &curve, error) && add_tariff(demand, word[0], curve, error);
}

static bool refuse_type(const Demand *demand, const char *name, Error *error) {
    Suggestion suggestion = suggestion_for(name);
    for (int32_t i = 0; i < demand->pipes.count; i++)
        suggestion_offer(&suggestion, names_at(&demand->pipe_names, i));
    for (int32_t i = 0; i < demand->tariffs.count; i++)
        suggestion_offer(&suggestion, names_at(&demand->tariff_names, i));
    return FAIL(error, "no pipe, trunk or curve '%.60s' comes before this line%s", name,
                suggestion.hint);
}

bool read_offer_words(Draft *draft, char *const *word, int32_t count, Error *error) {
    Demand *demand = &draft->network.demand;
    if (!is_type(demand, word[0]))
        return refuse_type(demand, word[0], error);
    TypeOffer offer = {names_intern(&demand->limited_names, word[0]), 0, 0};
    if (count < 3)
        return count == 1 || FAIL(error, "an offer names both ends of a link");
    if (!network_find(&draft->network, word[1], &offer.u, error) ||
        !network_find(&draft->network, word[2], &offer.v, error)) {
        error_prefix(error, "an offer comes after its link: ");
        return false;
    }
    PUSH(demand->offers, offer);
    return offer.u != offer.v || FAIL(error, "a link needs two different nodes");
}

/* The second of two choices turns the flag on. */
static bool read_flag(const char *word, const char *choices, bool *flag, Error *error) {
    *flag = choice_index(choices, word) == 1;
    return choice_index(choices, word) >= 0 ||
           FAIL(error, "expected %s, not '%.60s'", choices, word);
}

bool read_routes_words(Draft *draft, char *const *word, Error *error) {
    return read_flag(word[0], "any|direct", &draft->network.demand.direct, error);
}

bool read_capacities_words(Draft *draft, char *const *word, Error *error) {
    return read_flag(word[0], "on|off", &draft->network.demand.capacities_ignored, error);
}

static void add_word(Text *out, const char *before, const char *word) {
    text_add(out, "%s ", before);
    text_add_word(out, word);
}

static void write_tariff(const Demand *demand, int32_t number, Text *out) {
    const Tariff *tariff = &demand->tariffs.items[number];
    add_word(out, tariff->count ? "curve" : "trunk", names_at(&demand->tariff_names, number));
    if (!tariff->count)
        text_add(out, " %s %s", lossless(tariff->fixed).text, lossless(tariff->per_unit).text);
    for (int32_t i = 0; i < tariff->count; i++) {
        const TariffPoint point = demand->points.items[tariff->first + i];
        text_add(out, " %s %s", lossless(point.flow).text, lossless(point.cost).text);
    }
    text_add(out, "\n");
}

/* A type whose links have all been removed is written alone, or it would be on offer everywhere. */
static void write_offers(const Network *network, int32_t type, Text *out) {
    const Demand *demand = &network->demand;
    const size_t start = out->length;
    for (int32_t i = 0; i < demand->offers.count; i++) {
        const TypeOffer offer = demand->offers.items[i];
        if (offer.type != type)
            continue;
        add_word(out, "offer", names_at(&demand->limited_names, type));
        add_word(out, "", node_name(network, offer.u));
        add_word(out, "", node_name(network, offer.v));
        text_add(out, "\n");
    }
    if (out->length == start) {
        add_word(out, "offer", names_at(&demand->limited_names, type));
        text_add(out, "\n");
    }
}

void native_write_demand(const Network *network, Text *out) {
    const Demand *demand = &network->demand;
    for (int32_t i = 0; i < demand->tariffs.count; i++)
        write_tariff(demand, i, out);
    for (int32_t type = 0; type < demand->limited_names.offsets.count; type++)
        write_offers(network, type, out);
    if (demand->direct)
        text_add(out, "routes direct\n");
    if (demand->capacities_ignored)
        text_add(out, "capacities off\n");
}
