#include "ui/figures/options.h"

#include "base/utf8.h"
#include "render/print.h"
#include "ui/figures/view.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>

/* 200 inches is the largest page of a PDF. */
enum { FEWEST_PIXELS = 64, FEWEST_POINTS = 36, MOST_POINTS = 200 * POINTS_PER_INCH };

static const Option look_options[] = {
    {"theme", THEME_NAMES, "black and grey (the default); safe for colour-blind readers; slides"},
    {"size", "WxH", "such as 1920x1080 or 160x90mm; the units are px, mm, cm, in and pt"},
    {"width", "LENGTH", "such as 1200, 85mm or 3.5in; the height follows"},
    {"height", "LENGTH", "the same for the height"},
    {"dpi", "N", "pixels to the inch (default 300)"},
    {"title", "TEXT", "a heading"},
    {"caption", "no|TEXT", "in place of the caption with cost, gap and links"},
    {"legend", "yes|no", "the key to strokes and marks"},
    {"labels", LABELLING_NAMES, "which nodes are named; auto names them if there is room"},
    {"costs", "no|yes|all", "write the cost on each link; all: also each edge's length"},
    {"candidates", "no|yes|N", "draw the candidates, or the N cheapest"},
    {"shade", "yes|no", "shade the blocks"},
    {"transparent", "yes|no", "leave the background out"},
    {"region", "LEFT,TOP,RIGHT,BOTTOM", "show a part, in per cent of the drawing"},
    {"frames", "yes|no", "a page or a numbered file for each panel"},
    {"columns", "N", "panels side by side"},
    {"font", "FAMILY", "such as serif (default " USUAL_FONT ")"},
    {"fontsize", "POINTS", "marks and strokes grow with it (default 8)"},
};

void add_figure_options(const Call *call, Options *options) {
    (void)call;
    add_view_options(options);
    LIST_APPEND(*options, look_options, COUNT_OF(look_options));
}

bool call_flag(const Call *call, const char *name, bool otherwise) {
    const char *value = call_option(call, name);
    return value ? strcmp(value, "yes") == 0 : otherwise;
}

/* The first choice if the option is not given. */
static int32_t call_choice(const Call *call, const char *name, const char *choices) {
    const char *value = call_option(call, name);
    return value ? choice_index(choices, value) : 0;
}

static bool read_real(const Call *call, const char *name, double least, double most, double *value,
                      Error *error) {
    const Parameter range = {.name = name, .kind = PARAMETER_REAL, .least = least, .most = most};
    return !call_option(call, name) ||
           parameter_read(&range, call_option(call, name), value, error);
}

typedef struct {
    const char *name;
    double points; /* 0 for pixels */
} Unit;

/* Takes the unit off the word's end; `otherwise` if there is none. */
static Unit take_unit(char *word, Unit otherwise) {
    static const Unit units[] = {{"px", 0},
                                 {"mm", POINTS_PER_INCH / 25.4},
                                 {"cm", POINTS_PER_INCH / 2.54},
                                 {"in", POINTS_PER_INCH},
                                 {"pt", 1}};
    char *end = word + strlen(word) - MIN(strlen(word), 2);
    for (int32_t i = 0; i < COUNT_OF(units); i++)
        if (strcmp(end, units[i].name) == 0) {
            *end = '\0';
            return units[i];
        }
    return otherwise;
}

/* `unit` holds the one to assume, and receives the one that was read. */
static bool read_length(const char *word, const char *what, Unit *unit, double *length,
                        Error *error) {
    char *number = string_clone(word);
    *unit = take_unit(number, *unit);
    const bool parsed = parse_number(number, length);
    free(number);
    if (!parsed)
        return FAIL(error, "the %s must be a length such as 1200, 85mm or 3.5in, not '%.60s'", what,
                    word);
    const double least = unit->points > 0 ? FEWEST_POINTS / unit->points : FEWEST_PIXELS;
    const double most = unit->points > 0 ? MOST_POINTS / unit->points : MOST_PIXELS_ACROSS;
    if (*length < least || *length > most)
        return FAIL(error, "the %s must be from %s to %s %s, not '%.60s'", what,
                    readable(least).text, readable(most).text, unit->name, word);
    *length = unit->points > 0 ? *length * unit->points : round(*length);
    return true;
}

