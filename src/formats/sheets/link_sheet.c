#include "formats/sheets/link_sheet.h"

#include "base/utf8.h"
#include "formats/sheets/numbers.h"
#include "formats/sheets/status.h"

#include <math.h>

typedef struct {
    NumberColumn cost, length;
    int32_t unpriced, first_unpriced_line; /* of the links that are for sale */
} Amounts;

static bool holds_no_number(const Table *links, int32_t column) {
    for (int32_t row = 0; row < links->lines.count; row++)
        if (is_written_number(table_at(links, row, column)))
            return false;
    return true;
}

/* Where no column holds the costs, those that the user may have meant. */
static void mention_near_costs(const Table *links) {
    Draft *draft = links->draft;
    for (int32_t column = 0; column < links->columns.count; column++)
        if (is_cost_rate(column_name(links, column))) {
            text_add(&draft->warnings, "'");
            utf8_add_printable(&draft->warnings, column_name(links, column));
            text_add(&draft->warnings,
                     "' is a rate and is not used; a link needs its whole cost\n");
            return;
        }
    const int32_t label =
        MAX(names_find(&links->names, "label"), names_find(&links->names, "drawn label"));
    if (label >= 0 && !draft->measured && !holds_no_number(links, label))
        text_add(&draft->notes, "Links are labelled with numbers; cost=\"%s\" takes those.\n",
                 column_name(links, label));
}

/* A weight stands in for whichever of the two has no column of its own. */
static bool find_amounts(const Table *links, Amounts *amounts, Error *error) {
    Draft *draft = links->draft;
    int32_t cost = -1, length = -1, weight = -1;
    if (!table_find(links, ROLE_COST, &cost, error) ||
        !table_find(links, ROLE_LENGTH, &length, error))
        return false;
    const bool chosen = table_named(links, ROLE_COST) >= 0 || draft_ignores_lengths(draft);
    if (!chosen && (cost < 0 || length < 0) && !table_find(links, ROLE_WEIGHT, &weight, error))
        return false;
    /* Drawing tools give a link's caption such a name. */
    if (weight >= 0 && strcmp(links->columns.items[weight].key.text, "value") == 0 &&
        holds_no_number(links, weight))
        weight = -1;
    draft->measured = length >= 0;
    cost = cost < 0 ? weight : cost;
    length = length < 0 ? weight : length;
    if (cost < 0 && !chosen)
        mention_near_costs(links);
    *amounts = (Amounts){.cost = {.table = links, .column = cost, .what = "cost"},
                         .length = {.table = links, .column = length, .what = "length"}};
    if (cost >= 0)
        draft_take(draft, column_name(links, cost), NULL,
                   cost == length ? "costs and lengths" : "costs");
    if (length >= 0 && length != cost)
        draft_take(draft, column_name(links, length), NULL, "lengths");
    return true;
}

static bool read_cell(NumberColumn *numbers, int32_t row, double *amount, Error *error) {
    if (!column_number(numbers, row, amount, error))
        return false;
    const char *text = table_at(numbers->table, row, numbers->column);
    if (*amount < 0)
        return FAIL(error, "the %s %.60s is negative; %s=none ignores '%.40s'", numbers->what, text,
                    numbers->what, column_name(numbers->table, numbers->column));
    return isnan(*amount) || *amount <= COST_LIMIT ||
           FAIL(error, "the %s %.60s is beyond the limit of %g", numbers->what, text, COST_LIMIT);
}

/* A price left blank is filled in by the rules; one that says "n/a" may mean "cannot be built". */
static bool read_amounts(Amounts *amounts, int32_t row, bool for_sale, Link *link, Error *error) {
    const Table *links = amounts->cost.table;
    if (!read_cell(&amounts->cost, row, &link->cost, error))
        return false;
    link->length = link->cost;
    if (amounts->length.column != amounts->cost.column &&
        !read_cell(&amounts->length, row, &link->length, error))
        return false;
    if (!for_sale || !isnan(link->cost) || (amounts->cost.column < 0 && !isnan(link->length)))
        return true;
    const char *text = table_at(links, row, amounts->cost.column);
    if (!amounts->unpriced++)
        amounts->first_unpriced_line = links->lines.items[row];
    return !*text || FAIL(error, "the cost '%.60s' of a link to build is not a number", text);
}

static void warn_of_unpriced(Draft *draft, const Amounts *amounts) {
    if (amounts->unpriced)
        text_add(&draft->warnings,
                 "no cost for %d link%s to build, from line %d on: taken as the length, "
                 "the distance or 1%s\n",
                 amounts->unpriced, plural(amounts->unpriced), amounts->first_unpriced_line,
                 amounts->cost.column < 0 ? "; cost= names a column" : "");
}

static bool add_links(const Table *links, const Ends *ends, const bool *is_candidate,
                      Error *error) {
    Draft *draft = links->draft;
    const bool all_for_sale = draft->offered || option_is(draft->options->existing, "mst");
    bool some_candidate = false;
    for (int32_t row = 0; row < links->lines.count; row++) {
        draft->network.directed |= ends[row].one_way;
        some_candidate |= is_candidate[row];
    }
    Amounts amounts;
    if (!find_amounts(links, &amounts, error))
        return false;
    for (int32_t row = 0; row < links->lines.count; row++) {
        Link link = {ends[row].u, ends[row].v, NAN, NAN};
        if (!read_amounts(&amounts, row, some_candidate ? is_candidate[row] : all_for_sale, &link,
                          error) ||
            !(is_candidate[row] ? draft_link(draft, &draft->network.candidates, link, error)
                                : draft_edge(draft, link, ends[row].one_way, error)))
            return table_fail_at(links, row);
    }
    if (links->numbered || amounts.cost.column >= 0)
        warn_of_unpriced(draft, &amounts);
    return true;
}

bool read_link_sheet(const Table *links, const Ends *ends, Error *error) {
    bool *is_candidate = NEW(bool, links->lines.count);
    const bool read =
        read_statuses(links, is_candidate, error) && add_links(links, ends, is_candidate, error);
    free(is_candidate);
    return read;
}
