#include "experiment/summary.h"

#include "base/utf8.h"

#include <math.h>

/* Numbers things by a key, in order of arrival. */
typedef struct {
    Names keys;
    Ints numbers;
} Classes;

static void classify(Classes *classes, const char *format, ...) PRINTF_LIKE(2);

static void classify(Classes *classes, const char *format, ...) {
    Text key = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_arguments(&key, format, arguments);
    va_end(arguments);
    PUSH(classes->numbers, names_intern(&classes->keys, key.bytes));
    text_free(&key);
}

/* Ends the classes. */
static Groups groups_of(Classes *classes, int32_t *count) {
    *count = classes->keys.offsets.count;
    const Groups groups = groups_new(classes->numbers.items, classes->numbers.count, *count);
    names_free(&classes->keys);
    LIST_FREE(classes->numbers);
    return groups;
}

static Trials members(const Trials *trials, const Groups *groups, int32_t group) {
    Trials some = {0};
    for (int32_t i = 0; i < group_size(groups, group); i++)
        PUSH(some, trials->items[group_items(groups, group)[i]]);
    return some;
}

/* What each name stood for when it was first given. */
typedef struct {
    Names names;
    LIST(uint64_t) meanings;
} Naming;

/* A file before and after an edit, or a preset before and after a change, go by one name. The later
 * meaning gets a mark. */
static const char *label(Summary *summary, Naming *naming, const char *name, const char *options,
                         const char *meaning) {
    const uint64_t hash = hash_bytes(meaning, strlen(meaning));
    Text text = {0};
    utf8_add_printable(&text, name);
    text_add(&text, "%s", *options ? " " : "");
    utf8_add_printable(&text, options);
    const int32_t number = names_intern(&naming->names, text.bytes);
    if (number == naming->meanings.count)
        PUSH(naming->meanings, hash);
    if (naming->meanings.items[number] != hash)
        text_add(&text, " (%06x)", (unsigned)(hash >> 40));
    PUSH(summary->labels, text.bytes);
    return text.bytes;
}

static void naming_free(Naming *naming) {
    names_free(&naming->names);
    LIST_FREE(naming->meanings);
}

static Row describe_instance(const Trials *trials) {
    const Sizes unknown = {NAN, NAN, NAN};
    Row row = {trials->items[0]->instance,
               trials->items[0]->problem,
               unknown,
               unknown,
               .best = INFINITY,
               .bound = NAN,
               .infeasible = strcmp(trials->items[0]->status, status_name(STATUS_INFEASIBLE)) == 0};
    for (int32_t i = 0; i < trials->count; i++) {
        const Trial *trial = trials->items[i];
        row.best = fmin(row.best, trial->cost);
        row.bound = fmax(row.bound, trial->bound);
        if (trial_is_reference(trial)) {
            row.before = trial->before;
            row.after = trial->after;
        }
    }
    row.against = row_is_proven(&row) ? "optimum" : "best known";
    return row;
}

static double sample_deviation(const Row *row) {
    double squares = 0;
    for (int32_t i = 0; i < row->gaps.count; i++)
        squares += pow(row->gaps.items[i] - row->gap, 2);
    if (row->gaps.count == 1)
        return NAN;
    return row->best_gap == row->worst_gap ? 0 : sqrt(squares / (row->gaps.count - 1));
}

static void add_statistics(const Trials *trials, Row *row) {
    double least = INFINITY, most = 0;
    for (int32_t i = 0; i < trials->count; i++) {
        const Trial *trial = trials->items[i];
        least = fmin(least, trial->cost);
        most = fmax(most, trial->cost);
        row->cost += trial->cost;
        PUSH(row->gaps, gap_percent(trial->cost, row->best));
        row->gap += LAST(row->gaps);
        row->success += bound_meets(row->best, trial->cost) ? 100 : 0;
        row->stopped += strcmp(trial->ended, "time") == 0;
        row->evaluations_to_best += trial->evaluations_to_best;
        row->cpu_seconds_to_best += trial->cpu_seconds_to_best;
        row->cpu_seconds += trial->cpu_seconds;
    }
    row->runs = trials->count;
    row->cost /= row->runs;
    row->gap /= row->runs;
    row->success /= row->runs;
    row->evaluations_to_best /= row->runs;
    row->cpu_seconds_to_best /= row->runs;
    row->cpu_seconds /= row->runs;
    row->best_gap = gap_percent(least, row->best);
    row->worst_gap = gap_percent(most, row->best);
    row->deviation = sample_deviation(row);
}

