#include "formats/edge_dictionaries.h"

#include "formats/lines.h"
#include "formats/sheets/sheets.h"

/* Where in the line its dictionary begins, after a delimiter and outside quotes; 0 for none. */
static size_t dictionary_start(const char *line) {
    bool quoted = false;
    for (size_t at = 0; line[at] && line[at] != '\n'; at++) {
        quoted ^= line[at] == '"' && (at == 0 || quoted || line[at - 1] == ' ');
        if (!quoted && at > 0 && line[at] == '{' && strchr(" \t,;|", line[at - 1]) &&
            (line[at + 1] == '\'' || line[at + 1] == '}'))
            return at;
    }
    return 0;
}

bool begins_with_edge_dictionary(const char *text) {
    return dictionary_start(skip_comments(text, "#%")) > 0;
}

bool has_edge_dictionaries(const char *text) {
    if (!strchr(text, '{'))
        return false;
    while (*(text = skip_comments(text, "#%")) && !dictionary_start(text))
        text = skip_line(text);
    return *text;
}

/* The first of `stops` outside brackets and `quotes`, or else the end of the text. */
static char *find_stop(char *at, const char *stops, const char *quotes) {
    char quote = '\0';
    for (int32_t depth = 0; *at && (quote || depth > 0 || !strchr(stops, *at)); at++) {
        if (quote && *at == '\\' && at[1])
            at++;
        else if (quote ? *at == quote : strchr(quotes, *at) != NULL)
            quote = (char)(quote ? '\0' : *at);
        else if (!quote)
            depth += (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
    }
    return at;
}

/* Ends a value, and takes off its blanks, its quotes and such as NumPy's np.float64(...). */
static char *bare_value(char *start, char *end) {
    *end = '\0';
    start += strspn(start, " ");
    while (end > start && end[-1] == ' ')
        *--end = '\0';
    if (strncmp(start, "np.", 3) == 0 && strchr(start, '(') && end[-1] == ')') {
        start = strchr(start, '(') + 1;
        *--end = '\0';
    }
    if (end - start < 2 || !strchr("'\"", *start) || end[-1] != *start)
        return start;
    end[-1] = '\0';
    return start + 1;
}

/* `at` is just inside the brace. */
static bool read_pairs(char *at, Table *links, int32_t row, Error *error) {
    for (bool more = *at != '}'; more;) {
        char *colon = find_stop(at, ":", "'\""),
             *end = *colon ? find_stop(colon + 1, ",}", "'\"") : colon;
        if (!*end)
            return FAIL(error, "expected a dictionary such as {'weight': 2}");
        more = *end == ',';
        const int32_t column = table_column(links, bare_value(at, colon));
        table_set(links, row, column, bare_value(colon + 1, end));
        at = end + 1;
    }
    return true;
}

/* A name may be a tuple, with delimiters of its own. */
static bool split_ends(char *line, char delimiter, Words *words, Error *error) {
    if (delimiter == ' ' ? *line != '(' : !strchr(line, delimiter))
        return words_split(line, false, words, error);
    words->count = 0;
    for (bool more = true; more;) {
        char *end = find_stop(line, (const char[]){delimiter, '\0'}, "");
        more = *end;
        PUSH(*words, bare_value(line, end));
        line = end + 1;
    }
    return true;
}

static bool read_link(Sheets *sheets, char *line, Words *words, Error *error) {
    const size_t start = dictionary_start(line);
    char delimiter = ' ';
    if (start) {
        delimiter = line[start - 1];
        line[start - 1] = '\0';
    }
    int32_t row = 0;
    if (!split_ends(line, delimiter, words, error))
        return false;
    if (words->count < 2 || words->count > (start ? 2 : 3))
        return FAIL(error, "expected U V {ATTRIBUTES}; a name with spaces needs double quotes");
    if (!sheets_link_ids(sheets, words->items[0], words->items[1], false, &row, error))
        return false;
    if (words->count == 3)
        table_set(&sheets->links, row, table_column(&sheets->links, "weight"), words->items[2]);
    return !start || read_pairs(line + start + 1, &sheets->links, row, error);
}

/* As in a table, a name such as "#3" may begin a line unless blanks part the words. */
static bool is_comment(const char *line) {
    if (*line != '#' && *line != '%')
        return false;
    const size_t start = dictionary_start(line);
    return !start || line[1] == ' ' || line[start - 1] == ' ';
}

bool read_edge_dictionaries(char *text, Draft *draft, Error *error) {
    Sheets sheets = sheets_new(draft);
    Lines lines = lines_of(text);
    bool read = true, header_due = option_is(draft->options->header, "yes");
    draft->both_directions = true;
    for (char *line; read && (line = lines_next(&lines));) {
        line += strspn(line, " \t");
        draft->line = lines.number;
        if (!*line || is_comment(line))
            continue;
        read = header_due || read_link(&sheets, line, &lines.words, error);
        header_due = false;
    }
    lines_free(&lines);
    return sheets_finish(&sheets, read, error);
}