/* Either word may be NULL. If `joined`, the height's unit also serves the width. */
static bool read_sides(const char *width, const char *height, bool joined, Look *look,
                       Error *error) {
    Unit across = {"px", 0}, down = across;
    if (height && !read_length(height, "height", &down, &look->size.y, error))
        return false;
    across = joined ? down : across;
    if (width && !read_length(width, "width", &across, &look->size.x, error))
        return false;
    look->in_pixels = width ? across.points == 0 : height && down.points == 0;
    return !width || !height || (across.points > 0) == (down.points > 0) ||
           FAIL(error, "give both sides in pixels, or neither");
}

static bool read_size(const Call *call, Look *look, Error *error) {
    const char *size = call_option(call, "size"), *width = call_option(call, "width"),
               *height = call_option(call, "height");
    if (!size)
        return read_sides(width, height, false, look, error);
    if (width || height)
        return FAIL(error, "give size=, or width= and height=, but not both");
    const char *cross = strchr(size, 'x');
    if (cross && cross > size && cross[-1] == 'p')
        cross = strchr(cross + 1, 'x');
    if (!cross)
        return FAIL(error, "size must be such as 1920x1080 or 160x90mm, not '%.60s'", size);
    char *first = string_clone(size);
    first[cross - size] = '\0';
    const bool read = read_sides(first, cross + 1, true, look, error);
    free(first);
    return read;
}

static bool read_region(const char *word, Bounds *region, Error *error) {
    double sides[4] = {0};
    char *copy = string_clone(word), *rest = copy;
    bool sound = true;
    for (int32_t i = 0; sound && i < COUNT_OF(sides); i++)
        sound =
            rest && parse_number(strsep(&rest, ","), &sides[i]) && sides[i] >= 0 && sides[i] <= 100;
    sound = sound && !rest && sides[2] - sides[0] >= 1e-7 && sides[3] - sides[1] >= 1e-7;
    free(copy);
    *region = (Bounds){{sides[0] / 100, sides[1] / 100}, {sides[2] / 100, sides[3] / 100}};
    return sound || FAIL(error,
                         "region must be LEFT,TOP,RIGHT,BOTTOM in per cent, such as 0,0,50,50 for "
                         "the top left quarter, not '%.60s'",
                         word);
}

bool read_look(const Call *call, FileType type, Look *look, Error *error) {
    const Theme *theme = theme_at(call_choice(call, "theme", THEME_NAMES));
    const char *font = call_option(call, "font"), *region = call_option(call, "region"),
               *columns = call_option(call, "columns");
    *look = (Look){.type = type,
                   .theme = theme,
                   .transparent = call_flag(call, "transparent", false),
                   .font = font ? font : USUAL_FONT,
                   .font_size = theme->font_size,
                   .labels = (Labelling)call_choice(call, "labels", LABELLING_NAMES),
                   .costs = (Costing)call_choice(call, "costs", "no|yes|all"),
                   .legend = call_flag(call, "legend", true),
                   .zoomed = region != NULL};
    return (utf8_valid(look->font) || FAIL(error, "the font's name is not UTF-8")) &&
           read_size(call, look, error) && read_real(call, "dpi", 30, 2400, &look->dpi, error) &&
           read_real(call, "fontsize", 3, 72, &look->font_size, error) &&
           (!region || read_region(region, &look->region, error)) &&
           (!columns || read_count(columns, "columns", 1, MOST_PANELS, &look->columns, error));
}

bool read_file_type(const char *path, FileType *type, Error *error) {
    char extension[8];
    snprintf(extension, sizeof extension, "%s", path_extension(path));
    for (char *letter = extension; *letter; letter++)
        *letter = (char)tolower((unsigned char)*letter);
    const int32_t index = choice_index(FILE_TYPE_NAMES, extension);
    *type = (FileType)MAX(index, 0);
    return index >= 0 ||
           FAIL(error, "cannot tell the format of %.300s: end the name in .png, .svg or .pdf",
                path);
}
