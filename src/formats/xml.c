#include "formats/xml.h"

#include "formats/lines.h"

#include <expat.h>
#include <stdio.h>

typedef struct {
    XML_Parser parser;
    const char *input;
    const XmlHandlers *handlers;
    void *context;
    Draft *draft;
    Error *error;
    bool failed;
    int32_t depth, first_line;
    bool leading; /* the innermost open element has had no child yet */
    Text texts[NESTING_LIMIT + 1];
} Parse;

static const char *local_name(const char *name) {
    const char *colon = strrchr(name, ':');
    return colon ? colon + 1 : name;
}

static void note_line(const Parse *parse) {
    parse->draft->line = parse->first_line + (int32_t)XML_GetCurrentLineNumber(parse->parser);
}

/* expat may still call back after it is stopped. */
static void go_on_if(Parse *parse, bool sound) {
    parse->failed = !sound;
    if (!sound)
        XML_StopParser(parse->parser, XML_FALSE);
}

static void on_unknown_entity(void *data, const char *name, int is_parameter) {
    Parse *parse = data;
    (void)is_parameter;
    note_line(parse);
    go_on_if(parse, FAIL(parse->error,
                         "the XML entity '%.60s' is refused: none is expanded or fetched", name));
}

/* Where an unread DTD might declare an entity, expat drops it from an attribute without a call. */
static void check_attributes(Parse *parse) {
    const char *at = parse->input + XML_GetCurrentByteIndex(parse->parser),
               *end = at + XML_GetCurrentByteCount(parse->parser);
    while (!parse->failed && (at = memchr(at, '&', (size_t)(end - at)))) {
        char name[64];
        at++;
        snprintf(name, sizeof name, "%.*s", (int)strcspn(at, ";"), at);
        if (*name != '#' && choice_index("amp|lt|gt|quot|apos", name) < 0)
            on_unknown_entity(parse, name, 0);
    }
}

static void on_open(void *data, const char *name, const char **attributes) {
    Parse *parse = data;
    check_attributes(parse);
    if (parse->failed)
        return;
    note_line(parse);
    if (parse->depth == NESTING_LIMIT) {
        go_on_if(parse,
                 FAIL(parse->error, "elements are nested over %d deep, the limit", NESTING_LIMIT));
        return;
    }
    text_clear(&parse->texts[++parse->depth]);
    parse->leading = true;
    go_on_if(parse,
             parse->handlers->open(parse->context, local_name(name), attributes, parse->error));
}

static void on_close(void *data, const char *name) {
    Parse *parse = data;
    if (parse->failed)
        return;
    parse->leading = false;
    go_on_if(parse,
             parse->handlers->close(parse->context, local_name(name),
                                    text_string(&parse->texts[parse->depth--]), parse->error));
}

static void on_text(void *data, const char *bytes, int length) {
    Parse *parse = data;
    if (parse->leading)
        text_add_bytes(&parse->texts[parse->depth], bytes, (size_t)length);
}

static void on_entity(void *data, const char *name, int is_parameter, const char *value, int length,
                      const char *base, const char *system, const char *public,
                      const char *notation) {
    (void)value, (void)length, (void)base, (void)system, (void)public, (void)notation;
    on_unknown_entity(data, name, is_parameter);
}

/* The text is UTF-8 by now, whatever its declaration says. */
bool xml_read(const char *text, const XmlHandlers *handlers, void *context, Draft *draft,
              Error *error) {
    const size_t blanks = strspn(text, " \t\n");
    Parse parse = {XML_ParserCreate("UTF-8"),
                   text + blanks,
                   handlers,
                   context,
                   draft,
                   error,
                   .first_line = count_line_ends(text, blanks)};
    if (!parse.parser)
        out_of_memory();
    XML_SetUserData(parse.parser, &parse);
    XML_SetElementHandler(parse.parser, on_open, on_close);
    XML_SetCharacterDataHandler(parse.parser, on_text);
    XML_SetEntityDeclHandler(parse.parser, on_entity);
    XML_SetSkippedEntityHandler(parse.parser, on_unknown_entity);
    const bool read = XML_Parse(parse.parser, text + blanks, (int)strlen(text + blanks),
                                XML_TRUE) == XML_STATUS_OK;
    if (!read && !parse.failed) {
        const enum XML_Error code = XML_GetErrorCode(parse.parser);
        note_line(&parse);
        error_set(error, "bad XML: %s",
                  code == XML_ERROR_NO_ELEMENTS ? "the file ends too early"
                                                : XML_ErrorString(code));
    }
    XML_ParserFree(parse.parser);
    for (int32_t depth = 0; depth <= NESTING_LIMIT; depth++)
        text_free(&parse.texts[depth]);
    return read;
}

const char *xml_attribute(const char *const *attributes, const char *name) {
    for (; *attributes; attributes += 2)
        if (strcmp(*attributes, name) == 0)
            return attributes[1];
    return "";
}

const char *xml_root(const char *text) {
    text += strspn(text, " \t\n");
    if (*text != '<')
        return NULL;
    while (text && (text[1] == '?' || text[1] == '!')) {
        text = strncmp(text, "<!--", 4) == 0 ? strstr(text, "-->") : text + 1;
        text = text ? strchr(text, '<') : NULL;
    }
    if (!text)
        return "";
    const size_t prefix = strcspn(++text, ": \t\n/>");
    return text[prefix] == ':' ? text + prefix + 1 : text;
}
