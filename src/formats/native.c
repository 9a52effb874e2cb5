#include "formats/native.h"

#include "base/suggest.h"
#include "formats/lines.h"
#include "formats/native_demand.h"

#include <math.h>
#include <stdio.h>

typedef struct {
    Draft *draft;
    char *const *word; /* those after the keyword */
    int32_t count;
    Links distances;
    uint64_t checksum; /* of the text before its `checksum` line */
    bool untouched;    /* the file is as it was saved */
} Reader;

static bool read_ends(Reader *reader, Link *link, Error *error) {
    *link = (Link){0, 0, NAN, NAN};
    return draft_node(reader->draft, reader->word[0], &link->u, error) &&
           draft_node(reader->draft, reader->word[1], &link->v, error);
}

static bool read_optional(const Reader *reader, int32_t at, const char *what, double *amount,
                          Error *error) {
    return at >= reader->count || read_amount(reader->word[at], what, amount, error);
}

static bool read_priced(Reader *reader, Links *links, Error *error) {
    Link link;
    return read_ends(reader, &link, error) && read_optional(reader, 2, "cost", &link.cost, error) &&
           read_optional(reader, 3, "length", &link.length, error) &&
           draft_link(reader->draft, links, link, error);
}

static bool read_edge(Reader *reader, Error *error) {
    Link edge;
    return read_ends(reader, &edge, error) &&
           read_optional(reader, 2, "length", &edge.length, error) &&
           draft_link(reader->draft, &reader->draft->network.edges, edge, error);
}

static bool read_spanning(Reader *reader, Error *error) {
    reader->draft->network.spanned = true;
    return read_priced(reader, &reader->draft->network.edges, error);
}

static bool read_candidate(Reader *reader, Error *error) {
    return read_priced(reader, &reader->draft->network.candidates, error);
}

static bool read_force(Reader *reader, Error *error) {
    return read_priced(reader, &reader->draft->network.forced, error);
}

static bool read_forbid(Reader *reader, Error *error) {
    return read_priced(reader, &reader->draft->network.forbidden, error);
}

static bool read_distance(Reader *reader, Error *error) {
    return read_priced(reader, &reader->distances, error);
}

static bool read_node(Reader *reader, Error *error) {
    int32_t node = 0;
    Point point;
    if (reader->count == 2)
        return FAIL(error, "node '%.60s' has one coordinate; it needs two or none",
                    reader->word[0]);
    return draft_node(reader->draft, reader->word[0], &node, error) &&
           (reader->count == 1 || (read_point(reader->word[1], reader->word[2], &point, error) &&
                                   draft_locate(reader->draft, node, point, error)));
}

static bool read_coordinates(Reader *reader, Error *error) {
    Network *network = &reader->draft->network;
    Suggestion suggestion = suggestion_for(reader->word[0]);
    Metric metric = METRIC_PLANAR;
    for (; metric < METRIC_COUNT && strcmp(metric_name(metric), reader->word[0]) != 0; metric++)
        suggestion_offer(&suggestion, metric_name(metric));
    if (metric == METRIC_COUNT)
        return FAIL(error, "unknown kind of coordinates '%.60s'%s", reader->word[0],
                    suggestion.hint);
    network->metric = metric;
    for (int32_t node = 0; node < network->node_count; node++)
        if (!isnan(network->points.items[node].x) &&
            !draft_locate(reader->draft, node, network->points.items[node], error))
            return false;
    return true;
}

static bool read_directed(Reader *reader, Error *error) {
    (void)error;
    reader->draft->network.directed = true;
    return true;
}

static bool read_choice(const char *word, const char *choices, int32_t *index, Error *error) {
    *index = choice_index(choices, word);
    return *index >= 0 || FAIL(error, "expected %s, not '%.60s'", choices, word);
}

static bool read_candidates(Reader *reader, Error *error) {
    int32_t choice = 0;
    const bool read = read_choice(reader->word[0], "listed|all", &choice, error);
    reader->draft->settled = true;
    reader->draft->network.all_pairs = choice == 1;
    return read;
}

static bool read_site(Reader *reader, SiteKind kind, const char *what, Error *error) {
    Site site = {kind, 0, 1, INFINITY};
    const bool read = draft_node(reader->draft, reader->word[0], &site.node, error) &&
                      read_optional(reader, 1, what, &site.amount, error) &&
                      read_optional(reader, 2, "capacity", &site.capacity, error);
    PUSH(reader->draft->network.demand.sites, site);
    if (!read)
        error_prefix(error, "%s '%.60s': ", site_kind_name(kind), reader->word[0]);
    return read;
}

static bool read_sink(Reader *reader, Error *error) {
    return read_site(reader, SITE_SINK, "", error);
}

static bool read_source(Reader *reader, Error *error) {
    return read_site(reader, SITE_SOURCE, "weight", error);
}

