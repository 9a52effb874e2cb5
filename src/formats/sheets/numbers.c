#include "formats/sheets/numbers.h"

#include "base/words.h"

#include <ctype.h>
#include <math.h>
#include <strings.h>

enum { POINT = 1, COMMA = 2, EITHER = POINT | COMMA, LONGEST_NUMBER = 400 };

static const char *const SPACES[] = {" ", "\t", "\n", "\u00A0", "\u202F", "\u2009", NULL};
static const char *const APOSTROPHES[] = {"'", "’", NULL};
static const char *const CURRENCIES[] = {"€", "$", "£", "¥", "₹", "EUR", "USD", "GBP", "CHF", NULL};
static const char *const UNITS[] = {"km", "miles", "mi", "m", "ft", "°", NULL};
static const char *const MINUSES[] = {"-", "\u2212", NULL};

/* What a text means under each decimal mark. */
typedef struct {
    unsigned marks; /* those under which it is a number */
    double value[EITHER];
    const char *currency, *unit;
} Reading;

/* Moves past one of the signs and returns it; NULL if none is there. */
static const char *take(const char **cursor, const char *const *signs) {
    for (; *signs; signs++)
        if (**cursor == **signs && strncmp(*cursor, *signs, strlen(*signs)) == 0) {
            *cursor += strlen(*signs);
            return *signs;
        }
    return NULL;
}

static void take_currency(const char **cursor, const char **currency) {
    while (take(cursor, SPACES))
        continue;
    if (!*currency && (*currency = take(cursor, CURRENCIES)))
        while (take(cursor, SPACES))
            continue;
}

static size_t count_digits(const char *text) {
    return strspn(text, "0123456789");
}

static char *copy_bytes(const char **cursor, size_t count, char *out) {
    COPY(out, *cursor, count);
    *cursor += count;
    return out + count;
}

/* Groups of three digits may follow a first one of up to three that does not begin with 0. */
static char *copy_whole_part(const char **cursor, char separator, char *out) {
    const size_t first = count_digits(*cursor);
    const bool may_group = first >= 1 && first <= 3 && **cursor != '0';
    out = copy_bytes(cursor, first, out);
    while (may_group) {
        const char *at = *cursor + (**cursor == separator);
        if ((at == *cursor && !take(&at, SPACES) && !take(&at, APOSTROPHES)) ||
            count_digits(at) != 3)
            break;
        *cursor = at;
        out = copy_bytes(cursor, 3, out);
    }
    return out;
}

static bool read_with(const char *at, unsigned mark, Reading *reading) {
    char plain[LONGEST_NUMBER + 1], *out = plain;
    const char *currency = NULL;
    take_currency(&at, &currency);
    if (take(&at, MINUSES))
        *out++ = '-';
    else
        at += *at == '+';
    take_currency(&at, &currency);
    out = copy_whole_part(&at, mark == POINT ? ',' : '.', out);
    if (*at == (mark == POINT ? '.' : ',')) {
        *out++ = '.';
        at++;
        out = copy_bytes(&at, count_digits(at), out);
    }
    if (tolower((unsigned char)*at) == 'e' && at[1] && strchr("+-0123456789", at[1]))
        out = copy_bytes(&at, 2 + count_digits(at + 2), out);
    *out = '\0';
    take_currency(&at, &currency);
    if (currency && strcmp(plain, "-") == 0) /* zero, in Excel's accounting format */
        *plain = '0';
    const char *unit = currency ? NULL : take(&at, UNITS);
    if (*at || !parse_number(plain, &reading->value[mark]))
        return false;
    reading->currency = currency;
    reading->unit = unit;
    return true;
}

static Reading reading_of(const char *text) {
    Reading reading = {0};
    if (strlen(text) > LONGEST_NUMBER)
        return reading;
    reading.marks = read_with(text, POINT, &reading) ? POINT : 0;
    if (strpbrk(text, ".,"))
        reading.marks |= read_with(text, COMMA, &reading) ? COMMA : 0;
    else if (reading.marks)
        reading = (Reading){EITHER,
                            {0, reading.value[POINT], reading.value[POINT]},
                            reading.currency,
                            reading.unit};
    return reading;
}

static bool is_ambiguous(const Reading *reading) {
    return reading->marks == EITHER && reading->value[POINT] != reading->value[COMMA];
}

