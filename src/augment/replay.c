#include "augment/replay.h"

Tally tally_at(const Reduction *reduction, int32_t position) {
    if (position > 0)
        return reduction->log.items[position - 1].after;
    return (Tally){reduction->links.count + reduction->instance->given.count, 0, 0};
}

CoverTree tree_at(const Reduction *reduction, int32_t position) {
    const Links shrunk = {reduction->fixed.items, tally_at(reduction, position).shrunk, 0};
    return instance_tree(reduction->instance, &shrunk, TREE_FULL);
}

static bool same_stage(const Decision *a, const Decision *b) {
    return a->round == b->round && decision_stage(a->kind) == decision_stage(b->kind);
}

int32_t stage_end(const Reduction *reduction, int32_t position) {
    int32_t end = position;
    while (end < reduction->log.count &&
           same_stage(&reduction->log.items[position], &reduction->log.items[end]))
        end++;
    return end;
}

int32_t stage_start(const Reduction *reduction, int32_t position) {
    int32_t start = position;
    while (start > 0 &&
           same_stage(&reduction->log.items[position - 1], &reduction->log.items[start - 1]))
        start--;
    return start;
}

Fate fate_at(const Reduction *reduction, int32_t link, int32_t position) {
    const int32_t decided = reduction->fate[link];
    if (decided < 0 || decided >= position)
        return FATE_OPEN;
    return reduction->log.items[decided].kind == DECISION_FIX ? FATE_FIXED : FATE_DROPPED;
}

const Link *decision_subject(const Reduction *reduction, const Decision *decision) {
    switch (decision->kind) {
    case DECISION_FORCE:
    case DECISION_JOIN:
        return &reduction->instance->given.items[decision->subject];
    case DECISION_GIVE_UP:
        return &reduction->instance->hopeless.items[decision->subject];
    case DECISION_STRAY:
    case DECISION_BLOCK:
        return NULL;
    default:
        return &reduction->links.items[decision->subject];
    }
}

const Link *decision_reason(const Reduction *reduction, const Decision *decision) {
    if (decision->kind == DECISION_FIX)
        return &reduction->needs.items[decision->reason];
    const bool has_rival =
        decision->kind == DECISION_PARALLEL || decision->kind == DECISION_ELIMINATE;
    return has_rival ? &reduction->links.items[decision->reason] : NULL;
}

static void add_subject(const Reduction *reduction, const Decision *decision, Text *text) {
    const Instance *instance = reduction->instance;
    if (decision->kind == DECISION_BLOCK)
        network_add_names(instance->network, reduction->members.items + decision->subject,
                          decision->reason, 5, text);
    else if (decision->kind == DECISION_STRAY)
        text_add(text, "%s",
                 node_label(instance->network, instance->strays.items[decision->subject]).text);
    else if (decision->kind == DECISION_GIVE_UP)
        network_add_link_name(instance->network, decision_subject(reduction, decision), text);
    else
        network_add_priced_link(instance->network, decision_subject(reduction, decision), text);
}

void add_decision_summary(const Reduction *reduction, const Decision *decision, Text *text) {
    static const char *const verbs[DECISION_KINDS] = {
        [DECISION_FORCE] = "force",     [DECISION_JOIN] = "join",     [DECISION_STRAY] = "give up",
        [DECISION_GIVE_UP] = "give up", [DECISION_BLOCK] = "shrink",  [DECISION_CYCLE] = "shrink",
        [DECISION_INSIDE] = "drop",     [DECISION_PARALLEL] = "drop", [DECISION_ELIMINATE] = "drop",
        [DECISION_FIX] = "fix"};
    text_add(text, "%s ", verbs[decision->kind]);
    add_subject(reduction, decision, text);
}

/* The words after the subject, for the vertex and for the edge problem; those after the reason. */
typedef struct {
    const char *vertex, *edge, *ending;
} Wording;

static const Wording wordings[DECISION_KINDS] = {
    [DECISION_FORCE] = {" is fixed: it was forced", NULL, ""},
    [DECISION_JOIN] = {" is fixed: it is the cheapest way to join two pieces", NULL, ""},
    [DECISION_STRAY] = {" stays apart: no candidate joins its piece to the first", NULL, ""},
    [DECISION_GIVE_UP] = {" stays a cut-point: no choice of candidates joins all its sides",
                          " stays a bridge: no candidate goes round it", ""},
    [DECISION_BLOCK] = {" form a block, which no one node can split: it is one node of the tree",
                        " have no bridge between them: they shrink to one node of the tree", ""},
    [DECISION_CYCLE] = {" closes a cycle: the blocks on it shrink to one",
                        " closes a cycle: the tree nodes on it shrink to one", ""},
    [DECISION_INSIDE] = {" is dropped: both its ends lie in one block, so it bypasses no cut-point",
                         " is dropped: both its ends lie in one tree node, so it covers no bridge",
                         ""},
    [DECISION_PARALLEL] = {" is dropped: ", NULL,
                           " joins the same two tree nodes, and costs no more"},
    [DECISION_ELIMINATE] = {" is dropped: ", NULL, " covers all that it covers, and costs no more"},
    [DECISION_FIX] = {" is fixed: nothing else left connects one side of the cut-point ",
                      " is fixed: nothing else left covers the bridge ", ""},
};

void add_decision_sentence(const Reduction *reduction, const Decision *decision, Text *text) {
    const Wording *wording = &wordings[decision->kind];
    const Link *reason = decision_reason(reduction, decision);
    add_subject(reduction, decision, text);
    text_add(text, "%s",
             reduction->instance->problem == PROBLEM_EDGE && wording->edge ? wording->edge
                                                                           : wording->vertex);
    if (decision->kind == DECISION_FIX)
        network_add_link_name(reduction->instance->network, reason, text);
    else if (reason)
        network_add_priced_link(reduction->instance->network, reason, text);
    text_add(text, "%s.", wording->ending);
}
