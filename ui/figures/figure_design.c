/* view=design: the designed tree, thicker where it carries more. view=rounds: the matching
 * algorithm after each round. view=tradeoff: the least cost for each budget of distance. */
#include "render/design_scene.h"
#include "ui/design_plan.h"
#include "ui/figures/parts.h"

#include <math.h>
#include <stdio.h>

enum { MOST_ANNOTATED_NODES = 60, MOST_NODES_WITH_PLAIN_OUTLETS = 150 };

static const double THINNEST = 0.4, THICKEST = 2.2;

/* NULL, with an error, if there is none. */
static const DesignPlan *plan_to_draw(const Subject *subject) {
    if (!subject->workspace->plan)
        error_set(subject->error, "there is no design to draw yet: use 'design' first");
    return subject->workspace->plan;
}

static const Point *places_to_draw(const Subject *subject) {
    plan_need_places(subject->workspace, subject->stop);
    return plan_places(subject->workspace);
}

static void name_signs(const Subject *subject, Figure *figure) {
    const Demand *demand = &subject->network->demand;
    figure->shape_words[DESIGN_OUTLET] = !demand_count(demand, SITE_FACILITY) ? "sink"
                                         : demand_count(demand, SITE_SINK) ? "sink or open facility"
                                                                           : "open facility";
    figure->shape_words[DESIGN_CLOSED] = "closed facility";
    figure->shape_words[DESIGN_SOURCE] = "source";
    figure->shape_words[SHAPE_MINOR] = "other node";
    figure->role_words[ROLE_CANDIDATE] = "unused link";
    figure->role_words[ROLE_CHOSEN] = "bought link, wider with more flow";
}

static void note(Scene *scene, int32_t node, const char *before, double amount) {
    Mark *mark = &scene->marks.items[node];
    if (scene->marks.count <= MOST_ANNOTATED_NODES)
        snprintf(mark->note, sizeof mark->note, "%s%.20s", before, readable(amount).text);
}

/* By node, for the caller to free. */
static double *source_weights(const Network *network) {
    double *weight = NEW(double, network->node_count);
    for (int32_t i = 0; i < network->demand.sites.count; i++) {
        const Site *site = &network->demand.sites.items[i];
        weight[site->node] += site->kind == SITE_SOURCE ? site->amount : 0;
    }
    return weight;
}

/* A stroke's area follows its flow. An existing edge is thin by its role, so it gets more. */
static void show_flows(const Design *design, Scene *scene) {
    Stroke *strokes = scene->strokes.items + scene->strokes.count - design->links.count;
    double most = 0;
    for (int32_t i = 0; i < design->links.count; i++)
        most = fmax(most, design->links.items[i].flow);
    for (int32_t i = 0; most > 0 && i < design->links.count; i++) {
        const DesignLink *part = &design->links.items[i];
        strokes[i].width =
            fmax(THINNEST, THICKEST * sqrt(part->flow / most)) * (part->lot.exists ? 2 : 1);
        strokes[i].link.cost = part->cost;
    }
}

/* Weights that are all 1 say nothing. Returns whether they are shown. */
static bool note_weights(const Design *design, Scene *scene) {
    const Network *network = scene->network;
    double *weight = source_weights(network);
    bool varied = false;
    for (int32_t node = 0; node < network->node_count; node++)
        varied |= weight[node] != 0 && weight[node] != 1;
    for (int32_t node = 0; varied && node < network->node_count; node++)
        if (weight[node] > 0)
            note(scene, node, "", weight[node]);
    for (int32_t i = 0; i < design->outlets.count; i++)
        if (design->outlets.items[i].copies > 1)
            note(scene, network->demand.sites.items[design->outlets.items[i].site].node, "×",
                 design->outlets.items[i].copies);
    free(weight);
    return varied && network->node_count <= MOST_ANNOTATED_NODES;
}

/* The design's links must be the last strokes. */
static void note_equipment(const DesignPlan *plan, Scene *scene) {
    const int32_t count = plan->design.links.count;
    for (int32_t i = 0; scene->marks.count <= MOST_ANNOTATED_NODES && i < count; i++)
        if (has_equipment(&plan->design.links.items[i])) {
            PUSH(scene->notes, (StrokeNote){.stroke = scene->strokes.count - count + i});
            add_equipment(plan, &plan->design.links.items[i], &LAST(scene->notes).words);
        }
}

/* Sites stand out from the other nodes, and among many nodes the outlets are lit and so named. */
static void rank_marks(Scene *scene) {
    for (int32_t i = 0; i < scene->marks.count; i++) {
        Mark *mark = &scene->marks.items[i];
        mark->lit =
            mark->shape == DESIGN_OUTLET && scene->marks.count > MOST_NODES_WITH_PLAIN_OUTLETS;
        mark->shape = mark->shape == DESIGN_OTHER ? SHAPE_MINOR : mark->shape;
    }
}

static void drop_unused_links(Scene *scene) {
    int32_t kept = 0;
    for (int32_t i = 0; i < scene->strokes.count; i++)
        if (scene->strokes.items[i].role != ROLE_CANDIDATE)
            scene->strokes.items[kept++] = scene->strokes.items[i];
    scene->strokes.count = kept;
}

