#include "design/multistart.h"

#include "base/parallel.h"
#include "design/local_search.h"
#include "design/mmp.h"

#include <pthread.h>

enum { ASCENTS = 6, POLISHES = 4, LEAST_KICKS = 150, KICKS_PER_SOURCE = 8 };
static const double ASCENT_WORK = 1e8, KICK_WORK = 1e7, KICK_WORK_PER_SOURCE = 1e4;

/* Of the time that is left; the rest is for the search. */
static const double BOUNDING_SHARE = 0.4;

/* A run as far as the end of its matching. */
typedef struct {
    Random random;
    Routing routing;
    Rounds rounds;
} Matched;

typedef struct {
    const DesignTask *task;
    LocalSearch search;
    double effort;
    CostDistance graph;
    Attempt *best;
    Ascent ascents[ASCENTS];
    Stop bound_stop;
    Matched first; /* made before the bound, so that an early stop finds it; run 0 takes it over */

    pthread_mutex_t lock; /* for all below, and for `best` while runs go on */
    Routing start;        /* of the polishing runs */
    int32_t best_run;
    int32_t done, total;
} Starts;

static void count_done(Starts *starts, const char *what) {
    pthread_mutex_lock(&starts->lock);
    design_tell(&starts->task->progress, what, (double)++starts->done / starts->total);
    pthread_mutex_unlock(&starts->lock);
}

static void run_ascent(void *context, int32_t index) {
    Starts *starts = context;
    starts->ascents[index] = ascend(starts->search.market, starts->search.price, index,
                                    (int64_t)(ASCENT_WORK * starts->effort), &starts->bound_stop);
    count_done(starts, "bounding");
}

static void find_bound(Starts *starts) {
    Attempt *best = starts->best;
    const double now = clock_seconds();
    starts->bound_stop = starts->task->stop;
    if (starts->bound_stop.deadline > now)
        starts->bound_stop.deadline = now + BOUNDING_SHARE * (starts->bound_stop.deadline - now);
    design_tell(&starts->task->progress, "bounding", 0);
    run_in_parallel(ASCENTS, starts->task->threads, run_ascent, starts);
    best->ascent = starts->ascents[0];
    for (int32_t i = 1; i < ASCENTS; i++)
        if (starts->ascents[i].bound > best->ascent.bound)
            best->ascent = starts->ascents[i];
    best->bound = starts->search.bound =
        round_bound(starts->search.market, starts->search.price, best->ascent.bound);
}

static Goal goal_of(const LocalSearch *search) {
    return (Goal){isfinite(search->budget) ? 0 : search->price, search->budget};
}

/* All that meet the bound count as equal, so the runs after the first of them cannot matter. */
static double rank_of(const Starts *starts, const Routing *routing) {
    const double value = routing_value(routing, goal_of(&starts->search).price);
    return bound_meets(starts->search.bound, value) ? -1 : value;
}

static bool is_needless(Starts *starts, int32_t run) {
    pthread_mutex_lock(&starts->lock);
    const Routing *best = &starts->best->routing;
    const bool needless = best->choice && (stop_due(starts->search.stop) ||
                                           (starts->best_run < run && rank_of(starts, best) < 0));
    pthread_mutex_unlock(&starts->lock);
    return needless;
}

/* Of equal results the earliest run's counts, whichever ends first. `rounds` may be NULL. */
static void hand_in(Starts *starts, int32_t run, Routing *routing, Rounds *rounds) {
    Attempt *best = starts->best;
    pthread_mutex_lock(&starts->lock);
    const double own = rank_of(starts, routing);
    const double other = best->routing.choice ? rank_of(starts, &best->routing) : INFINITY;
    if (own < other || (own == other && run < starts->best_run)) {
        starts->best_run = run;
        SWAP(Routing, best->routing, *routing);
        if (rounds)
            SWAP(Rounds, best->rounds, *rounds);
    }
    pthread_mutex_unlock(&starts->lock);
    routing_free(routing);
    count_done(starts, "searching");
}

