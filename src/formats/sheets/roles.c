#include "formats/sheets/roles.h"

#include "base/suggest.h"
#include "base/words.h"

#include <ctype.h>
#include <stdio.h>
#include <strings.h>

/* The better names first. */
static const char *const USUAL[ROLE_COUNT] = {
    [ROLE_FROM] = "",
    [ROLE_TO] = "",
    [ROLE_COST] = "cost|costs|price|capex|kosten|preis|coût|cout|prix|coste|costo|custo",
    [ROLE_LENGTH] = "length|distance|dist|len|km|miles|länge|laenge|entfernung|longueur|distancia",
    [ROLE_WEIGHT] = "weight|weights|value|wt|gewicht|poids|peso",
    [ROLE_STATUS] = ("existing|exists|isexisting|built|isbuilt|installed|candidate|iscandidate|"
                     "planned|proposed|new|isnew|status|existingorcandidate|existingcandidate|"
                     "kind|type|state|role|category|class|phase"),
    [ROLE_ID] = "id|key|code|node|site|bus|station|vertex|iata|nr|no|number",
    [ROLE_LABEL] = "label|name|title|sharedname|labelgraphicstext|drawnlabel",
    [ROLE_LONGITUDE] = "longitude|lon|lng|long|längengrad",
    [ROLE_LATITUDE] = "latitude|lat|breitengrad",
    [ROLE_X] = "x|xcoord|xcoordinate|coordx|posx|xpos|easting|graphicsx|graphicscenterx",
    [ROLE_Y] = "y|ycoord|ycoordinate|coordy|posy|ypos|northing|graphicsy|graphicscentery",
    [ROLE_POSITION] = "pos|position|coordinates|coords|wkt|geometry|geom",
};

static const char QUALIFIERS[] =
    "link|edge|line|node|site|station|bus|total|build|building|construction|"
    "installation|capital|estimated|est|cable|route|geo";
static const char UNITS[] = "km|inkm|m|meters|metres|mi|miles|ft|eur|euro|euros|ineur|keur|meur|"
                            "usd|kusd|gbp|chf|€|£|deg|dd";

/* Each pair of words, and whether it can only be a header. */
static const struct {
    const char *word[2];
    bool certain;
} END_WORDS[] = {
    {{"source", "target"}, true},
    {{"from", "to"}, true},
    {{"src", "dst"}, true},
    {{"src", "dest"}, true},
    {{"src", "tgt"}, true},
    {{"src", "trg"}, true},
    {{"source", "destination"}, true},
    {{"source", "dest"}, true},
    {{"origin", "destination"}, true},
    {{"origin", "dest"}, true},
    {{"orig", "dest"}, true},
    {{"von", "nach"}, true},
    {{"von", "bis"}, true},
    {{"start", "ziel"}, true},
    {{"quelle", "ziel"}, true},
    {{"origen", "destino"}, true},
    {{"origine", "destination"}, true},
    {{"tail", "head"}, true},
    {{"start", "end"}, false},
    {{"source", "sink"}, false},
    {{"parent", "child"}, false},
    {{"u", "v"}, false},
    {{"i", "j"}, false},
    {{"f", "t"}, false},
    {{"0", "1"}, false},
    {{"1", "2"}, false},
    {{"a", "b"}, false},
    {{"a", "z"}, false},
};

/* What such a word may come with, the better first. */
static const char END_NOUNS[] =
    "|id|nodeid|node|vertex|bus|site|siteid|station|stationid|stop|stopid|end|"
    "endpoint|point|name|nodename|sitename|label|city|location|airport|router|device|host|pop|"
    "substation|terminal|junction|exchange|switch|tower|hub|facility|building|office|town|place|"
    "code|sitecode|knoten|ort|standort";

static bool opens_bracket(const char *text) {
    return *text == '(' || *text == '[' || strncmp(text, "（", strlen("（")) == 0;
}

/* À to Þ, whose second byte changes case as ASCII does. */
static bool is_latin_capital(const char *text) {
    return (unsigned char)text[0] == 0xC3 && (unsigned char)text[1] >= 0x80 &&
           (unsigned char)text[1] <= 0x9E;
}

Key key_of(const char *name) {
    Key key = {""};
    size_t length = 0;
    for (; *name && !(length && opens_bracket(name)); name++) {
        if (length + 1 == sizeof key.text)
            return (Key){""};
        if (strncmp(name, "\u00A0", 2) == 0)
            name++;
        else if (length && is_latin_capital(name - 1))
            key.text[length++] = (char)(*name + ('a' - 'A'));
        else if (isalnum((unsigned char)*name) || (unsigned char)*name >= 0x80)
            key.text[length++] = (char)tolower((unsigned char)*name);
    }
    return key;
}

bool key_without(const Key *key, const char *word, Key *rest) {
    const size_t whole = strlen(key->text), part = strlen(word);
    const bool leads = strncmp(key->text, word, part) == 0;
    if (!leads && (whole < part || strcmp(key->text + whole - part, word) != 0))
        return false;
    snprintf(rest->text, sizeof rest->text, "%.*s", (int)(whole - part),
             key->text + (leads ? part : 0));
    return true;
}

/* The place in `choices` of what stands before or after a usual name; -1 for nothing known. */
static int32_t affix_rank(const char *affix, size_t length, const char *choices) {
    Key key = {""};
    COPY(key.text, affix, length);
    const int32_t index = length ? choice_index(choices, key.text) : 0;
    return index < 0 ? -1 : index + (length > 0);
}