static bool read_facility(Reader *reader, Error *error) {
    return read_site(reader, SITE_FACILITY, "opening cost", error);
}

static bool read_pipe(Reader *reader, Error *error) {
    Demand *demand = &reader->draft->network.demand;
    if (names_intern(&demand->pipe_names, reader->word[0]) < demand->pipes.count ||
        names_find(&demand->tariff_names, reader->word[0]) >= 0)
        return FAIL(error, "pipe '%.60s' is given twice", reader->word[0]);
    PUSH(demand->pipes, (Pipe){0, 0});
    return read_amount(reader->word[1], "cost", &LAST(demand->pipes).cost, error) &&
           read_amount(reader->word[2], "capacity", &LAST(demand->pipes).capacity, error);
}

static bool read_trunk(Reader *reader, Error *error) {
    return read_trunk_words(reader->draft, reader->word, error);
}

static bool read_curve(Reader *reader, Error *error) {
    return read_curve_words(reader->draft, reader->word, reader->count, error);
}

static bool read_offer(Reader *reader, Error *error) {
    return read_offer_words(reader->draft, reader->word, reader->count, error);
}

static bool read_routes(Reader *reader, Error *error) {
    return read_routes_words(reader->draft, reader->word, error);
}

static bool read_capacities(Reader *reader, Error *error) {
    return read_capacities_words(reader->draft, reader->word, error);
}

static bool read_figure(const char *word, double *figure, Error *error) {
    return (parse_number(word, figure) && *figure >= 0) ||
           FAIL(error, "'%.60s' is not a number of 0 or more", word);
}

static bool read_solution(Reader *reader, Error *error) {
    Solution *solution = &reader->draft->solution;
    int32_t problem = 0;
    double seed = 0, evaluations = 0;
    if (reader->draft->solved)
        return FAIL(error, "the file already has a solution");
    reader->draft->solved = true;
    solution->bound = NAN;
    const bool read = read_choice(reader->word[0], "vertex|edge", &problem, error) &&
                      read_optional(reader, 2, "seed", &seed, error) &&
                      read_optional(reader, 3, "count of evaluations", &evaluations, error) &&
                      read_optional(reader, 4, "time", &solution->seconds, error) &&
                      (reader->count < 6 || read_figure(reader->word[5], &solution->bound, error));
    const char *algorithm = reader->count > 1 ? reader->word[1] : "given";
    if (strlen(algorithm) >= sizeof solution->algorithm)
        return FAIL(error, "the algorithm's name is over %zu bytes",
                    sizeof solution->algorithm - 1);
    snprintf(solution->algorithm, sizeof solution->algorithm, "%s", algorithm);
    solution->problem = (Problem)problem;
    solution->seed = read ? (int64_t)seed : 0;
    solution->evaluations = read ? (int64_t)evaluations : 0;
    return read;
}

static bool read_chosen(Reader *reader, Error *error) {
    return (reader->draft->solved || FAIL(error, "'chosen' needs a 'solution' line before it")) &&
           read_priced(reader, &reader->draft->solution.links, error);
}

static bool read_version(Reader *reader, Error *error) {
    double version = 0;
    if (strcmp(reader->word[0], "netaug") != 0 || !parse_number(reader->word[1], &version) ||
        version < 1)
        return FAIL(error, "expected 'format netaug %d'", NATIVE_VERSION);
    return version <= NATIVE_VERSION ||
           FAIL(error, "format version %s needs a newer netaug-tui; this one reads up to %d",
                readable(version).text, NATIVE_VERSION);
}

static bool read_checksum(Reader *reader, Error *error) {
    (void)error;
    reader->untouched = strtoull(reader->word[0], NULL, 16) == reader->checksum;
    return true;
}

typedef struct {
    const char *keyword, *usage;
    int32_t least, most;
    bool (*read)(Reader *reader, Error *error);
} Statement;

