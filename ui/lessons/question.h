/* The one table of questions. The engine works out every answer on the network as it is, so a
 * lesson names a question and never its answer. */
#pragma once

#include "graph/failure.h"
#include "ui/lessons/answer.h"
#include "ui/workspace.h"

typedef struct {
    Workspace *workspace;
    const Network *network;
    Link about; /* the nodes that the lesson gave: one node is both ends */
    const Stop *stop;
} Query;

/* Why something is so: in words, and for the picture. */
typedef struct {
    Text words;
    Link failed;  /* NO_FAILURE for none */
    Links built;  /* the student's links, which are there during the failure */
    Links marked; /* nodes and links to point at */
} Reason;

#define NO_REASON ((Reason){.failed = NO_FAILURE})

void reason_free(Reason *reason);

/* What an answer is chosen from. */
typedef enum { AMONG_NUMBERS, AMONG_NODES, AMONG_EDGES, AMONG_CANDIDATES, AMONG_FORCED } Among;

typedef struct {
    const char *name;
    int32_t least, most; /* nodes after the name */
    Among among;
    bool one;           /* any one that fits will do */
    const char *prompt; /* {1} and {2} stand for the nodes, {both} for the link or the one node */
    const char *hint;
    bool weighs_edges, weighs_candidates; /* the student needs their lengths or costs */
    bool weighs_demand;                   /* and the sources, with both numbers of each link */

    /* A question has the first of these, the second, or the last two. */
    bool (*fits)(const Query *query, Link item, Reason *reason);
    double (*measure)(const Query *query, Reason *reason); /* NaN if there is nothing to measure */
    bool (*solve)(const Query *query, Links *best);
    double (*judge)(const Query *query, const Links *given, const Links *best, Reason *reason);
} Question;

/* Each list ends with an empty one. */
extern const Question weakness_questions[], covering_questions[], building_questions[],
    routing_questions[];

const Question *question_named(const char *name, Error *error);

static inline AnswerKind answer_kind(const Question *question) {
    return question->among == AMONG_NUMBERS ? ANSWER_NUMBER
           : question->among == AMONG_NODES ? ANSWER_NODES
                                            : ANSWER_LINKS;
}

/* What the student needs to see listed: the choices, or the links that a number depends on. */
static inline Among question_lists(const Question *question) {
    return question->weighs_candidates                                   ? AMONG_CANDIDATES
           : question->weighs_demand && question->among == AMONG_NUMBERS ? AMONG_FORCED
                                                                         : question->among;
}

/* Both for the caller to free. Open are the candidates neither forced nor forbidden. */
Links open_candidates(const Network *network);
Links links_among(Among among, const Network *network);

/* A right answer, with a reason for it. Fails if this network has none, or is too large. */
bool question_solve(const Question *question, const Query *query, Answer *answer, Reason *reason,
                    Error *error);

/* Sets the answer's merit, from 0 to 1 for a right one. Fails if it is not among the choices. */
bool question_judge(const Question *question, const Query *query, Answer *given, double *merit,
                    Reason *reason, Error *error);

/* For the questions themselves. */

static inline Link node_item(int32_t node) {
    return (Link){node, node, 0, 0};
}

/* Adds the item's name, and then the words. */
void say_of(const Query *query, Link item, Reason *reason, const char *format, ...) PRINTF_LIKE(4);

/* Fails the item with the built links in place. If that splits the network, it adds "without it,
 * A and B are cut off." and returns true. */
bool cuts_off(const Query *query, Link item, Reason *reason);