static bool compose_design(const Subject *subject, Figure *figure) {
    const DesignPlan *plan = plan_to_draw(subject);
    if (!plan)
        return false;
    Scene scene = scene_of_design(&plan->task, &plan->design, places_to_draw(subject));
    show_flows(&plan->design, &scene);
    if (subject->candidates == 0)
        drop_unused_links(&scene);
    note_equipment(plan, &scene);
    rank_marks(&scene);
    name_signs(subject, figure);
    if (note_weights(&plan->design, &scene))
        figure->shape_words[DESIGN_SOURCE] = "source, with its weight";
    if (subject->candidates > 0) {
        Links drawn = {0};
        for (int32_t i = 0; i < scene.strokes.count; i++)
            PUSH(drawn, scene.strokes.items[i].link);
        add_candidates(subject, &drawn, &scene, figure);
        LIST_FREE(drawn);
    }
    figure_add_panel(figure, scene);
    add_plan_summary(plan, &figure->caption);
    if (plan->design.status == STATUS_INFEASIBLE)
        text_add(&figure->caption, " This design has it.");
    return true;
}

const FigureView design_figure = {.compose = compose_design};

/* The state after that many matches, with the paths of all from `first` on set off. */
static void add_round(const Subject *subject, int32_t first, int32_t matches, Figure *figure) {
    const DesignPlan *plan = subject->workspace->plan;
    const Match *match = plan->design.rounds.matches.items;
    Panel *panel =
        figure_add_panel(figure, scene_of_rounds(&plan->task, &plan->design,
                                                 places_to_draw(subject), first, matches));
    Scene *scene = &panel->scene;
    double *weight = source_weights(subject->network);
    for (int32_t i = 0; i < matches; i++) {
        weight[match[i].centre] += match[i].delivered ? 0 : match[i].moved_weight;
        weight[match[i].moved] = 0;
    }
    for (int32_t node = 0; node < scene->marks.count; node++)
        if (weight[node] > 0)
            note(scene, node, "", weight[node]);
    drop_unused_links(scene);
    rank_marks(scene);
    const int32_t left = plan->design.rounds.matches.count - matches;
    text_add(&panel->caption, "round %d: %d centre%s left", match[matches - 1].round + 1, left,
             plural(left));
    free(weight);
}

/* Of more rounds than there are panels, an even choice that ends with the last. */
static bool compose_rounds(const Subject *subject, Figure *figure) {
    const DesignPlan *plan = plan_to_draw(subject);
    if (!plan)
        return false;
    const Rounds *rounds = &plan->design.rounds;
    const int32_t panels = MIN(rounds->count, most_panels(subject, figure));
    for (int32_t panel = 1, matches = 0; panel <= panels; panel++) {
        const int32_t first = matches;
        while (matches < rounds->matches.count &&
               rounds->matches.items[matches].round < panel * rounds->count / panels)
            matches++;
        add_round(subject, first, matches, figure);
    }
    name_signs(subject, figure);
    figure->shape_words[DESIGN_SOURCE] =
        subject->network->node_count <= MOST_ANNOTATED_NODES ? "centre, with its weight" : "centre";
    figure->role_words[ROLE_SUBJECT] = "path of a matched pair";
    figure->role_words[ROLE_CHOSEN] = "bought earlier";
    text_add(&figure->caption,
             "The rounds of the matching algorithm; its tree has cost %s and distance %s.",
             readable(rounds->cost).text, readable(rounds->distance).text);
    return panels > 0 || FAIL(subject->error, "the design ended before its first round");
}

const FigureView rounds_figure = {.compose = compose_rounds};

static Series *add_series(Plot *plot, SeriesKind kind, const char *name) {
    PUSH(plot->series, (Series){.kind = kind});
    text_add(&LAST(plot->series).name, "%s", name);
    return &LAST(plot->series);
}

static void add_curve_caption(const TradeoffPoints *curve, Text *text) {
    if (curve->count == 1)
        text_add(text, "One design is both the shortest and the cheapest");
    else
        text_add(text, "%d designs, from the shortest (cost %s, distance %s) to the cheapest",
                 curve->count, readable(curve->items[0].cost).text,
                 readable(curve->items[0].distance).text);
    text_add(text, " (cost %s, distance %s).", readable(LAST(*curve).cost).text,
             readable(LAST(*curve).distance).text);
}

/* A series of one point is drawn as a dot. */
static bool compose_tradeoff(const Subject *subject, Figure *figure) {
    const DesignPlan *plan = subject->workspace->plan;
    if (!plan || !plan->design.curve.count)
        return FAIL(subject->error,
                    "there is no trade-off to draw yet: use 'design tradeoff' first");
    const TradeoffPoints *curve = &plan->design.curve;
    Plot *plot = &figure_add_panel(figure, (Scene){0})->plot;
    *plot = (Plot){.x_title = "distance: the sum of weight × length of route",
                   .y_title = "cost",
                   .range = bounds_empty()};
    add_series(plot, SERIES_MAIN, "the least cost found within that distance");
    for (int32_t i = 0; i < curve->count; i++) {
        const Point point = {curve->items[i].distance, curve->items[i].cost};
        bounds_include(&plot->range, point);
        PUSH(plot->series.items[0].points, point);
        Series *dot = add_series(plot, SERIES_MAIN, "");
        PUSH(dot->points, point);
    }
    add_curve_caption(curve, &figure->caption);
    return true;
}

const FigureView tradeoff_figure = {.compose = compose_tradeoff};