static void add_results(Summary *summary, Naming *algorithms, const Trials *trials,
                        const Row *instance) {
    Classes classes = {0};
    for (int32_t i = 0; i < trials->count; i++)
        classify(&classes, "%s\n%s\n%s", trials->items[i]->algorithm, trials->items[i]->options,
                 trials->items[i]->parameters);
    int32_t count = 0;
    Groups variants = groups_of(&classes, &count);
    for (int32_t variant = 0; variant < count; variant++) {
        Trials runs = members(trials, &variants, variant);
        const Trial *first = runs.items[0];
        if (!trial_is_reference(first)) {
            Row row = *instance;
            row.algorithm =
                label(summary, algorithms, first->algorithm, first->options, first->parameters);
            add_statistics(&runs, &row);
            PUSH(summary->results, row);
        }
        LIST_FREE(runs);
    }
    groups_free(&variants);
}

static Row average(const Rows *results, const int32_t *places, int32_t count) {
    const Row *first = &results->items[places[0]];
    Row mean = {.problem = first->problem, .algorithm = first->algorithm, .instances = count};
    for (int32_t i = 0; i < count; i++) {
        const Row *row = &results->items[places[i]];
        mean.runs += row->runs;
        mean.stopped += row->stopped;
        mean.gap += row->gap;
        mean.success += row->success;
        mean.cpu_seconds += row->cpu_seconds;
    }
    mean.gap /= count;
    mean.success /= count;
    mean.cpu_seconds /= count;
    return mean;
}

static bool ranks_before(const Row *one, const Row *other) {
    const int problems = strcmp(one->problem, other->problem);
    return problems ? problems > 0
                    : one->gap < other->gap || (isnan(other->gap) && !isnan(one->gap));
}

static Rows rank(const Rows *results) {
    Classes classes = {0};
    for (int32_t i = 0; i < results->count; i++)
        classify(&classes, "%s\n%s", results->items[i].problem, results->items[i].algorithm);
    int32_t count = 0;
    Groups variants = groups_of(&classes, &count);
    Rows ranking = {0};
    for (int32_t variant = 0; variant < count; variant++) {
        PUSH(ranking,
             average(results, group_items(&variants, variant), group_size(&variants, variant)));
        for (Row *at = &LAST(ranking); at > ranking.items && ranks_before(at, at - 1); at--)
            SWAP(Row, at[0], at[-1]);
    }
    groups_free(&variants);
    return ranking;
}

Summary summarize(const Trials *trials) {
    Classes classes = {0};
    for (int32_t i = 0; i < trials->count; i++)
        classify(&classes, "%s\n%s\n%s", trials->items[i]->instance, trials->items[i]->fingerprint,
                 trials->items[i]->problem);
    int32_t count = 0;
    Groups instances = groups_of(&classes, &count);
    Summary summary = {0};
    Naming networks = {0}, algorithms = {0};
    for (int32_t instance = 0; instance < count; instance++) {
        Trials runs = members(trials, &instances, instance);
        Row row = describe_instance(&runs);
        row.instance = label(&summary, &networks, row.instance, "", runs.items[0]->fingerprint);
        PUSH(summary.instances, row);
        add_results(&summary, &algorithms, &runs, &row);
        LIST_FREE(runs);
    }
    naming_free(&networks);
    naming_free(&algorithms);
    groups_free(&instances);
    summary.ranking = rank(&summary.results);
    return summary;
}

void summary_free(Summary *summary) {
    while (summary->labels.count)
        free(POP(summary->labels));
    LIST_FREE(summary->labels);
    LIST_FREE(summary->instances);
    for (int32_t i = 0; i < summary->results.count; i++)
        LIST_FREE(summary->results.items[i].gaps);
    LIST_FREE(summary->results);
    LIST_FREE(summary->ranking);
}
