/* The design, and the rounds of matching that led to it, a pair at a time. */
#include "render/design_scene.h"
#include "ui/design_plan.h"
#include "ui/screen/state.h"

#include <math.h>
#include <stdio.h>

enum { CURVE_ROWS = 7 };

static const DesignPlan *plan_of(const Explorer *explorer) {
    return explorer->workspace->plan;
}

/* Step 0 is the start, step i follows match i, and the last is the finished design. */
static int32_t last_step(const Explorer *explorer) {
    return plan_of(explorer) ? plan_of(explorer)->design.rounds.matches.count + 1 : 0;
}

static int32_t step_of(const Explorer *explorer) {
    return MAX(last_step(explorer) - explorer->design_step, 0);
}

static bool is_finished(const Explorer *explorer) {
    return step_of(explorer) == last_step(explorer);
}

static void go_to(Explorer *explorer, int32_t step) {
    explorer->design_step = last_step(explorer) - CLAMP(step, 0, last_step(explorer));
}

/* NULL at the start and at the end. */
static const Match *match_at(const Explorer *explorer, int32_t step) {
    return step > 0 && step < last_step(explorer)
               ? &plan_of(explorer)->design.rounds.matches.items[step - 1]
               : NULL;
}

static Label label_of(const Explorer *explorer, int32_t node) {
    return node_label(workspace_network(explorer->workspace), node);
}

/* The design's link that is selected, or that leaves the selected node; -1 if there is none. */
static int32_t selected_part(const Explorer *explorer) {
    const Link selected = explorer->selected;
    for (int32_t i = 0; selected.u >= 0 && i < plan_of(explorer)->design.links.count; i++) {
        const Link *link = &plan_of(explorer)->design.links.items[i].lot.link;
        if (selected.u == selected.v ? link->u == selected.u
                                     : link_joins(link, selected.u, selected.v))
            return i;
    }
    return -1;
}

static void name_signs(Explorer *explorer) {
    const Demand *demand = &workspace_network(explorer->workspace)->demand;
    const bool finished = is_finished(explorer);
    explorer->shape_legend[DESIGN_OUTLET] = demand_count(demand, SITE_FACILITY) ? "open" : "sink";
    explorer->shape_legend[DESIGN_CLOSED] = "closed";
    explorer->shape_legend[DESIGN_SOURCE] = finished ? "source" : "centre";
    explorer->shape_legend[DESIGN_OTHER] = NULL;
    explorer->legend[ROLE_SUBJECT] = finished ? "selected" : "pair";
    explorer->legend[ROLE_REASON] = "round";
    explorer->legend[ROLE_CHOSEN] = "bought";
    explorer->legend[ROLE_EDGE] = "exists";
    explorer->legend[ROLE_CANDIDATE] = NULL;
}

/* The pair just matched is lit, and the other paths of its round are set off. */
static Scene scene_at_step(const Explorer *explorer) {
    const DesignPlan *plan = plan_of(explorer);
    const int32_t step = step_of(explorer);
    const Match *match = match_at(explorer, step);
    int32_t first = step;
    while (match && first > 0 && match_at(explorer, first)->round == match->round)
        first--;
    Scene scene =
        scene_of_rounds(&plan->task, &plan->design, plan_places(explorer->workspace), first, step);
    if (!match)
        return scene;
    for (int32_t i = 0; i < scene.strokes.count - match->hop_count; i++)
        if (scene.strokes.items[i].role == ROLE_SUBJECT)
            scene.strokes.items[i].role = ROLE_REASON;
    scene.marks.items[match->moved].lit = scene.marks.items[match->centre].lit = true;
    return scene;
}

static void compose(Explorer *explorer) {
    const Network *network = workspace_network(explorer->workspace);
    const DesignPlan *plan = plan_of(explorer);
    const Point *places = plan_places(explorer->workspace);
    explorer->scene = !plan                   ? scene_of_sites(network, places, !network->spanned)
                      : is_finished(explorer) ? scene_of_design(&plan->task, &plan->design, places)
                                              : scene_at_step(explorer);
    if (plan && is_finished(explorer) && selected_part(explorer) >= 0)
        scene_add_link(&explorer->scene,
                       &plan->design.links.items[selected_part(explorer)].lot.link, ROLE_SUBJECT);
    name_signs(explorer);
}