static Random random_of(const DesignTask *task, int32_t run) {
    return (Random){scramble(scramble((uint64_t)task->seed) + (uint64_t)run)};
}

static Matched match(const Starts *starts, int32_t run, const DesignProgress *progress) {
    Matched matched = {.random = random_of(starts->task, run)};
    matched.routing = mmp_route(&starts->graph, starts->search.price, &matched.random,
                                starts->search.stop, progress, &matched.rounds);
    return matched;
}

/* Every second run also builds a tree from a dual ascent, and goes on from the better start. */
static void run_start(void *context, int32_t run) {
    Starts *starts = context;
    if (run > 0 && (stop_due(starts->search.stop) || is_needless(starts, run)))
        return;
    Matched own = run ? match(starts, run, &(DesignProgress){0}) : starts->first;
    const Ascent *ascent = run ? &starts->ascents[run / 2 % ASCENTS] : &starts->best->ascent;
    if (run % 2 == 0 && ascent->complete) {
        Routing guided = route_without_slack(&starts->search, ascent->slack, &own.random);
        routing_keep_better(&own.routing, &guided, goal_of(&starts->search));
    }
    local_search(&starts->search, &own.random, &own.routing);
    hand_in(starts, run, &own.routing, &own.rounds);
    rounds_free(&own.rounds);
}

static void run_polish(void *context, int32_t index) {
    Starts *starts = context;
    const int32_t run = starts->task->runs + index;
    if (is_needless(starts, run))
        return;
    Random random = random_of(starts->task, run);
    Routing routing = routing_clone(starts->search.market, &starts->start);
    local_search(&starts->search, &random, &routing);
    hand_in(starts, run, &routing, NULL);
}

static void polish(Starts *starts) {
    starts->search.kicks *= 2;
    starts->search.work *= 2;
    starts->start = routing_clone(starts->search.market, &starts->best->routing);
    run_in_parallel(POLISHES, starts->task->threads, run_polish, starts);
    routing_free(&starts->start);
}

static Starts starts_of(const DesignTask *task, const Market *market, double price, double effort,
                        Attempt *best) {
    const double sources = market->sources.count;
    return (Starts){
        .task = task,
        .search = {.market = market,
                   .price = price,
                   .budget = INFINITY,
                   .bound = NAN,
                   .kicks = (int32_t)(effort * (LEAST_KICKS + KICKS_PER_SOURCE * sources)),
                   .work = (int64_t)(effort * (KICK_WORK + KICK_WORK_PER_SOURCE * sources)),
                   .stop = &task->stop},
        .effort = effort,
        .best = best,
        .lock = PTHREAD_MUTEX_INITIALIZER,
        .total = ASCENTS + task->runs + POLISHES};
}

Attempt multistart(const DesignTask *task, const Market *market, double price, double effort) {
    Attempt best = {.bound = NAN};
    Starts starts = starts_of(task, market, price, effort, &best);
    starts.graph = cost_distance_new(market, price, PAPER_SHARES);
    starts.first = match(&starts, 0, &task->progress);
    if (task->method == DESIGN_MMP) {
        best.routing = starts.first.routing;
        best.rounds = starts.first.rounds;
    } else {
        find_bound(&starts);
        run_in_parallel(task->runs, task->threads, run_start, &starts);
        polish(&starts);
    }
    for (int32_t i = 0; i < ASCENTS; i++)
        if (starts.ascents[i].slack != best.ascent.slack)
            free(starts.ascents[i].slack);
    cost_distance_free(&starts.graph);
    return best;
}

void search_within_budget(const DesignTask *task, const Market *market, double price,
                          Attempt *attempt) {
    Starts starts = starts_of(task, market, price, 1, attempt);
    starts.search.budget = task->budget;
    starts.search.bound = attempt->bound;
    starts.total = POLISHES;
    polish(&starts);
}

void attempt_free(Attempt *attempt) {
    routing_free(&attempt->routing);
    rounds_free(&attempt->rounds);
    free(attempt->ascent.slack);
}
