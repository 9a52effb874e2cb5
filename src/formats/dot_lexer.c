#include "formats/dot_lexer.h"

#include "formats/entities.h"
#include "formats/lines.h"

#include <ctype.h>
#include <strings.h>

static void move_to(DotLexer *lexer, const char *place) {
    lexer->line += count_line_ends(lexer->at, (size_t)(place - lexer->at));
    lexer->at = place;
}

static bool skip_space(DotLexer *lexer, Error *error) {
    for (;;) {
        move_to(lexer, lexer->at + strspn(lexer->at, " \t\n\f\v"));
        if (*lexer->at == '#' || strncmp(lexer->at, "//", 2) == 0) {
            lexer->at = strchrnul(lexer->at, '\n');
            continue;
        }
        if (strncmp(lexer->at, "/*", 2) != 0)
            return true;
        const char *end = strstr(lexer->at + 2, "*/");
        if (!end)
            return FAIL(error, "a comment is not closed");
        move_to(lexer, end + 2);
    }
}

static bool read_quoted(DotLexer *lexer, Error *error) {
    const char *at = lexer->at + 1;
    for (;;) {
        const size_t plain = strcspn(at, "\"\\");
        text_add_bytes(&lexer->text, at, plain);
        at += plain;
        if (*at == '"')
            break;
        if (!*at || !at[1])
            return FAIL(error, "a double quote is not closed");
        if (at[1] != '\n')
            text_add_bytes(&lexer->text, at[1] == '"' ? at + 1 : at, at[1] == '"' ? 1 : 2);
        at += 2;
    }
    move_to(lexer, at + 1);
    return true;
}

/* "a" + "b" is one id. */
static bool read_joined(DotLexer *lexer, Error *error) {
    while (read_quoted(lexer, error) && skip_space(lexer, error)) {
        if (*lexer->at != '+')
            return true;
        lexer->at++;
        if (!skip_space(lexer, error))
            return false;
        if (*lexer->at != '"')
            return FAIL(error, "expected a quoted string after '+'");
    }
    return false;
}

/* Keeps the text between the tags; the end of a line or a cell becomes a space. */
static bool read_html(DotLexer *lexer, Error *error) {
    Text *text = &lexer->text;
    const char *at = lexer->at + 1;
    for (int32_t depth = 1; (depth += (*at == '<') - (*at == '>')) > 0; at++) {
        if (!*at)
            return FAIL(error, "a '<' is not closed");
        const bool space = begins_with_word(at, "<br") || begins_with_word(at, "</td") ||
                           (depth == 1 && isspace((unsigned char)*at));
        if (space && text->length && text->bytes[text->length - 1] != ' ')
            text_add_bytes(text, " ", 1);
        else if (!space && depth == 1 && *at != '>')
            text_add_bytes(text, *at == '\\' ? "\\\\" : at, *at == '\\' ? 2 : 1);
    }
    if (text->length && text->bytes[text->length - 1] == ' ')
        text->bytes[--text->length] = '\0';
    move_to(lexer, at + 1);
    return true;
}

static bool is_letter(char letter) {
    return isalpha((unsigned char)letter) || letter == '_' || (unsigned char)letter >= 0x80;
}

/* Graphviz splits such as 1a in two with a warning, which is never what was meant. */
static bool read_bare(DotLexer *lexer, Error *error) {
    const char *end = lexer->at;
    const bool numeral = !is_letter(*end);
    end += *end == '-';
    while (isdigit((unsigned char)*end) || (numeral ? *end == '.' : is_letter(*end)))
        end++;
    if (numeral && (is_letter(*end) || (*lexer->at == '-' && end == lexer->at + 1)))
        return FAIL(error, "'%.*s' needs double quotes",
                    (int)MIN(strcspn(lexer->at, " \t\n;,]"), 40), lexer->at);
    text_add_bytes(&lexer->text, lexer->at, (size_t)(end - lexer->at));
    lexer->at = end;
    lexer->bare = true;
    return true;
}

bool dot_next(DotLexer *lexer, Error *error) {
    text_clear(&lexer->text);
    text_add_bytes(&lexer->text, "", 0);
    lexer->bare = false;
    if (!skip_space(lexer, error))
        return false;
    const char *at = lexer->at;
    const bool link = *at == '-' && (at[1] == '-' || at[1] == '>');
    lexer->kind = DOT_ID;
    if (*at == '"' || *at == '<')
        return (*at == '"' ? read_joined : read_html)(lexer, error);
    if (!link && (is_letter(*at) || isdigit((unsigned char)*at) || *at == '-' || *at == '.'))
        return read_bare(lexer, error);
    lexer->kind = !link ? *at : at[1] == '>' ? DOT_ARC : DOT_EDGE;
    text_add_bytes(&lexer->text, at, link ? 2 : *at != '\0');
    lexer->at += lexer->text.length;
    return true;
}

bool dot_at_keyword(const DotLexer *lexer, const char *keyword) {
    return lexer->bare && strcasecmp(lexer->text.bytes, keyword) == 0;
}

/* The id is put in once at most, which keeps the label's size linear. */
void dot_add_label(Text *text, const char *label, const char *id) {
    for (;;) {
        const size_t plain = strcspn(label, "\\");
        add_without_entities(text, label, plain);
        label += plain;
        if (!*label || !label[1])
            return;
        if (label[1] == 'N' && id) {
            dot_add_label(text, id, NULL);
            id = NULL;
        } else if (!strchr("nlr", label[1])) {
            text_add_bytes(text, label + 1, 1);
        } else if (text->length && label[2]) {
            text_add_bytes(text, " ", 1);
        }
        label += 2;
    }
}