/* The list has the links of the finished design, and before that the matches. */
static int32_t count(Explorer *explorer) {
    return !plan_of(explorer)      ? 0
           : is_finished(explorer) ? plan_of(explorer)->design.links.count
                                   : last_step(explorer) - 1;
}

static int32_t cursor(Explorer *explorer) {
    return !plan_of(explorer)      ? -1
           : is_finished(explorer) ? selected_part(explorer)
                                   : step_of(explorer) - 1;
}

static void choose(Explorer *explorer, int32_t index) {
    if (is_finished(explorer))
        select_link(explorer, plan_of(explorer)->design.links.items[index].lot.link);
    else
        go_to(explorer, index + 1);
}

static void row(Explorer *explorer, int32_t index, Text *left, Text *right) {
    if (is_finished(explorer)) {
        const DesignLink *part = &plan_of(explorer)->design.links.items[index];
        text_add(left, "%s→%s", label_of(explorer, part->lot.link.u).text,
                 label_of(explorer, part->lot.link.v).text);
        text_add(right, "%s", readable(part->flow).text);
        return;
    }
    const Match *match = match_at(explorer, index + 1);
    text_add(left, "%d %s→%s", match->round + 1, label_of(explorer, match->moved).text,
             label_of(explorer, match->centre).text);
    text_add(right, "%s", readable(match->moved_weight).text);
    if (!match->delivered)
        text_add(right, "+%s", readable(match->centre_weight).text);
}

static const Listing parts = {count, cursor, choose, row};

static Point curve_dots(const TradeoffPoints *curve, Rect area, TradeoffPoint point) {
    const TradeoffPoint first = curve->items[0], last = LAST(*curve);
    return (Point){(point.distance - first.distance) / (last.distance - first.distance) *
                       (area.width * DOTS_ACROSS - 1),
                   (first.cost - point.cost) / (first.cost - last.cost) *
                       (area.height * DOTS_DOWN - 1)};
}

static void draw_curve(const Design *design, Pen *pen) {
    const TradeoffPoints *curve = &design->curve;
    pen_line(pen, STYLE_DIM, "cost %s → %s", readable(curve->items[0].cost).text,
             readable(LAST(*curve).cost).text);
    const Rect area = pen_take(pen, MAX(CURVE_ROWS, pen->rest.height / 3));
    Canvas canvas = canvas_new(area);
    for (int32_t i = 1; i < curve->count; i++)
        canvas_line(&canvas, curve_dots(curve, area, curve->items[i - 1]),
                    curve_dots(curve, area, curve->items[i]),
                    &(Brush){INK_GREEN, 1, SOLID, false, '*'});
    canvas_show(&canvas, pen->terminal);
    canvas_free(&canvas);
    const Point here = curve_dots(curve, area, (TradeoffPoint){design->cost, design->distance});
    put_character(pen->terminal, area.x + (int)CLAMP(here.x / DOTS_ACROSS, 0, area.width - 1),
                  area.y + (int)CLAMP(here.y / DOTS_DOWN, 0, area.height - 1), STYLE_BOLD, L'◆');
    pen_line(pen, STYLE_DIM, "distance %s → %s", readable(curve->items[0].distance).text,
             readable(LAST(*curve).distance).text);
}

static void draw_totals(const DesignPlan *plan, Pen *pen) {
    const Design *design = &plan->design;
    pen_pair(pen, (design->status == STATUS_INFEASIBLE ? INK_RED : INK_GREEN) | STYLE_BOLD,
             status_name(design->status), readable(design->objective).text);
    if (design->status == STATUS_FEASIBLE && !isnan(design->bound))
        pen_pair(pen, INK_PLAIN, "bound", readable(design->bound).text);
    pen_pair(pen, INK_PLAIN, "cost", readable(design->cost).text);
    pen_pair(pen, INK_PLAIN, "distance", readable(design->distance).text);
    if (design->curve.count > 1 && pen->rest.height > CURVE_ROWS + 1)
        draw_curve(design, pen);
    pen_pair(pen, STYLE_BOLD, "link", "flow");
}

