#include "render/stage_scene.h"

#include "augment/replay.h"

void scene_add_open_links(Scene *scene, const Reduction *reduction, int32_t position,
                          int32_t most_open) {
    const Links *given = &reduction->instance->given;
    const int32_t fixed = tally_at(reduction, position).fixed;
    for (int32_t i = 0; i < fixed; i++)
        scene_add_link(
            scene, i < given->count ? &given->items[i] : &reduction->fixed.items[i - given->count],
            ROLE_FIXED);
    for (int32_t link = 0, shown = 0; link < reduction->links.count && shown < most_open; link++)
        if (fate_at(reduction, link, position) == FATE_OPEN) {
            scene_add_link(scene, &reduction->links.items[link], ROLE_CANDIDATE);
            shown++;
        }
}

static void light(Scene *scene, int32_t node) {
    scene->marks.items[scene_mark(scene, node)].lit = true;
}

void scene_add_decision(Scene *scene, const Reduction *reduction, int32_t position,
                        const CoverTree *cover) {
    if (position == 0)
        return;
    const Decision *decision = &reduction->log.items[position - 1];
    const Link *subject = decision_subject(reduction, decision),
               *reason = decision_reason(reduction, decision);
    for (int32_t i = 0; decision->kind == DECISION_BLOCK && i < decision->reason; i++)
        light(scene, reduction->members.items[decision->subject + i]);
    if (decision->kind == DECISION_STRAY)
        light(scene, reduction->instance->strays.items[decision->subject]);
    if (decision->kind == DECISION_PARALLEL || decision->kind == DECISION_ELIMINATE)
        scene_light_covered(scene, cover, subject);
    if (reason)
        scene_add_link(scene, reason, ROLE_REASON);
    if (subject)
        scene_add_link(scene, subject, ROLE_SUBJECT);
}