bool is_written_number(const char *text) {
    return reading_of(text).marks != 0;
}

bool says_missing(const char *text) {
    static const char *const words[] = {"na", "n/a", "#n/a", "n.a.", "nan", "null", "none",
                                        "-",  "--",  "–",    "—",    "?",   "\\N"};
    text += strspn(text, " \t\n");
    for (int32_t i = 0; !isdigit((unsigned char)*text) && i < COUNT_OF(words); i++)
        if (strcasecmp(text, words[i]) == 0)
            return true;
    return !*text;
}

static unsigned marks_allowed(const char *decimal) {
    return !decimal ? EITHER : option_is(decimal, "comma") ? COMMA : POINT;
}

static bool choose(Reading reading, unsigned allowed, const char *text, const char *what,
                   double *value, Error *error) {
    if (!(reading.marks &= allowed))
        return FAIL(error, "the %s '%.60s' is not a number", what, text);
    if (is_ambiguous(&reading))
        return FAIL(error, "the %s '%.60s' is ambiguous: decimal=point reads %s, decimal=comma %s",
                    what, text, lossless(reading.value[POINT]).text,
                    lossless(reading.value[COMMA]).text);
    *value = reading.value[reading.marks & POINT ? POINT : COMMA];
    return true;
}

bool read_written_number(const char *text, const char *decimal, const char *what, double *value,
                         Error *error) {
    const Reading reading = reading_of(text);
    return choose(reading, reading.unit ? 0 : marks_allowed(decimal), text, what, value, error);
}

/* The marks that the column's unmistakable numbers have. */
static unsigned survey_column(const Table *table, int32_t column) {
    unsigned marks = 0;
    for (int32_t row = 0; row < table->columns.items[column].cells.count; row++) {
        const unsigned own = reading_of(table_at(table, row, column)).marks;
        marks |= own == EITHER ? 0 : own;
    }
    return marks;
}

static unsigned survey(const Table *table, int32_t column) {
    const unsigned own = survey_column(table, column);
    unsigned others = 0;
    for (int32_t i = 0; !own && i < table->kept.count; i++) {
        const Role role = usual_role(&table->columns.items[table->kept.items[i]].key);
        if ((role >= ROLE_COST && role <= ROLE_WEIGHT) ||
            (role >= ROLE_LONGITUDE && role <= ROLE_Y))
            others |= survey_column(table, table->kept.items[i]);
    }
    return own | others;
}

/* With nothing else to go by, only the mark that is usual for the kind of file is a decimal one. */
static unsigned settle_mark(NumberColumn *numbers, const char *text) {
    const unsigned own = strchr(text, '.') ? POINT : COMMA;
    if (numbers->degrees)
        return own;
    if (!numbers->surveyed)
        numbers->marks = survey(numbers->table, numbers->column);
    numbers->surveyed = true;
    if (numbers->marks)
        return numbers->marks;
    return own == (numbers->table->semicolons ? COMMA : POINT) ? own : EITHER;
}

static bool check_currency(NumberColumn *numbers, const char *currency, Error *error) {
    numbers->currency = numbers->currency ? numbers->currency : currency;
    return !currency || currency == numbers->currency ||
           FAIL(error, "the %s is in %s, but an earlier one in %s", numbers->what, currency,
                numbers->currency);
}

/* Nothing is converted, so a unit may stand in the cells only if it stands in all. */
static bool check_unit(NumberColumn *numbers, const char *unit, const char *text, Error *error) {
    numbers->unit = numbers->count++ ? numbers->unit : unit;
    return unit == numbers->unit ||
           FAIL(error, "the %s '%.60s' is not in the unit of those before it", numbers->what, text);
}

bool column_number(NumberColumn *numbers, int32_t row, double *value, Error *error) {
    const char *text = table_at(numbers->table, row, numbers->column);
    *value = NAN;
    if (!*text || says_missing(text))
        return true;
    const Reading reading = reading_of(text);
    unsigned allowed = marks_allowed(numbers->table->draft->options->decimal);
    if (allowed == EITHER && is_ambiguous(&reading))
        allowed = settle_mark(numbers, text);
    return (choose(reading, allowed, text, numbers->what, value, error) &&
            check_currency(numbers, reading.currency, error) &&
            check_unit(numbers, reading.unit, text, error)) ||
           table_fail_at(numbers->table, row);
}