static void draw_round(const Explorer *explorer, Pen *pen) {
    const Rounds *rounds = &plan_of(explorer)->design.rounds;
    const int32_t step = step_of(explorer);
    const Match *match = match_at(explorer, step);
    double delivered = 0;
    for (int32_t i = 0; i < step; i++)
        delivered += rounds->matches.items[i].delivered ? rounds->matches.items[i].moved_weight : 0;
    pen_line(pen, STYLE_BOLD, "Round %d of %d", match ? match->round + 1 : 1, rounds->count);
    pen_pair(pen, INK_PLAIN, "centres left", readable(rounds->matches.count - step).text);
    pen_pair(pen, INK_PLAIN, "weight delivered", readable(delivered).text);
    if (step == rounds->matches.count) {
        pen_pair(pen, INK_PLAIN, "tree's cost", readable(rounds->cost).text);
        pen_pair(pen, INK_PLAIN, "its distance", readable(rounds->distance).text);
    }
    pen_take(pen, 1);
    pen_pair(pen, STYLE_BOLD, "round, pair", "weight");
}

static void draw_pane(Explorer *explorer, Pen *pen) {
    const Demand *demand = &workspace_network(explorer->workspace)->demand;
    if (!plan_of(explorer)) {
        pen_line(pen, STYLE_BOLD, "No design yet");
        pen_pair(pen, INK_PLAIN, "sinks", readable(demand_count(demand, SITE_SINK)).text);
        pen_pair(pen, INK_PLAIN, "sources", readable(demand_count(demand, SITE_SOURCE)).text);
        pen_pair(pen, INK_PLAIN, "facilities", readable(demand_count(demand, SITE_FACILITY)).text);
        pen_pair(pen, INK_PLAIN, "pipes and tariffs",
                 readable(demand->pipes.count + demand->tariffs.count).text);
        return;
    }
    if (is_finished(explorer))
        draw_totals(plan_of(explorer), pen);
    else
        draw_round(explorer, pen);
    draw_listing(explorer, pen, pen->rest.height);
}

static void describe_match(const Explorer *explorer, const Match *match, Text *sentence) {
    const Label moved = label_of(explorer, match->moved),
                centre = label_of(explorer, match->centre);
    const double sum = match->moved_weight + match->centre_weight;
    if (match->delivered)
        text_add(sentence,
                 "The cheapest pair left is %s and the sink, at %s: its weight of %s is delivered "
                 "at %s.",
                 moved.text, readable(match->value).text, readable(match->moved_weight).text,
                 centre.text);
    else
        text_add(sentence,
                 "The cheapest pair left is %s and %s, at %s. %s is drawn as the centre (chance "
                 "%.0f%%), and now weighs %s.",
                 moved.text, centre.text, readable(match->value).text, centre.text,
                 sum > 0 ? 100 * match->centre_weight / sum : 100, readable(sum).text);
    if (step_of(explorer) == last_step(explorer) - 1 &&
        plan_of(explorer)->task.method != DESIGN_MMP)
        text_add(sentence, " Local search follows.");
}

static void describe_part(const Explorer *explorer, const DesignLink *part, Text *sentence) {
    text_add(sentence, "%s sends %s to %s", label_of(explorer, part->lot.link.u).text,
             readable(part->flow).text, label_of(explorer, part->lot.link.v).text);
    if (has_equipment(part))
        text_add(sentence, " on ");
    add_equipment(plan_of(explorer), part, sentence);
    text_add(sentence, ", over %s link of length %s that costs %s.",
             part->lot.exists ? "an existing" : "a new", readable(part->lot.link.length).text,
             readable(part->cost).text);
}

