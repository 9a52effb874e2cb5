/* The bare network of a question, which gives nothing away, and the choices for its answer. */
#include "ui/lessons/tutor.h"
#include "ui/screen/selection.h"

enum { MOST_CANDIDATES = 40 };

static const Question *question_of(const Explorer *explorer) {
    const Tutor *tutor = explorer->workspace->tutor;
    return tutor ? tutor_page(tutor)->question : NULL;
}

/* The choices; for a number, the links whose costs it may need. */
static Links listed(const Explorer *explorer) {
    const Question *question = question_of(explorer);
    const Network *network = workspace_network(explorer->workspace);
    if (!question && network->all_pairs)
        return (Links){0};
    return links_among(question ? question_lists(question) : AMONG_CANDIDATES, network);
}

/* Its links then take the place of the forced ones. */
static bool reply_builds(const Tutor *tutor) {
    return tutor->reply != REPLY_NONE && tutor->reason.built.count;
}

static void compose(Explorer *explorer) {
    const Question *question = question_of(explorer);
    const Network *network = workspace_network(explorer->workspace);
    Scene *scene = &explorer->scene;
    compose_ground(explorer);
    scene->all_named = true;
    for (int32_t i = 0; i < scene->marks.count; i++)
        scene->marks.items[i].weight = 0;

    if (!question || question_lists(question) == AMONG_CANDIDATES) {
        Links candidates = network->all_pairs ? (Links){0} : open_candidates(network);
        candidates.count = MIN(candidates.count, MOST_CANDIDATES);
        scene_add_links(scene, &candidates, ROLE_CANDIDATE);
        LIST_FREE(candidates);
    }
    if (!question || !reply_builds(explorer->workspace->tutor))
        scene_add_links(scene, &network->forced, ROLE_CHOSEN);
    for (int32_t i = 0; i < explorer->picks.count; i++) {
        const Link pick = explorer->picks.items[i];
        scene_add_link(scene, &pick, ROLE_NEW);
        if (pick.u == pick.v)
            scene->marks.items[pick.u].shape = SHAPE_COVERED_CUT;
    }
    if (explorer->selected.u != explorer->selected.v)
        scene_add_link(scene, &explorer->selected, ROLE_SUBJECT);
    explorer->legend[ROLE_NEW] = explorer->shape_legend[SHAPE_COVERED_CUT] = "picked";
}

static int32_t count(Explorer *explorer) {
    Links links = listed(explorer);
    const int32_t total = links.count;
    LIST_FREE(links);
    return total;
}

static int32_t cursor(Explorer *explorer) {
    Links links = listed(explorer);
    const int32_t at = links_find(&links, explorer->selected.u, explorer->selected.v);
    LIST_FREE(links);
    return at;
}

static Link item_at(const Explorer *explorer, int32_t index) {
    Links links = listed(explorer);
    const Link item = links.items[index];
    LIST_FREE(links);
    return item;
}

static void choose(Explorer *explorer, int32_t index) {
    select_link(explorer, item_at(explorer, index));
}

static bool takes_picks(const Explorer *explorer) {
    return question_of(explorer) && question_of(explorer)->among != AMONG_NUMBERS;
}

static void row(Explorer *explorer, int32_t index, Text *left, Text *right) {
    const Question *question = question_of(explorer);
    const Link item = item_at(explorer, index);
    if (takes_picks(explorer))
        text_add(left, "[%c] ", links_find(&explorer->picks, item.u, item.v) < 0 ? ' ' : 'x');
    network_add_link_name(workspace_network(explorer->workspace), &item, left);
    if (item.u != item.v && (!question || question->among != AMONG_EDGES || question->weighs_edges))
        text_add(right, "%s", readable(item.cost).text);
    if (question && question->weighs_demand)
        text_add(right, ", %s", readable(item.length).text);
}

static const Listing choices = {count, cursor, choose, row};

/* They get half of the pane at most. */
static void draw_sites(const Network *network, Pen *pen) {
    const int32_t count = MIN(network->demand.sites.count, pen->rest.height / 2);
    for (int32_t i = 0; i < count; i++) {
        const Site *site = &network->demand.sites.items[i];
        Text role = {0};
        if (site->kind == SITE_SOURCE)
            text_add(&role, "sends %s", readable(site->amount).text);
        else
            text_add(&role, "%s", site_kind_name(site->kind));
        pen_pair(pen, INK_PLAIN, node_label(network, site->node).text, role.bytes);
        text_free(&role);
    }
    pen_take(pen, 1);
}

static void draw_pane(Explorer *explorer, Pen *pen) {
    static const char *const headings[] = {"", "Nodes", "Edges", "Candidates", "New links"};
    const Question *question = question_of(explorer);
    const Among among = question ? question_lists(question) : AMONG_CANDIDATES;
    if (question && question->weighs_demand)
        draw_sites(workspace_network(explorer->workspace), pen);
    if (!count(explorer))
        return;
    pen_pair(pen, STYLE_BOLD, headings[among],
             question && question->weighs_demand ? "cost, length"
             : among >= AMONG_CANDIDATES         ? "cost"
             : question->weighs_edges            ? "length"
                                                 : "");
    draw_listing(explorer, pen, pen->rest.height);
}

static void describe(Explorer *explorer, Text *sentence) {
    if (!takes_picks(explorer) || !tutor_waits(explorer->workspace->tutor))
        return;
    if (!explorer->picks.count) {
        text_add(sentence, "Press Enter and type your answer, or pick it with ↑ ↓ and Space.");
        return;
    }
    text_add(sentence, "Picked: ");
    add_answer(workspace_network(explorer->workspace), ANSWER_LINKS,
               &(Answer){.items = explorer->picks}, sentence);
    if (question_of(explorer)->among == AMONG_CANDIDATES)
        text_add(sentence, ", at cost %s", readable(links_cost(&explorer->picks)).text);
    text_add(sentence, ".");
}

static const char *hints(Explorer *explorer) {
    const Tutor *tutor = explorer->workspace->tutor;
    if (!tutor || !tutor_waits(tutor))
        return "Backspace back";
    return takes_picks(explorer) ? "Space pick|↑↓ choose|Q leave" : "Backspace back|Q leave";
}

static void move_cursor(Explorer *explorer, int key) {
    if (count(explorer))
        choose(explorer, CLAMP(cursor(explorer) + (key == PRESS_UP || key == 'k' ? -1 : 1), 0,
                               count(explorer) - 1));
}

static void pick(Explorer *explorer, int key) {
    (void)key;
    Links *picks = &explorer->picks;
    if (!takes_picks(explorer))
        return;
    if (cursor(explorer) < 0) {
        say(explorer, STYLE_BOLD, "Choose one of the list first, with ↑ ↓ or the mouse.");
        return;
    }
    const Link item = item_at(explorer, cursor(explorer));
    const int32_t at = links_find(picks, item.u, item.v);
    if (at >= 0) {
        COPY(picks->items + at, picks->items + at + 1, --picks->count - at);
        return;
    }
    picks->count = question_of(explorer)->one ? 0 : picks->count;
    PUSH(*picks, item);
}

static const Binding bindings[] = {
    {"↑ ↓", "go through the choices", {PRESS_UP, PRESS_DOWN, 'k', 'j'}, NULL, move_cursor},
    {"Space", "pick it, or put it back", {' '}, NULL, pick},
    {0},
};

const View exercise_view = {.name = "Exercise",
                            .compose = compose,
                            .draw_pane = draw_pane,
                            .describe = describe,
                            .hints = hints,
                            .listing = &choices,
                            .bindings = bindings};
