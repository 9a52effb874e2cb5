#include "formats/json_walk.h"

#include "formats/lines.h"

/* The closing quote, or the last byte of the text. */
static char *end_of_string(char *at) {
    for (at++; *at && *at != '"'; at++)
        at += *at == '\\' && at[1];
    return *at ? at : at - 1;
}

bool json_walk_begin(JsonWalk *walk, char *text, Draft *draft, Error *error) {
    int32_t depth = 0;
    *walk = (JsonWalk){text, text + strlen(text), draft};
    draft->line = 1;
    for (char *at = text; *at; at++) {
        if (*at == 'N' && strncmp(at, "NaN", 3) == 0)
            COPY(at, "\"\" ", 3);
        if (*at == '"')
            at = end_of_string(at);
        depth += (*at == '{' || *at == '[') - (*at == '}' || *at == ']');
        if (depth > NESTING_LIMIT) {
            draft->line += count_line_ends(text, (size_t)(at - text));
            return FAIL(error, "values are nested over %d deep, the limit", NESTING_LIMIT);
        }
    }
    return true;
}

static void advance(JsonWalk *walk, size_t count) {
    walk->draft->line += count_line_ends(walk->at, count);
    walk->at += count;
}

char json_peek(JsonWalk *walk) {
    advance(walk, strspn(walk->at, " \t\n"));
    return *walk->at;
}

json_t *json_next_value(JsonWalk *walk, Error *error) {
    json_error_t fault;
    json_t *value = json_loadb(walk->at, (size_t)(walk->end - walk->at),
                               JSON_DECODE_ANY | JSON_DISABLE_EOF_CHECK, &fault);
    advance(walk, (size_t)CLAMP(fault.position, 0, walk->end - walk->at));
    if (!value)
        error_set(error, "bad JSON: %s", fault.text);
    return value;
}

bool json_skip_value(JsonWalk *walk, Error *error) {
    json_t *value = json_next_value(walk, error);
    const bool read = value;
    json_decref(value);
    return read;
}

static bool expect(JsonWalk *walk, char mark, const char *what, Error *error) {
    if (json_peek(walk) != mark)
        return FAIL(error, "bad JSON: expected %s%s", what, *walk->at ? "" : ", but the file ends");
    walk->at++;
    return true;
}

static bool visit_pair(JsonWalk *walk, JsonVisit visit, void *context, Error *error) {
    if (json_peek(walk) != '"')
        return expect(walk, '"', "a key in double quotes", error);
    json_t *key = json_next_value(walk, error);
    const bool read =
        key && expect(walk, ':', "':'", error) && visit(context, json_string_value(key), error);
    json_decref(key);
    return read;
}

bool json_walk_members(JsonWalk *walk, JsonVisit visit, void *context, Error *error) {
    const bool object = json_peek(walk) == '{';
    const char closer = object ? '}' : ']';
    bool read = object ? expect(walk, '{', "'{'", error) : expect(walk, '[', "'{' or '['", error);
    for (bool first = true; read && json_peek(walk) != closer; first = false)
        read = (first || expect(walk, ',', object ? "',' or '}'" : "',' or ']'", error)) &&
               (object ? visit_pair(walk, visit, context, error) : visit(context, NULL, error));
    walk->at += read;
    return read;
}