static void describe(Explorer *explorer, Text *sentence) {
    const DesignPlan *plan = plan_of(explorer);
    const Demand *demand = &workspace_network(explorer->workspace)->demand;
    const int32_t sources = demand_count(demand, SITE_SOURCE);
    if (!plan)
        text_add(sentence, sources && sources < demand->sites.count
                               ? "d designs the network that serves the sources at the least cost "
                                 "plus distance; m shows the paper's algorithm alone."
                               : "A design needs a sink and sources. Select a node and press t for "
                                 "a sink or w for a source; W makes all the others sources.");
    else if (match_at(explorer, step_of(explorer)))
        describe_match(explorer, match_at(explorer, step_of(explorer)), sentence);
    else if (!is_finished(explorer))
        text_add(sentence,
                 "Every source starts as a centre. Each round joins the cheapest pairs until half "
                 "are matched, and one of each pair takes the other's weight.");
    else if (selected_part(explorer) >= 0)
        describe_part(explorer, &plan->design.links.items[selected_part(explorer)], sentence);
    else
        add_plan_summary(plan, sentence);
}

static const char *hints(Explorer *explorer) {
    return !plan_of(explorer) ? "d design|m mmp|t sink|w source|W all sources|T trade-off|D exact"
           : is_finished(explorer) ? "n replay|A adopt|] links|T trade-off|D exact|e export|m mmp"
                                   : "n step|b back|N round|B back a round|End design";
}

/* The step at which the round after this step, or before it, is complete. */
static int32_t round_end(const Explorer *explorer, int32_t step, int32_t direction) {
    do
        step += direction;
    while (match_at(explorer, step) && match_at(explorer, step + 1) &&
           match_at(explorer, step)->round == match_at(explorer, step + 1)->round);
    return step;
}

/* Forward from the finished design, the replay starts. */
static void move_step(Explorer *explorer, int key) {
    const int32_t step = step_of(explorer), direction = key == 'n' || key == 'N' ? 1 : -1;
    if (key == PRESS_END || key == 'G')
        go_to(explorer, last_step(explorer));
    else if (key == PRESS_HOME || key == 'g' || (direction > 0 && is_finished(explorer)))
        go_to(explorer, 0);
    else
        go_to(explorer,
              key == 'N' || key == 'B' ? round_end(explorer, step, direction) : step + direction);
}

static void toggle_site(Explorer *explorer, int key) {
    const Demand *demand = &workspace_network(explorer->workspace)->demand;
    const SiteKind kind = key == 't' ? SITE_SINK : SITE_SOURCE;
    const Link selected = explorer->selected;
    if (selected.u < 0 || selected.u != selected.v) {
        say(explorer, STYLE_BOLD, "Select a node first: with the arrows, / or the mouse.");
        return;
    }
    bool is_one = false;
    for (int32_t i = 0; i < demand->sites.count; i++)
        is_one |= demand->sites.items[i].kind == kind && demand->sites.items[i].node == selected.u;
    char command[32];
    snprintf(command, sizeof command, "%s %s", is_one ? "remove" : "add", site_kind_name(kind));
    submit_on_selection(explorer, command);
}

static void adopt(Explorer *explorer, int key) {
    (void)key;
    if (plan_of(explorer))
        show_view(explorer, &network_view);
    submit(explorer, JOB_KEY, "adopt");
}

static const Binding bindings[] = {
    {"d", "design the network", {'d'}, "design", NULL},
    {"m", "the same by mmp alone", {'m'}, "design mmp", NULL},
    {"D", "the same, and prove it", {'D'}, "design exact", NULL},
    {"T", "trade cost for distance", {'T'}, "design tradeoff", NULL},
    {"A", "adopt the design", {'A'}, NULL, adopt},
    {"n b", "the next pair; back", {'n', 'b'}, NULL, move_step},
    {"N B", "the same by whole rounds", {'N', 'B'}, NULL, move_step},
    {"Home End", "the start; the design", {PRESS_HOME, PRESS_END, 'g', 'G'}, NULL, move_step},
    {"t w", "sink, source: on or off", {'t', 'w'}, NULL, toggle_site},
    {"W", "all other nodes are sources", {'W'}, "add sources", NULL},
    {0},
};

const View design_view = {.name = "Design",
                          .compose = compose,
                          .draw_pane = draw_pane,
                          .describe = describe,
                          .hints = hints,
                          .listing = &parts,
                          .bindings = bindings};
