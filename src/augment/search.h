/* A run in progress: what an algorithm reads, what it reports to, and what an observer sees.
 * Only the thread that started the run may use it. */
#pragma once

#include "augment/algorithm.h"
#include "augment/history.h"
#include "augment/instance.h"
#include "base/stop.h"

typedef enum {
    BIRTH_FIRST_PARENT,
    BIRTH_SECOND_PARENT,
    BIRTH_RECOMBINED,
    BIRTH_MUTATED,
    BIRTH_IMPROVED,
    BIRTH_STAGES
} BirthStage;

typedef enum { OFFSPRING_DUPLICATE, OFFSPRING_ACCEPTED, OFFSPRING_BEST } OffspringFate;

/* The state of an evolutionary algorithm. Links go by their place in `links`. */
typedef struct {
    const Links *links;
    const Links *fixed; /* in every solution, beside the instance's given links */
    double offset;      /* the cost of both of those, which `costs` leave out */

    int32_t size;
    int32_t brood; /* the offspring that count as one generation */
    const double *costs;
    const int32_t *frequency; /* by link: in how many members it occurs */
    double mean, worst;       /* `worst` may leave out an offspring that is about to be replaced */

    /* The latest offspring, if the observer had set Search.explain. */
    bool explained;
    Ints birth[BIRTH_STAGES];
    OffspringFate fate;
} Generation;

typedef struct {
    /* Called often. It may block to pause or pace the run, and returns for how many seconds. */
    double (*watch)(void *context, Search *search);
    void *context;
} Observer;

struct Search {
    const Instance *instance;
    const Settings *settings;
    Stop stop;
    const Stop *cutoff; /* see instance_cutoff */
    Observer observer;
    bool explain;

    const char *phase;            /* a few words on what is going on */
    const Generation *generation; /* NULL unless a population is evolving */
    int64_t evaluations;
    double started; /* moved on by pauses, like the deadline */

    /* On the original network. */
    Links best;
    double cost;  /* infinite before the first solution */
    double bound; /* NaN if unknown */

    History history;
    Text notes, warnings; /* a sentence a line */
};

/* The instance's given links are added to these. Kept if it is cheaper than the best. */
void search_offer(Search *search, const Links *links);

/* A proven bound on the cost beyond the given links. */
void search_bound(Search *search, double bound);

/* Records a sample and lets the observer look. False once the run has to end. */
bool search_pulse(Search *search);

Sample search_sample(const Search *search);
