#include "ui/commands/paths_listing.h"

#include "base/file.h"
#include "base/utf8.h"
#include "base/words.h"
#include "formats/csv/rows.h"

#include <math.h>

enum { SCREENFUL = 20, MOST_NAMES = 8 };

/* Text is copied a few times on its way out. */
enum { MEMORY_PER_BYTE = 4 };

/* Where the pairs go. All their paths together can have n² nodes, so the size is watched. */
typedef struct {
    const PathStory *story;
    Text *text;
    json_t *entries;
    json_t **names; /* by node, made on first use: a name occurs in many paths */
    char **words;   /* likewise */
    size_t bytes;   /* of the names in the entries */
    int64_t memory; /* the limit */
    Error *error;
} Output;

static Output output_new(const PathStory *story, Text *text, Error *error) {
    return (Output){.story = story,
                    .text = text,
                    .entries = json_array(),
                    .names = NEW(json_t *, story->network->node_count),
                    .words = NEW(char *, story->network->node_count),
                    .memory = INT64_MAX,
                    .error = error};
}

static void output_free(Output *output) {
    for (int32_t node = 0; node < output->story->network->node_count; node++) {
        json_decref(output->names[node]);
        free(output->words[node]);
    }
    free(output->words);
    free(output->names);
    json_decref(output->entries);
}

static bool has_room(const Output *output) {
    return (int64_t)(output->bytes + output->text->length) <= output->memory / MEMORY_PER_BYTE ||
           FAIL(output->error,
                "the paths to all sinks need more memory than the limit of %s MB: use show=costs, "
                "or raise memory=",
                readable((double)output->memory / 1e6).text);
}

static json_t *json_of_name(Output *output, int32_t node) {
    if (!output->names[node])
        output->names[node] = json_of_string(node_name(output->story->network, node));
    output->bytes += json_string_length(output->names[node]) + sizeof "\"\", ";
    return json_incref(output->names[node]);
}

/* Sets `paths` and `lengths`. */
static void set_paths(Output *output, const PathPair *pair, json_t *object) {
    json_t *paths = json_array(), *lengths = json_array();
    for (int32_t i = 0; i < 2 && pair->paths[i].count; i++) {
        const Steps *path = &pair->paths[i];
        json_t *nodes = json_array();
        json_array_append_new(nodes, json_of_name(output, path->items[0].from));
        for (int32_t at = 0; at < path->count; at++)
            json_array_append_new(nodes, json_of_name(output, path->items[at].to));
        json_array_append_new(paths, nodes);
        json_array_append_new(lengths, json_of_number(pair->lengths[i]));
    }
    json_object_set_new(object, "paths", paths);
    json_object_set_new(object, "lengths", lengths);
}

static void add_paths(const Network *network, const PathPair *pair, const char *indent,
                      Text *text) {
    for (int32_t i = 0; i < 2 && pair->paths[i].count; i++) {
        text_add(text, "%s", indent);
        add_path(network, &pair->paths[i], text);
        text_add(text, " (%s)\n", readable(pair->lengths[i]).text);
    }
}

void list_route(const PathStory *story, Result *result) {
    const Route *route = story->route;
    Links added = new_links_used(story);
    add_paths(story->network, &route->pair, "  ", &result->text);
    add_new_links(story, "", "\n", &result->text);
    put_string(result, "to", node_name(story->network, route->sink));
    put_string(result, "status",
               status_name(route_has_pair(route) ? STATUS_OPTIMAL : STATUS_INFEASIBLE));
    put_number(result, "cost", route->pair.cost);
    Output output = output_new(story, &result->text, &result->error);
    if (result->fields)
        set_paths(&output, &route->pair, result->fields);
    output_free(&output);
    put_links(result, "blocked_by", story->network, &route->blockers);
    put_bool(result, "reachable", route->first.count > 0);
    put_links(result, "new_links", story->network, &added);
    LIST_FREE(added);
}

/* In these three, `pair` is NULL if only costs are wanted. */
static bool take_as_lines(void *context, int32_t sink, const PathPair *pair) {
    const Output *output = context;
    const PathStory *story = output->story;
    text_add(output->text, "  %s: %s\n", node_label(story->network, sink).text,
             readable(story->pairs->costs[sink]).text);
    if (pair)
        add_paths(story->network, pair, "    ", output->text);
    return !pair || has_room(output);
}

static bool take_as_json(void *context, int32_t sink, const PathPair *pair) {
    Output *output = context;
    json_t *entry = json_object();
    json_object_set_new(entry, "to", json_of_name(output, sink));
    json_object_set_new(entry, "cost", json_of_number(output->story->pairs->costs[sink]));
    if (pair)
        set_paths(output, pair, entry);
    json_array_append_new(output->entries, entry);
    return !pair || has_room(output);
}

static void add_cell(Text *row, const char *content) {
    const bool formula = needs_apostrophe(content);
    const bool quoted = strpbrk(content, "\",;|");
    text_add(row, "%s%s", quoted ? "\"" : "", formula ? "'" : "");
    for (const char *quote; (quote = strchr(content, '"')); content = quote + 1)
        text_add(row, "%.*s\"\"", (int)(quote - content), content);
    text_add(row, "%s%s", content, quoted ? "\"" : "");
}