/* A key is [QUALIFIER] NAME [UNIT]; the name counts most. */
int32_t role_rank(Role role, const Key *key) {
    const char *names = USUAL[role], *text = key->text;
    for (int32_t index = 0; *names; index++) {
        const size_t length = strcspn(names, "|");
        const char *found = memmem(text, strlen(text), names, length);
        const int32_t before = found ? affix_rank(text, (size_t)(found - text), QUALIFIERS) : -1;
        const int32_t after =
            before >= 0 ? affix_rank(found + length, strlen(found + length), UNITS) : -1;
        if (after >= 0)
            return (index * 100 + before) * 100 + after;
        names += length + (names[length] == '|');
    }
    return -1;
}

Role usual_role(const Key *key) {
    Role role = ROLE_FROM;
    while (role < ROLE_COUNT && role_rank(role, key) < 0)
        role++;
    return role;
}

bool is_cost_rate(const char *name) {
    static const char *const marks[] = {"/", "per", "pro", "par", "por"};
    for (int32_t i = 0; i < COUNT_OF(marks); i++) {
        const char *mark = strcasestr(name, marks[i]);
        if (!mark || choice_index("km|m|mi|mile|meter|metre|kilometer|kilometre|ft|foot",
                                  key_of(mark + strlen(marks[i])).text) < 0)
            continue;
        Key before;
        snprintf(before.text, sizeof before.text, "%.*s", (int)(mark - name), name);
        before = key_of(before.text);
        if (role_rank(ROLE_COST, &before) >= 0)
            return true;
    }
    return false;
}

const char *role_option(const LoadOptions *options, Role role) {
    const bool is_rule = options->existing && choice_index("file|mst|all", options->existing) >= 0;
    const char *const given[ROLE_COUNT] = {[ROLE_FROM] = options->from,
                                           [ROLE_TO] = options->to,
                                           [ROLE_COST] = options->cost,
                                           [ROLE_LENGTH] = options->length,
                                           [ROLE_STATUS] = is_rule ? NULL : options->existing,
                                           [ROLE_ID] = options->id,
                                           [ROLE_LABEL] = options->label,
                                           [ROLE_X] = options->x,
                                           [ROLE_Y] = options->y};
    return given[role];
}

const char *role_option_name(Role role) {
    static const char *const names[ROLE_COUNT] = {
        "from", "to", "cost", "length", "cost", "existing", "id", "label", "x", "y", "x", "y", "x"};
    return names[role];
}

bool option_names(const LoadOptions *options, Role role, const char *name, int32_t number) {
    const char *option = role_option(options, role);
    if (!option)
        return false;
    const size_t length = role == ROLE_STATUS ? strcspn(option, ":") : strlen(option);
    return (strncasecmp(option, name, length) == 0 && !name[length]) ||
           (number > 0 && strspn(option, "0123456789") == length &&
            strtol(option, NULL, 10) == number);
}

bool check_named_columns(const Draft *draft, Error *error) {
    for (Role role = ROLE_FROM; role < ROLE_COUNT; role++) {
        const char *option = role_option(draft->options, role);
        if (!option || option_is(option, "none") || draft->answered >> role & 1)
            continue;
        Suggestion suggestion = suggestion_for(option);
        if (role == ROLE_STATUS)
            suggestion_offer(&suggestion, "mst");
        for (int32_t i = 0; i < draft->columns.offsets.count; i++)
            if (strcasecmp(names_at(&draft->columns, i), option) != 0)
                suggestion_offer(&suggestion, names_at(&draft->columns, i));
        return FAIL(error, "%s=%.60s names no column or attribute of the %s%s",
                    role_option_name(role), option, role < ROLE_ID ? "links" : "nodes",
                    suggestion.hint);
    }
    return true;
}

/* The first column that is the word with the noun of that rank, or -1. */
static int32_t column_with(const Key *keys, int32_t count, const char *word, int32_t noun) {
    Key rest;
    for (int32_t column = 0; column < count; column++)
        if (key_without(&keys[column], word, &rest) && choice_index(END_NOUNS, rest.text) == noun)
            return column;
    return -1;
}

/* The rank of the best noun that comes with both words, or -1. */
static int32_t shared_noun(const Key *keys, int32_t count, const char *const word[2]) {
    uint64_t nouns[2] = {0, 0};
    Key rest;
    for (int32_t column = 0; column < count; column++)
        for (int32_t end = 0; end < 2; end++) {
            const int32_t noun = key_without(&keys[column], word[end], &rest)
                                     ? choice_index(END_NOUNS, rest.text)
                                     : -1;
            nouns[end] |= noun < 0 ? 0 : UINT64_C(1) << noun;
        }
    return __builtin_ffsll((long long)(nouns[0] & nouns[1])) - 1;
}

bool find_end_columns(const Key *keys, int32_t count, EndColumns *ends) {
    for (int32_t i = 0; i < COUNT_OF(END_WORDS); i++) {
        const char *const *word = END_WORDS[i].word;
        const int32_t noun = shared_noun(keys, count, word);
        if (noun < 0 || (noun == 0 && isdigit((unsigned char)*word[0])))
            continue;
        *ends = (EndColumns){
            {column_with(keys, count, word[0], noun), column_with(keys, count, word[1], noun)},
            {word[0], word[1]},
            END_WORDS[i].certain};
        return true;
    }
    return false;
}
