/* OR-Library's facility location files: the counts of facilities and customers; each facility's
 * capacity and opening cost; each customer's demand, and the cost of serving all of it from each
 * facility. Line ends mean nothing. As in the paper's reduction, serving becomes a link that costs
 * nothing to build, and whose length is the cost for one unit of demand. */
#include "formats/format.h"

#include <math.h>
#include <stdio.h>
#include <strings.h>

static const char SPACES[] = " \t\n";

/* The largest published files have this word where the user is to choose a number. */
static const char ANY_CAPACITY[] = "capacity";

typedef struct {
    const char *rest;
    int32_t line;
    char word[64];
} Scanner;

static bool next_word(Scanner *scanner) {
    const char *start = scanner->rest + strspn(scanner->rest, SPACES);
    for (const char *at = scanner->rest; *start && at < start; at++)
        scanner->line += *at == '\n';
    const size_t length = strcspn(start, SPACES), kept = MIN(length, sizeof scanner->word - 1);
    memcpy(scanner->word, start, kept);
    scanner->word[kept] = '\0';
    if (kept < length) /* too long for a number, and it must not pass for one */
        scanner->word[kept - 1] = '~';
    scanner->rest = start + length;
    return length > 0;
}

static bool next_count(Scanner *scanner, int32_t *count) {
    double number = 0;
    if (!next_word(scanner) || !parse_number(scanner->word, &number) || number < 1 ||
        number > NODE_LIMIT || number != floor(number))
        return false;
    *count = (int32_t)number;
    return true;
}

/* Its first lines are pairs of numbers, like those of an edge list. What tells them apart is a
 * demand alone on the line after the facilities, or else the exact count of numbers, in lines of
 * which some are too long for an edge. */
static bool is_orlib(const char *text) {
    Scanner scanner = {text, 1, ""};
    int32_t facilities = 0, customers = 0, on_line = 0;
    if (!next_count(&scanner, &facilities) || !next_count(&scanner, &customers))
        return false;
    const int64_t head = 2 * (int64_t)facilities;
    int64_t count = 0;
    bool has_long_line = false;
    double number = 0;
    for (int32_t line = scanner.line; next_word(&scanner); line = scanner.line, count++) {
        const bool starts_line = scanner.line > line;
        if (count <= head && starts_line != (count % 2 == 0))
            return false;
        if (count == head + 1 && starts_line)
            return true;
        if (!parse_number(scanner.word, &number) && strcasecmp(scanner.word, ANY_CAPACITY) != 0)
            return false;
        on_line = starts_line ? 1 : on_line + 1;
        has_long_line |= on_line > 3;
    }
    return has_long_line && count == head + (int64_t)customers * (facilities + 1);
}

static bool next_amount(Scanner *scanner, const char *what, double *amount, Error *error) {
    if (!next_word(scanner))
        return FAIL(error, "the file ends before the %s", what);
    *amount = INFINITY;
    return (strcmp(what, "capacity") == 0 && strcasecmp(scanner->word, ANY_CAPACITY) == 0) ||
           read_amount(scanner->word, what, amount, error);
}

static bool add_site(Draft *draft, char letter, int32_t number, Site site, Error *error) {
    char name[16];
    snprintf(name, sizeof name, "%c%d", letter, number);
    const bool added = draft_node(draft, name, &site.node, error);
    PUSH(draft->network.demand.sites, site);
    return added;
}

static bool read_facility(Scanner *scanner, Draft *draft, int32_t number, Error *error) {
    Site site = {.kind = SITE_FACILITY};
    return next_amount(scanner, "capacity", &site.capacity, error) &&
           next_amount(scanner, "opening cost", &site.amount, error) &&
           add_site(draft, 'F', number, site, error);
}

static bool read_customer(Scanner *scanner, Draft *draft, int32_t number, int32_t facilities,
                          Error *error) {
    Site site = {.kind = SITE_SOURCE, .capacity = INFINITY};
    bool read = next_amount(scanner, "demand", &site.amount, error) &&
                add_site(draft, 'C', number, site, error);
    for (int32_t facility = 0; read && facility < facilities; facility++) {
        Link link = {facility, draft->network.node_count - 1, 0, 0};
        read = next_amount(scanner, "cost of serving", &link.cost, error);
        /* Without demand there is no cost for a unit, so the link keeps the whole. */
        if (link.cost / site.amount <= COST_LIMIT)
            link = (Link){link.u, link.v, 0, link.cost / site.amount};
        read = read && draft_link(draft, &draft->network.candidates, link, error);
    }
    return read;
}

static bool read_sites(Scanner *scanner, Draft *draft, Error *error) {
    int32_t facilities = 0, customers = 0;
    if (!next_count(scanner, &facilities) || !next_count(scanner, &customers))
        return FAIL(error, "expected the counts of facilities and customers, not '%.40s'",
                    scanner->word);
    for (int32_t number = 1; number <= facilities; number++)
        if (!read_facility(scanner, draft, number, error)) {
            error_prefix(error, "facility %d of %d: ", number, facilities);
            return false;
        }
    for (int32_t number = 1; number <= customers; number++)
        if (!read_customer(scanner, draft, number, facilities, error)) {
            error_prefix(error, "customer %d of %d: ", number, customers);
            return false;
        }
    return !next_word(scanner) ||
           FAIL(error, "there is more after the last of %d customers: '%.40s'", customers,
                scanner->word);
}

// NOLINTNEXTLINE(readability-non-const-parameter): Format fixes the type
static bool read_orlib(char *text, Draft *draft, Error *error) {
    Scanner scanner = {text, 1, ""};
    const bool read = read_sites(&scanner, draft, error);
    draft->line = scanner.line;
    draft->network.demand.direct = draft->network.demand.capacities_ignored = true;
    text_add(&draft->notes,
             "Facilities F1… serve customers C1… directly; capacities count only with "
             "'design capacities=on'.\n");
    return read;
}

const Format orlib_format = {.name = "orlib",
                             .title = "an OR-Library facility location problem",
                             .extensions = "orlib",
                             .recognizes = is_orlib,
                             .read = read_orlib,
                             .free_form = true,
                             .resembles_edges = true};
