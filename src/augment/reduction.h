/* Preprocessing: shrinking, elimination and fixing, in rounds until nothing more is fixed.
 * Kersting, Raidl and Ljubić, section 3; Raidl and Ljubić, section 3. No step changes the optimum.
 */
#pragma once

#include "augment/instance.h"
#include "base/stop.h"

typedef enum { STAGE_PREPARE, STAGE_SHRINK, STAGE_ELIMINATE, STAGE_FIX, STAGE_COUNT } Stage;

/* What `subject` and `reason` number is given for each. */
typedef enum {
    DECISION_FORCE,     /* a given link */
    DECISION_JOIN,      /* a given link */
    DECISION_STRAY,     /* a stray of the instance */
    DECISION_GIVE_UP,   /* a hopeless weak point of the instance */
    DECISION_BLOCK,     /* where its nodes start in `members`; how many they are */
    DECISION_CYCLE,     /* a fixed link, whose cycle shrinks */
    DECISION_INSIDE,    /* a link that covers nothing */
    DECISION_PARALLEL,  /* a link; the one kept with the same span */
    DECISION_ELIMINATE, /* a link; one no dearer whose span contains its own */
    DECISION_FIX,       /* a link; the weak point in `needs` that only it can cover */
    DECISION_KINDS
} DecisionKind;

typedef struct {
    int32_t candidates; /* still open */
    int32_t fixed;      /* with the given links */
    int32_t shrunk;     /* of the fixed links, beyond those */
} Tally;

typedef struct {
    DecisionKind kind;
    int32_t round, subject, reason;
    Tally after;
} Decision;

typedef struct {
    const Instance *instance;
    Links links;     /* all that were listed, cheapest first */
    int32_t nearest; /* see list_candidates */

    /* The result. Every edge of the tree lies on a kept span. */
    CoverTree cover;
    Ints kept;        /* rising */
    LIST(Span) spans; /* one for each kept link */
    Links fixed;
    bool complete; /* not cut short */

    /* With the log on. */
    LIST(Decision) log;
    int32_t *fate; /* by link: the decision that drops or fixes it, or -1 */
    Ints members;
    Links needs;
    Tally tally;
} Reduction;

typedef enum { LOG_OFF, LOG_ON } Logging;

/* When stopped it ends early, with a result that is valid but larger; or with one that can only
 * be freed, if the instance's cutoff is due. */
Reduction reduction_new(const Instance *instance, Logging logging, const Stop *stop);
/* Only the first shrinking, without a log. */
Reduction reduction_by_shrinking(const Instance *instance, const Stop *stop);
void reduction_free(Reduction *reduction);

/* In the order of `kept`, for the caller to free. */
Links reduction_kept_links(const Reduction *reduction);

Stage decision_stage(DecisionKind kind);
const char *stage_name(Stage stage);
