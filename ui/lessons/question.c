#include "ui/lessons/question.h"

#include "base/suggest.h"
#include "graph/nearest.h"

#include <math.h>

/* Questions try each choice against the whole network, and a student has to survey it. */
enum { MOST_NODES = 200, MOST_CHOICES = 2000, MOST_NAMES = 4 };

static const Question *const lists[] = {weakness_questions, covering_questions, building_questions,
                                        routing_questions};

const Question *question_named(const char *name, Error *error) {
    Suggestion suggestion = suggestion_for(name);
    for (int32_t i = 0; i < COUNT_OF(lists); i++)
        for (const Question *question = lists[i]; question->name; question++) {
            if (strcmp(question->name, name) == 0)
                return question;
            suggestion_offer(&suggestion, question->name);
        }
    error_set(error, "unknown question '%.60s'%s", name, suggestion.hint);
    return NULL;
}

void reason_free(Reason *reason) {
    text_free(&reason->words);
    LIST_FREE(reason->built);
    LIST_FREE(reason->marked);
    *reason = NO_REASON;
}

void say_of(const Query *query, Link item, Reason *reason, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    network_add_link_name(query->network, &item, &reason->words);
    text_add_arguments(&reason->words, format, arguments);
    va_end(arguments);
}

bool cuts_off(const Query *query, Link item, Reason *reason) {
    const Network *network = query->network;
    Pieces before = pieces_after(&network->edges, &reason->built, network->node_count, NO_FAILURE);
    Pieces after = pieces_after(&network->edges, &reason->built, network->node_count, item);
    const bool splits = after.count > before.count;
    const int32_t home = before.piece[item.u];
    Ints lost = {0};
    for (int32_t i = 0, kept = -1; splits && i < after.members.start[after.count]; i++) {
        const int32_t node = after.members.item[i];
        if (before.piece[node] == home && kept < 0)
            kept = after.piece[node];
        if (before.piece[node] == home && after.piece[node] != kept)
            PUSH(lost, node);
    }
    if (splits) {
        sort_ints(lost.items, lost.count);
        text_add(&reason->words, "without it, ");
        network_add_names(network, lost.items, lost.count, MOST_NAMES, &reason->words);
        text_add(&reason->words, " %s cut off.", lost.count == 1 ? "is" : "are");
    }
    reason->failed = item;
    LIST_FREE(lost);
    pieces_free(&after);
    pieces_free(&before);
    return splits;
}

Links open_candidates(const Network *network) {
    KeyMap barred = {0};
    Links all = {0}, open = {0};
    links_count_pairs(&network->forced, &barred);
    links_count_pairs(&network->forbidden, &barred);
    if (network->all_pairs && network->node_count <= MOST_NODES) {
        links_count_pairs(&network->edges, &barred);
        all_links(network, &barred, &all);
    }
    LIST_APPEND(all, network->candidates.items, network->candidates.count);
    for (int32_t i = 0; i < all.count; i++)
        if (!key_map_get(&barred, pair_key(all.items[i].u, all.items[i].v)))
            PUSH(open, all.items[i]);
    links_merge_parallel(&open, pair_key);
    links_sort(&open);
    LIST_FREE(all);
    key_map_free(&barred);
    return open;
}

Links links_among(Among among, const Network *network) {
    if (among == AMONG_CANDIDATES)
        return open_candidates(network);
    Links choices = {0};
    for (int32_t node = 0; among == AMONG_NODES && node < network->node_count; node++)
        PUSH(choices, node_item(node));
    if (among == AMONG_EDGES || among == AMONG_FORCED) {
        LIST_ASSIGN(choices, *(among == AMONG_EDGES ? &network->edges : &network->forced));
        links_merge_parallel(&choices, pair_key);
    }
    return choices;
}

static Links all_that_fit(const Question *question, const Query *query, const Links *choices) {
    Links fitting = {0};
    for (int32_t i = 0; i < choices->count && !(question->one && fitting.count); i++) {
        Reason unused = NO_REASON;
        if (question->fits(query, choices->items[i], &unused))
            PUSH(fitting, choices->items[i]);
        reason_free(&unused);
    }
    return fitting;
}

