#include "graph/demand.h"

const char *site_kind_name(SiteKind kind) {
    static const char *const names[] = {"sink", "source", "facility"};
    return names[kind];
}

int32_t demand_count(const Demand *demand, SiteKind kind) {
    int32_t count = 0;
    for (int32_t i = 0; i < demand->sites.count; i++)
        count += demand->sites.items[i].kind == kind;
    return count;
}

int32_t demand_remove(Demand *demand, SiteKind kind, int32_t node) {
    const int32_t before = demand->sites.count;
    demand->sites.count = 0;
    for (int32_t i = 0; i < before; i++) {
        const Site site = demand->sites.items[i];
        if (site.kind != kind || (node >= 0 && site.node != node))
            demand->sites.items[demand->sites.count++] = site;
    }
    return before - demand->sites.count;
}

static bool starts_at_origin(const Demand *demand, const Tariff *curve) {
    return demand->points.items[curve->first].flow > 0;
}

int32_t tariff_line_count(const Demand *demand, const Tariff *tariff) {
    return tariff->count ? tariff->count - 1 + starts_at_origin(demand, tariff) : 1;
}

Tariff tariff_line(const Demand *demand, const Tariff *tariff, int32_t index) {
    if (!tariff->count)
        return *tariff;
    const TariffPoint *points = demand->points.items + tariff->first;
    const int32_t end = index + !starts_at_origin(demand, tariff);
    const TariffPoint from = end ? points[end - 1] : (TariffPoint){0, 0}, to = points[end];
    const double slope = (to.cost - from.cost) / (to.flow - from.flow);
    return (Tariff){.fixed = MAX(from.cost - slope * from.flow, 0), .per_unit = slope};
}

static void renumber_offers(Demand *demand, const int32_t *number) {
    int32_t count = 0;
    for (int32_t i = 0; i < demand->offers.count; i++) {
        const TypeOffer offer = demand->offers.items[i];
        if (number[offer.u] >= 0 && number[offer.v] >= 0)
            demand->offers.items[count++] =
                (TypeOffer){offer.type, number[offer.u], number[offer.v]};
    }
    demand->offers.count = count;
}

void demand_renumber(Demand *demand, const int32_t *number) {
    int32_t count = 0;
    for (int32_t i = 0; i < demand->sites.count; i++) {
        Site site = demand->sites.items[i];
        site.node = number[site.node];
        if (site.node >= 0)
            demand->sites.items[count++] = site;
    }
    demand->sites.count = count;
    renumber_offers(demand, number);
}

Demand demand_clone(const Demand *demand) {
    Demand clone = {.pipe_names = names_clone(&demand->pipe_names),
                    .tariff_names = names_clone(&demand->tariff_names),
                    .limited_names = names_clone(&demand->limited_names),
                    .direct = demand->direct,
                    .capacities_ignored = demand->capacities_ignored};
    LIST_ASSIGN(clone.sites, demand->sites);
    LIST_ASSIGN(clone.pipes, demand->pipes);
    LIST_ASSIGN(clone.tariffs, demand->tariffs);
    LIST_ASSIGN(clone.points, demand->points);
    LIST_ASSIGN(clone.offers, demand->offers);
    return clone;
}

void demand_free(Demand *demand) {
    LIST_FREE(demand->sites);
    LIST_FREE(demand->pipes);
    names_free(&demand->pipe_names);
    LIST_FREE(demand->tariffs);
    names_free(&demand->tariff_names);
    LIST_FREE(demand->points);
    names_free(&demand->limited_names);
    LIST_FREE(demand->offers);
}