static void add_name_cell(const Output *output, int32_t node) {
    Text name = {0};
    utf8_add_printable(&name, node_name(output->story->network, node));
    add_cell(output->text, text_string(&name));
    text_free(&name);
}

/* The name as a word of a command, so that a path's cell can be split again. */
static const char *word_of(const Output *output, int32_t node) {
    if (!output->words[node]) {
        Text word = {0}, printable = {0};
        text_add_word(&word, node_name(output->story->network, node));
        utf8_add_printable(&printable, word.bytes);
        output->words[node] = printable.bytes;
        text_free(&word);
    }
    return output->words[node];
}

static void add_path_cell(const Output *output, const Steps *path) {
    Text words = {0};
    text_add(&words, "%s", word_of(output, path->items[0].from));
    for (int32_t i = 0; i < path->count; i++) {
        const char *word = word_of(output, path->items[i].to);
        text_add_bytes(&words, " ", 1);
        text_add_bytes(&words, word, strlen(word));
    }
    add_cell(output->text, words.bytes);
    text_free(&words);
}

static bool take_as_row(void *context, int32_t sink, const PathPair *pair) {
    const Output *output = context;
    const PathStory *story = output->story;
    add_name_cell(output, story->pairs->tree.source);
    text_add(output->text, ",");
    add_name_cell(output, sink);
    text_add(output->text, ",%.15g",
             story->route ? story->route->pair.cost : story->pairs->costs[sink]);
    for (int32_t i = 0; pair && i < 2; i++) {
        text_add(output->text, ",%.15g,", pair->lengths[i]);
        add_path_cell(output, &pair->paths[i]);
    }
    text_add(output->text, "\n");
    return !pair || has_room(output);
}

/* Hands on the sinks that have a pair; without their paths, only the first `most`. */
static bool take_all(Output *output, PairDetail detail, int32_t most, const Effort *effort,
                     bool (*take)(void *context, int32_t sink, const PathPair *pair)) {
    const Pairs *pairs = output->story->pairs;
    output->memory = effort->memory;
    if (detail == SHOW_PATHS)
        return pairs_trace_all(pairs, effort, take, output) ||
               (stop_interrupted(&effort->stop) && FAIL(output->error, "interrupted"));
    for (int32_t node = 0, taken = 0; node < pairs->graph->node_count && taken < most; node++)
        if (isfinite(pairs->costs[node]))
            taken += take(output, node, NULL);
    return true;
}

static void list_unprotected(const PathStory *story, PairDetail detail, Result *result) {
    Ints nodes = {0};
    for (int32_t node = 0; node < story->network->node_count; node++)
        if (isinf(story->pairs->costs[node]) && node != story->pairs->tree.source)
            PUSH(nodes, node);
    if (nodes.count) {
        text_add(&result->text, "No pair: ");
        network_add_names(story->network, nodes.items, nodes.count, MOST_NAMES, &result->text);
        text_add(&result->text, ". 'paths FROM TO' names what is in the way.\n");
    }
    if (detail != SHOW_SUMMARY)
        put_nodes(result, "unprotected", story->network, nodes.items, nodes.count);
    LIST_FREE(nodes);
}

bool list_pairs(const PathStory *story, PairDetail detail, bool whole, const Effort *effort,
                Result *result) {
    const int32_t count = story->pairs->sink_count;
    const int32_t most = whole || result->fields || count <= 2 * SCREENFUL ? count : SCREENFUL;
    put_number(result, "sinks", count);
    put_number(result, "total", story->pairs->total);
    bool listed = true;
    if (detail != SHOW_SUMMARY) {
        Output output = output_new(story, &result->text, &result->error);
        listed =
            take_all(&output, detail, most, effort, result->fields ? take_as_json : take_as_lines);
        put_json(result, "pairs", json_incref(output.entries));
        output_free(&output);
        if (most < count)
            text_add(&result->text,
                     "  … and %d more; show=costs, csv=FILE and --json give them all\n",
                     count - most);
    }
    list_unprotected(story, detail, result);
    return listed;
}

/* Excel reads UTF-8 only after a byte-order mark, which ASCII can do without. */
static void mark_encoding(Text *table) {
    static const char mark[] = "\uFEFF";
    const size_t length = table->length;
    unsigned char bits = 0;
    for (size_t i = 0; i < length; i++)
        bits |= (unsigned char)table->bytes[i];
    if (bits < 0x80)
        return;
    text_add(table, "%s", mark);
    COPY(table->bytes + strlen(mark), table->bytes, length);
    COPY(table->bytes, mark, strlen(mark));
}

bool write_pairs_csv(const PathStory *story, PairDetail detail, const Effort *effort,
                     const char *path, Error *error) {
    const Route *route = story->route;
    Text table = {0};
    text_add(&table, "from,to,cost%s\n",
             detail == SHOW_PATHS ? ",length_1,path_1,length_2,path_2" : "");
    Output output = output_new(story, &table, error);
    const bool made =
        route ? !route_has_pair(route) ||
                    take_as_row(&output, route->sink, detail == SHOW_PATHS ? &route->pair : NULL)
              : take_all(&output, detail, INT32_MAX, effort, take_as_row);
    mark_encoding(&table);
    const bool written = made && file_replace(path, &table, error);
    output_free(&output);
    text_free(&table);
    return written;
}
