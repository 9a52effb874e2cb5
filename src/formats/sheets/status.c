#include "formats/sheets/status.h"

#include "base/utf8.h"
#include "base/words.h"

#include <strings.h>

static const char EXISTING_WORDS[] =
    "existing|exists|exist|built|installed|active|operational|inservice|"
    "live|present|current|old|edge|added|bestand|bestehend|vorhanden|existant|existente";
static const char CANDIDATE_WORDS[] =
    "candidate|cand|planned|planning|proposed|potential|possible|optional|"
    "option|new|future|offer|offered|tobuild|tobebuilt|notbuilt|unbuilt|geplant|neu|kandidat|"
    "candidat|"
    "candidato";
static const char YES_WORDS[] = "yes|y|true|t|x|ja|wahr|oui|vrai|si|sí|✓|✔";
static const char NO_WORDS[] = "no|n|false|f|nein|falsch|non|faux";

typedef enum { BLANK, EXISTS, CANDIDATE, UNKNOWN, VERDICT_COUNT } Verdict;

/* A column's name may be a question such as "built", whose answer "yes" gives this verdict. */
static Verdict question_of(const Key *key) {
    static const char *const fillers[] = {"is", "already", "link", "line"};
    Key bare = *key, rest;
    for (int32_t i = 0; i < COUNT_OF(fillers); i++)
        if (key_without(&bare, fillers[i], &rest))
            bare = rest;
    const char *name = bare.text;
    return choice_index(EXISTING_WORDS, name) >= 0    ? EXISTS
           : choice_index(CANDIDATE_WORDS, name) >= 0 ? CANDIDATE
                                                      : UNKNOWN;
}

static Verdict verdict_of(const char *text, Verdict on_yes) {
    const Key key = key_of(text);
    double number = -1;
    if (!*key.text)
        return strlen(text) < sizeof key.text ? BLANK : UNKNOWN;
    if (choice_index(EXISTING_WORDS, key.text) >= 0)
        return EXISTS;
    if (choice_index(CANDIDATE_WORDS, key.text) >= 0)
        return CANDIDATE;
    parse_number(text, &number);
    if (on_yes == UNKNOWN || number == 1 || choice_index(YES_WORDS, key.text) >= 0)
        return on_yes;
    if (number == 0 || choice_index(NO_WORDS, key.text) >= 0)
        return on_yes == EXISTS ? CANDIDATE : EXISTS;
    return UNKNOWN;
}

bool is_status_word(const char *text) {
    const Verdict verdict = verdict_of(text, UNKNOWN);
    return verdict == EXISTS || verdict == CANDIDATE;
}

bool asks_for_status(const Key *key) {
    return question_of(key) != UNKNOWN && strcmp(key->text, "edge") != 0;
}

bool hints_at_status(const char *text) {
    static const char *const stems[] = {"exist", "built", "planned", "proposed", "candidate"};
    for (int32_t i = 0; i < COUNT_OF(stems); i++)
        if (strcasestr(text, stems[i]))
            return true;
    return false;
}

bool is_answer(const char *text) {
    const Verdict verdict = verdict_of(text, EXISTS);
    return verdict == EXISTS || verdict == CANDIDATE;
}

typedef struct {
    int32_t column;
    Verdict on_yes;
    int32_t count[VERDICT_COUNT];
    int32_t first_unknown; /* its row */
    bool explicit;         /* some cell is "existing" or "candidate" itself */
    bool hinted;           /* some unknown cell hints at a status */
} Tally;

/* Marks the candidates as this column has them. A blank answers a question with "no". */
static Tally tally_column(const Table *links, int32_t column, Verdict on_yes, bool *is_candidate) {
    Tally tally = {.column = column, .on_yes = on_yes};
    Verdict verdict = BLANK;
    const char *before = "";
    for (int32_t row = 0; row < links->lines.count; row++) {
        const char *text = table_at(links, row, column);
        verdict = strcmp(text, before) == 0 ? verdict : verdict_of(text, on_yes);
        tally.hinted |= verdict == UNKNOWN && hints_at_status(text);
        before = text;
        if (!tally.count[verdict]++ && verdict == UNKNOWN)
            tally.first_unknown = row;
        tally.explicit |= strcasecmp(text, "existing") == 0 || strcasecmp(text, "candidate") == 0;
        is_candidate[row] = verdict == CANDIDATE || (verdict == BLANK && on_yes == EXISTS);
    }
    return tally;
}

