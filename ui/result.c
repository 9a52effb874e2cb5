#include "ui/result.h"

#include "base/utf8.h"

#include <math.h>

void result_free(Result *result) {
    text_free(&result->text);
    text_free(&result->warnings);
    json_decref(result->fields);
}

json_t *json_of_number(double value) {
    if (!isfinite(value))
        return json_null();
    return value == floor(value) && fabs(value) < 0x1p62 ? json_integer((json_int_t)value)
                                                         : json_real(value);
}

json_t *json_of_string(const char *string) {
    if (utf8_valid(string))
        return json_string(string);
    Text valid = {0};
    utf8_add_printable(&valid, string);
    json_t *value = json_string(text_string(&valid));
    text_free(&valid);
    return value;
}

json_t *json_of_nodes(const Network *network, const int32_t *nodes, int32_t count) {
    json_t *array = json_array();
    for (int32_t i = 0; i < count; i++)
        json_array_append_new(array, json_of_string(node_name(network, nodes[i])));
    return array;
}

json_t *json_of_link(const Network *network, const Link *link) {
    if (link->u == link->v)
        return json_of_string(node_name(network, link->u));
    json_t *array = json_of_nodes(network, (int32_t[]){link->u, link->v}, 2);
    json_array_append_new(array, json_of_number(link->cost));
    return array;
}

void put_json(Result *result, const char *key, json_t *value) {
    if (result->fields)
        json_object_set(result->fields, key, value);
    json_decref(value);
}

void put_number(Result *result, const char *key, double value) {
    put_json(result, key, json_of_number(value));
}

void put_string(Result *result, const char *key, const char *value) {
    put_json(result, key, json_of_string(value));
}

void put_bool(Result *result, const char *key, bool value) {
    put_json(result, key, json_boolean(value));
}

void put_nodes(Result *result, const char *key, const Network *network, const int32_t *nodes,
               int32_t count) {
    if (result->fields)
        put_json(result, key, json_of_nodes(network, nodes, count));
}

void put_links(Result *result, const char *key, const Network *network, const Links *links) {
    json_t *array = json_array();
    for (int32_t i = 0; result->fields && i < links->count; i++)
        json_array_append_new(array, json_of_link(network, &links->items[i]));
    put_json(result, key, array);
}

static json_t *json_of_lines(const Text *text) {
    json_t *array = json_array();
    char *copy = string_clone(text_string(text)), *rest = NULL;
    for (const char *line = strtok_r(copy, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
        json_array_append_new(array, json_of_string(line));
    free(copy);
    return array;
}

void put_lines(Result *result, const char *key, const Text *text) {
    if (result->fields)
        put_json(result, key, json_of_lines(text));
}

char *result_json(const Result *result) {
    json_t *object = json_object();
    json_object_set_new(object, "command", json_of_string(result->command));
    if (result->failed)
        json_object_set_new(object, "error", json_of_string(result->error.message));
    else
        json_object_update(object, result->fields);
    if (result->warnings.length)
        json_object_set_new(object, "warnings", json_of_lines(&result->warnings));
    /* Escapes keep every control character of a name away from the terminal. */
    char *line = json_dumps(object, JSON_ENSURE_ASCII | JSON_REAL_PRECISION(15));
    json_decref(object);
    if (!line)
        out_of_memory();
    return line;
}
