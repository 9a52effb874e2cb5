/* Questions in which the student chooses links, and the checker and the exact method judge. */
#include "augment/checker.h"
#include "ui/lessons/question.h"

#include <math.h>

/* Whether the reason's links make the network safe; if not, it shows a failure that splits it. */
static bool is_safe(const Query *query, const char *opening, Reason *reason) {
    const Problem problem = query->workspace->problem;
    Verdict verdict = check_solution(query->network, problem, &reason->built);
    const bool safe = !verdict.uncovered.count && !verdict.strays.count;
    text_add(&reason->words, "%s", safe ? "" : opening);
    if (verdict.strays.count) {
        say_of(query, node_item(verdict.strays.items[0]), reason,
               " is not even connected to the rest.");
        PUSH(reason->marked, node_item(verdict.strays.items[0]));
    } else if (verdict.uncovered.count) {
        say_of(query, verdict.uncovered.items[0], reason,
               " is still a %s: ", weak_point_name(problem));
        cuts_off(query, verdict.uncovered.items[0], reason);
    }
    verdict_free(&verdict);
    return safe;
}

static bool can_go(const Query *query, const Links *links, Link link, Reason *reason) {
    LIST_ASSIGN(reason->built, *links);
    const int32_t at = links_find(links, link.u, link.v);
    reason->built.items[at] = LAST(*links);
    reason->built.count--;
    say_of(query, link, reason, " ");
    if (!is_safe(query, "is needed. If it goes, ", reason))
        return false;
    text_add(&reason->words, "is redundant: the other links keep the network safe.");
    PUSH(reason->marked, link);
    return true;
}

static bool is_redundant(const Query *query, Link link, Reason *reason) {
    return can_go(query, &query->network->forced, link, reason);
}

/* The links of a proven optimum, less the forced ones. */
static bool find_cheapest(const Query *query, Links *best) {
    const Network *network = query->network;
    const Task task = {.network = network,
                       .problem = query->workspace->problem,
                       .settings = settings_new(&exact_algorithm, false),
                       .known_bound = NAN,
                       .interrupt = query->stop->interrupt};
    Run run;
    if (!solve(&task, &run, &(Error){0}))
        return false;
    for (int32_t i = 0; i < run.solution.links.count; i++)
        if (links_find(&network->forced, run.solution.links.items[i].u,
                       run.solution.links.items[i].v) < 0)
            PUSH(*best, run.solution.links.items[i]);
    const bool proven = run.solution.status == STATUS_OPTIMAL;
    run_free(&run);
    return proven;
}

static double judge_safety(const Query *query, const Links *given, const Links *best,
                           Reason *reason) {
    reason->built = links_concat(given, &query->network->forced);
    if (!is_safe(query, "", reason))
        return 0;
    text_add(&reason->words, "That is safe, at cost %s", readable(links_cost(given)).text);
    if (bound_meets(links_cost(best), links_cost(given)))
        text_add(&reason->words, ", and nothing is cheaper.");
    else
        text_add(&reason->words, "; the optimum is %s.", readable(links_cost(best)).text);
    return 1;
}

/* Points at a redundant link, or else at one that the optimum lacks. */
static void show_waste(const Query *query, const Links *given, const Links *best, Reason *reason) {
    Link waste = given->items[0];
    bool redundant = false;
    for (int32_t i = 0; i < given->count && !redundant; i++) {
        Reason trial = NO_REASON;
        redundant = can_go(query, &reason->built, given->items[i], &trial);
        if (redundant || links_find(best, given->items[i].u, given->items[i].v) < 0)
            waste = given->items[i];
        reason_free(&trial);
    }
    text_add(&reason->words, " ");
    say_of(query, waste, reason,
           redundant ? " is redundant." : " is not in the cheapest choice that the solver found.");
    PUSH(reason->marked, waste);
}

static double judge_cost(const Query *query, const Links *given, const Links *best,
                         Reason *reason) {
    if (judge_safety(query, given, best, reason) == 0)
        return 0;
    if (bound_meets(links_cost(best), links_cost(given)))
        return 1;
    show_waste(query, given, best, reason);
    return links_cost(best) / links_cost(given);
}

static const char LEAF_HINT[] =
    "Start at the leaves: each needs a link, and a long link covers much.";

const Question building_questions[] = {
    {"redundant", 0, 0, AMONG_FORCED, true, "Name a new link that can go.",
     "Look for one whose whole path the others cover too.", .fits = is_redundant},
    {"protect", 0, 0, AMONG_CANDIDATES, false,
     "Choose links that make it survive any one {failure}.", LEAF_HINT, .solve = find_cheapest,
     .judge = judge_safety},
    {"cheapest", 0, 0, AMONG_CANDIDATES, false,
     "Choose the cheapest links that make it survive any one {failure}.", LEAF_HINT,
     .solve = find_cheapest, .judge = judge_cost},
    {0},
};