/* The first few tell this format from an edge list. */
enum { TELLING = 4 };
static const Statement statements[] = {
    {"edge", "U V [LENGTH]", 2, 3, read_edge},
    {"candidate", "U V [COST [LENGTH]]", 2, 4, read_candidate},
    {"node", "NAME [X Y]", 1, 3, read_node},
    {"format", "netaug VERSION", 2, 2, read_version},
    {"coordinates", "planar|geographic", 1, 1, read_coordinates},
    {"directed", "", 0, 0, read_directed},
    {"candidates", "listed|all", 1, 1, read_candidates},
    {"spanning", "U V COST LENGTH", 4, 4, read_spanning},
    {"distance", "U V DISTANCE", 3, 3, read_distance},
    {"force", "U V [COST [LENGTH]]", 2, 4, read_force},
    {"forbid", "U V", 2, 2, read_forbid},
    {"sink", "NODE", 1, 1, read_sink},
    {"source", "NODE [WEIGHT]", 1, 2, read_source},
    {"facility", "NODE OPENING_COST [CAPACITY]", 2, 3, read_facility},
    {"pipe", "NAME COST CAPACITY", 3, 3, read_pipe},
    {"trunk", "NAME FIXED_COST COST_PER_UNIT", 3, 3, read_trunk},
    {"curve", "NAME FLOW COST [FLOW COST ...]", 3, 1 + 2 * MOST_BREAK_POINTS, read_curve},
    {"offer", "NAME [U V]", 1, 3, read_offer},
    {"routes", "any|direct", 1, 1, read_routes},
    {"capacities", "on|off", 1, 1, read_capacities},
    {"solution", "PROBLEM [ALGORITHM SEED EVALUATIONS SECONDS [BOUND]]", 1, 6, read_solution},
    {"chosen", "U V [COST [LENGTH]]", 2, 4, read_chosen},
    {"checksum", "DIGITS", 1, 1, read_checksum},
};

static int32_t statement_index(const char *word, size_t length) {
    for (int32_t i = 0; i < COUNT_OF(statements); i++)
        if (strncmp(statements[i].keyword, word, length) == 0 && !statements[i].keyword[length])
            return i;
    return -1;
}

/* By a vote of the first lines, so that one mistyped keyword is reported as such. */
static bool is_native(const char *text) {
    int32_t lines = 0, keywords = 0, telling = 0;
    for (; *(text += strspn(text, " \t\n")) && (lines < 200 || keywords == lines);
         text += strcspn(text, "\n")) {
        if (*text == '#')
            continue;
        const int32_t index = statement_index(text, strcspn(text, " \t\n"));
        lines++;
        keywords += index >= 0;
        telling += index >= 0 && index < TELLING;
        if (telling && lines >= 200)
            break;
    }
    return telling > 0 && 2 * keywords >= lines;
}

static bool read_statement(Reader *reader, const Words *words, Error *error) {
    const char *keyword = words->items[0];
    const int32_t index = statement_index(keyword, strlen(keyword));
    if (index < 0) {
        Suggestion suggestion = suggestion_for(keyword);
        for (int32_t i = 0; i < COUNT_OF(statements); i++)
            suggestion_offer(&suggestion, statements[i].keyword);
        return FAIL(error, "unknown keyword '%.60s'%s", keyword, suggestion.hint);
    }
    const Statement *statement = &statements[index];
    reader->word = words->items + 1;
    reader->count = words->count - 1;
    reader->untouched = false;
    if (reader->count < statement->least || reader->count > statement->most)
        return FAIL(error, "too %s words: expected '%s%s%s'",
                    reader->count < statement->least ? "few" : "many", keyword,
                    *statement->usage ? " " : "", statement->usage);
    return statement->read(reader, error);
}

static bool fill_matrix(Network *network, const Links *distances, Error *error) {
    if (network->metric != METRIC_MATRIX)
        return !distances->count || FAIL(error, "'distance' lines need 'coordinates matrix'");
    const size_t pairs = matrix_index(MAX(network->node_count, 1), 0);
    KeyMap listed = {0};
    links_count_pairs(distances, &listed);
    const size_t given = listed.used;
    key_map_free(&listed);
    if (given != pairs)
        return FAIL(error, "'distance' lines give %zu of the %zu pairs of nodes", given, pairs);
    network->matrix = NEW(double, pairs);
    for (int32_t i = 0; i < distances->count; i++)
        network->matrix[matrix_index(distances->items[i].u, distances->items[i].v)] =
            distances->items[i].cost;
    return true;
}

static bool read_native(char *text, Draft *draft, Error *error) {
    const char *seal = strstr(text, "\nchecksum ");
    Reader reader = {.draft = draft,
                     .checksum = seal ? hash_bytes(text, (size_t)(seal + 1 - text)) : 0};
    Lines lines = lines_of(text);
    bool read = true;
    while (read && (read = lines_next_words(&lines, error)) && lines.words.count) {
        draft->line = lines.number;
        read = read_statement(&reader, &lines.words, error);
    }
    draft->line = read ? 0 : lines.number;
    read = read && fill_matrix(&draft->network, &reader.distances, error);
    if (draft->solved && !reader.untouched && !isnan(draft->solution.bound)) {
        draft->solution.bound = NAN;
        text_add(
            &draft->warnings,
            "the file was edited after it was saved, so its solution's bound is not trusted\n");
    }
    LIST_FREE(reader.distances);
    lines_free(&lines);
    return read;
}

const Format native_format = {.name = "native",
                              .title = "the native format",
                              .extensions = "txt|netaug",
                              .recognizes = is_native,
                              .read = read_native,
                              .write = native_write};