static bool accept(const Table *links, const Tally *tally, Error *error) {
    const char *name = column_name(links, tally->column);
    const int32_t blanks = tally->count[BLANK];
    if (tally->count[UNKNOWN]) {
        error_set(error,
                  "'%.60s' under '%.40s' means neither existing nor candidate; "
                  "existing=COLUMN:VALUE names the links that exist, existing=all takes all",
                  table_at(links, tally->first_unknown, tally->column), name);
        return table_fail_at(links, tally->first_unknown);
    }
    draft_take(links->draft, name, NULL, "what exists");
    if (blanks && tally->on_yes != CANDIDATE &&
        tally->count[tally->on_yes == EXISTS ? CANDIDATE : EXISTS])
        text_add(&links->draft->warnings, "%d link%s without a status: taken as %s\n", blanks,
                 plural(blanks), tally->on_yes == EXISTS ? "not built" : "existing");
    return true;
}

static bool is_listed(const char *list, const char *text) {
    for (const size_t length = strlen(text);; list += strcspn(list, ",") + 1) {
        if (strcspn(list, ",") == length && strncasecmp(list, text, length) == 0)
            return true;
        if (!strchr(list, ','))
            return false;
    }
}

/* existing=COLUMN, or existing=COLUMN:VALUE,VALUE. */
static bool read_named(const Table *links, int32_t column, bool *is_candidate, Error *error) {
    const char *option = links->draft->options->existing, *name = column_name(links, column);
    const char *values = strcmp(option, name) == 0 ? NULL : strchr(option, ':');
    if (!values) {
        const bool inverse = question_of(&links->columns.items[column].key) == CANDIDATE;
        const bool is_status = question_of(&links->columns.items[column].key) == UNKNOWN &&
                               tally_column(links, column, UNKNOWN, is_candidate).count[CANDIDATE];
        const Tally tally = tally_column(links, column,
                                         is_status ? UNKNOWN
                                         : inverse ? CANDIDATE
                                                   : EXISTS,
                                         is_candidate);
        return accept(links, &tally, error);
    }
    bool some = false;
    for (int32_t row = 0; row < links->lines.count; row++)
        some |= !(is_candidate[row] = !is_listed(values + 1, table_at(links, row, column)));
    draft_take(links->draft, name, NULL, "what exists");
    return some || FAIL(error, "no link has '%.60s' under '%.40s'", values + 1, name);
}

/* A name such as "type" may mean anything, so its cells have to speak for it. */
static bool is_convincing(const Column *column, const Tally *tally) {
    if (tally->on_yes != UNKNOWN || strcmp(column->key.text, "status") == 0)
        return tally->count[EXISTS] || tally->count[CANDIDATE];
    return tally->explicit || (tally->count[EXISTS] && tally->count[CANDIDATE]);
}

static void warn_of_unused(const Table *links, int32_t column) {
    Text *warnings = &links->draft->warnings;
    text_add(warnings, "every link is taken as existing, whatever its '");
    utf8_add_printable(warnings, column_name(links, column));
    text_add(warnings, "' says; existing=COLUMN[:VALUE] reads that\n");
}

bool read_statuses(const Table *links, bool *is_candidate, Error *error) {
    const char *option = links->draft->options->existing;
    const int32_t named = table_named(links, ROLE_STATUS);
    if (named >= 0)
        return read_named(links, named, is_candidate, error);
    if (option && !option_is(option, "file"))
        return true;
    int32_t best = -1, best_rank = INT32_MAX, doubtful = -1;
    for (int32_t i = 0; i < links->kept.count; i++) {
        const int32_t number = links->kept.items[i];
        const Column *column = &links->columns.items[number];
        const int32_t rank =
            column->implied == ROLE_STATUS ? INT32_MAX - 1 : role_rank(ROLE_STATUS, &column->key);
        if (rank < 0 || !column->cells.count)
            continue;
        const Tally tally = tally_column(links, number, question_of(&column->key), is_candidate);
        if (is_convincing(column, &tally) && rank < best_rank) {
            best = number;
            best_rank = rank;
        } else if (tally.count[CANDIDATE] || tally.hinted || tally.on_yes != UNKNOWN ||
                   (column->implied == ROLE_STATUS && tally.count[UNKNOWN]) ||
                   strcmp(column->key.text, "status") == 0) {
            doubtful = number;
        }
    }
    if (best >= 0) {
        const Tally tally =
            tally_column(links, best, question_of(&links->columns.items[best].key), is_candidate);
        return accept(links, &tally, error);
    }
    if (doubtful >= 0 && !links->draft->offered)
        warn_of_unused(links, doubtful);
    ZERO(is_candidate, links->lines.count);
    return true;
}