static bool find_answer(const Question *question, const Query *query, const Links *choices,
                        Answer *answer, Reason *reason) {
    if (question->measure) {
        answer->number = question->measure(query, reason);
        return !isnan(answer->number);
    }
    if (question->solve)
        return question->solve(query, &answer->items) &&
               question->judge(query, &answer->items, &answer->items, reason) == 1;
    answer->items = all_that_fit(question, query, choices);
    if (question->one && answer->items.count)
        question->fits(query, answer->items.items[0], reason);
    else
        LIST_ASSIGN(reason->marked, answer->items);
    return !question->one || answer->items.count;
}

bool question_solve(const Question *question, const Query *query, Answer *answer, Reason *reason,
                    Error *error) {
    *answer = (Answer){0};
    Links choices = links_among(question->among, query->network);
    const bool small = query->network->node_count <= MOST_NODES && choices.count <= MOST_CHOICES;
    const bool solved = small && find_answer(question, query, &choices, answer, reason);
    LIST_FREE(choices);
    if (!small)
        return FAIL(error,
                    "this network is too large for a question: the limits are %d nodes and %d "
                    "links to choose from",
                    MOST_NODES, MOST_CHOICES);
    return solved || FAIL(error, "the question '%s' has no answer on this network", question->name);
}

/* Gives each item its cost and length. */
static bool are_choices(const Question *question, const Network *network, Links *given,
                        Error *error) {
    static const char *const names[] = {[AMONG_EDGES] = "an edge",
                                        [AMONG_CANDIDATES] = "a candidate that is still open",
                                        [AMONG_FORCED] = "one of the new links"};
    if (question->one && given->count != 1)
        return FAIL(error, "name just one");
    Links choices = links_among(question->among, network);
    int32_t at = 0;
    for (int32_t found; at < given->count &&
                        (found = links_find(&choices, given->items[at].u, given->items[at].v)) >= 0;
         at++)
        given->items[at] = choices.items[found];
    LIST_FREE(choices);
    return at == given->count ||
           FAIL(error, "%s–%s is not %s", node_label(network, given->items[at].u).text,
                node_label(network, given->items[at].v).text, names[question->among]);
}

static Links links_without(const Links *links, const Links *others) {
    Links rest = {0};
    for (int32_t i = 0; i < links->count; i++)
        if (links_find(others, links->items[i].u, links->items[i].v) < 0)
            PUSH(rest, links->items[i]);
    return rest;
}

/* The first wrong item is explained, or else the first that is missing. */
static double judge_set(const Question *question, const Query *query, const Links *given,
                        const Links *right, Reason *reason) {
    Links wrong = links_without(given, right), missed = links_without(right, given);
    if (!wrong.count && missed.count)
        text_add(&reason->words, "%d %s missing. ", missed.count, missed.count == 1 ? "is" : "are");
    if (wrong.count || missed.count)
        question->fits(query, (wrong.count ? wrong : missed).items[0], reason);
    else
        LIST_ASSIGN(reason->marked, *right);
    const double merit = 1 - (double)(wrong.count + missed.count) / MAX(right->count, 1);
    LIST_FREE(wrong);
    LIST_FREE(missed);
    return fmax(merit, 0);
}

/* Numbers are shown with three decimals. A fraction may be rounded to four digits. */
static double judge_number(const Question *question, const Query *query, double given,
                           Reason *reason) {
    const double right = question->measure(query, reason);
    const double fourth_digit = right == round(right) ? 0 : pow(10, floor(log10(right)) - 3);
    return fabs(right - given) < 1e-3 + fourth_digit / 2;
}

bool question_judge(const Question *question, const Query *query, Answer *given, double *merit,
                    Reason *reason, Error *error) {
    Answer right;
    Reason unused = NO_REASON;
    const bool judged =
        question_solve(question, query, &right, &unused, error) &&
        (question->measure || are_choices(question, query->network, &given->items, error));
    if (judged)
        *merit = question->measure ? judge_number(question, query, given->number, reason)
                 : question->judge ? question->judge(query, &given->items, &right.items, reason)
                 : question->one   ? question->fits(query, given->items.items[0], reason)
                                 : judge_set(question, query, &given->items, &right.items, reason);
    reason_free(&unused);
    LIST_FREE(right.items);
    return judged;
}
