/* Ticks, maps, layouts, and the parts of a scene that only figures show. */
#include "base/random.h"
#include "render/plan.h"
#include "render/print.h"
#include "render/projection.h"
#include "render/ticks.h"
#include "tests/support/testing.h"

#include <stdio.h>

/* A random tree, or a forest if not `connected`. */
static Network forest(int32_t count, bool connected, Random *random) {
    Network network = {0};
    for (int32_t node = 0; node < count; node++) {
        network_node(&network, readable(node).text);
        if (node > 0 && (connected || random_below(random, 8)))
            PUSH(network.edges, (Link){random_below(random, node), node, 1, 1});
    }
    return network;
}

TEST(ticks_are_round_and_span_the_range) {
    Random random = {1};
    for (int round = 0; round < 5000; round++) {
        const double low = round % 3 ? pow(10, 18 * random_unit(&random) - 6) : 0;
        const double high = low + (round % 7 ? pow(10, 18 * random_unit(&random) - 6) : 0);
        const Ticks ticks = ticks_over(low, high, 6, 0);
        const double digit = ticks.step / pow(10, floor(log10(ticks.step) + 1e-9));
        assert_true(fabs(digit - 1) < 1e-9 || fabs(digit - 2) < 1e-9 || fabs(digit - 5) < 1e-9);
        assert_in_range(ticks.count, 2, 12);
        assert_true(ticks.first <= low + ticks.step / 1e4);
        assert_true(tick_value(ticks, ticks.count) >= high - ticks.step / 1e4);
        assert_string_not_equal(tick_label(ticks, 0).text, tick_label(ticks, 1).text);
    }
    assert_string_equal(tick_label((Ticks){0, 500000, 4}, 3).text, "1,500,000");
    assert_string_equal(tick_label((Ticks){0.1, 0.1, 4}, 2).text, "0.3");
}

/* The largest ratio of drawn to true length over the smallest, among all pairs. */
static double distortion(const Point *cities, int32_t count) {
    Point *map = CLONE(Point, cities, count);
    project_map(map, count, &(Links){0});
    double least = INFINITY, most = 0;
    for (int32_t a = 0; a < count; a++)
        for (int32_t b = 0; b < a; b++) {
            const double scale = point_distance(map[a], map[b]) /
                                 metric_distance(METRIC_GEOGRAPHIC, cities[a], cities[b]);
            least = fmin(least, scale);
            most = fmax(most, scale);
        }
    free(map);
    return most / least;
}

TEST(maps_keep_distances) {
    const Point europe[] = {{-9, 39}, {25, 60}, {24, 38}, {-6, 53}, {11, 60}};
    const Point date_line[] = {{178, -18}, {-172, -14}, {175, -37}, {-175, -21}, {166, -22}};
    const Point arctic[] = {{16, 78}, {-52, 64}, {-157, 71}, {129, 72}, {33, 69}};
    const Point siberia[] = {{20, 55}, {83, 55}, {132, 43}, {177, 65}, {88, 69}};
    assert_true(distortion(europe, 5) < 1.02);
    assert_true(distortion(date_line, 5) < 1.02);
    assert_true(distortion(arctic, 5) < 1.05);
    assert_true(distortion(siberia, 5) < 1.07);
}

TEST(a_world_map_is_cut_where_no_edge_crosses) {
    for (int32_t open = 0; open < 6; open++) {
        Point ring[] = {{-170, 0}, {-100, 30}, {-60, -20}, {0, 50}, {40, 0}, {120, 20}};
        Links edges = {0};
        for (int32_t node = 0; node < 6; node++)
            if (node != open)
                PUSH(edges, (Link){node, (node + 1) % 6, 1, 1});
        project_map(ring, 6, &edges);
        for (int32_t i = 0; i < edges.count; i++)
            assert_true(ring[edges.items[i].u].x < ring[edges.items[i].v].x);
        LIST_FREE(edges);
    }
}

static double closest_pair(const Point *places, int32_t count) {
    double least = INFINITY;
    for (int32_t a = 0; a < count; a++)
        for (int32_t b = 0; b < a; b++) {
            assert_true(isfinite(point_distance(places[a], places[b])));
            least = fmin(least, point_distance(places[a], places[b]));
        }
    return least;
}

TEST(layouts_repeat_and_keep_nodes_apart) {
    static const int32_t sizes[] = {1, 2, 3, 7, 40, 150};
    Random random = {2};
    for (int32_t i = 0; i < COUNT_OF(sizes); i++) {
        Network network = forest(sizes[i], false, &random);
        for (LayoutKind kind = 0; kind < LAYOUT_KINDS; kind++) {
            Point *first = layout_network_as(&network, (Layout){kind, 5}, NULL),
                  *second = layout_network_as(&network, (Layout){kind, 5}, NULL);
            assert_memory_equal(first, second, (size_t)sizes[i] * sizeof *first);
            assert_true(closest_pair(first, sizes[i]) > 0.05);
            free(first);
            free(second);
        }
        network_free(&network);
    }
}

TEST(no_two_edges_of_a_tree_cross) {
    Random random = {3};
    for (int32_t count = 2; count < 60; count++) {
        Network network = forest(count, true, &random);
        Point *around = layout_network_as(&network, (Layout){LAYOUT_CIRCLE, 0}, NULL);
        Figure figure = figure_new();
        const Scene *scene =
            &figure_add_tree(&figure, &network, PROBLEM_VERTEX,
                             cover_tree_new(&network.edges, count, PROBLEM_VERTEX, TREE_FULL),
                             around)
                 ->scene;
        for (int32_t i = 0; i < scene->strokes.count; i++)
            for (int32_t j = 0; j < i; j++) {
                Point ends[2][2] = {0};
                for (int k = 0; k < 2; k++) {
                    const Stroke *edge = &scene->strokes.items[k ? i : j];
                    const Point a = scene->marks.items[edge->a].at,
                                b = scene->marks.items[edge->b].at;
                    ends[k][a.y < b.y] = a;
                    ends[k][a.y >= b.y] = b;
                }
                assert_true(ends[0][0].y != ends[1][0].y ||
                            (ends[0][0].x - ends[1][0].x) * (ends[0][1].x - ends[1][1].x) >= 0);
            }
        figure_free(&figure);
        free(around);
        network_free(&network);
    }
}

static int occurrences(const char *text, const char *part) {
    int count = 0;
    for (const char *at = strstr(text, part); at; at = strstr(at + 1, part))
        count++;
    return count;
}

static double first_width(const char *svg) {
    return strtod(strpbrk(strstr(svg, "stroke-width"), "0123456789"), NULL);
}

static Print print_of(const Figure *figure) {
    const Look look = {FILE_SVG, theme_at(0), .font = USUAL_FONT, .font_size = 8};
    Print print;
    assert_true(print_figure(figure, &look, NULL, &print, &(Error){0}));
    return print;
}

TEST(widths_arrows_and_notes_are_drawn) {
    Network network = forest(2, true, &(Random){1});
    Blocks blocks = blocks_find(&network.edges, 2);
    Figure figure = figure_new();
    Scene *scene = &figure_add_panel(&figure, scene_of_network(&network, (Point[]){{0, 0}, {1, 0}},
                                                               &blocks, NULL))
                        ->scene;
    scene->strokes.items[0].role = ROLE_EDGE;
    Print plain = print_of(&figure);
    scene->strokes.items[0].width = 4;
    scene->strokes.items[0].arrow = true;
    snprintf(scene->marks.items[1].note, sizeof scene->marks.items[1].note, "low 3");
    Print marked = print_of(&figure);
    const char *before = plain.files.items[0].bytes, *after = marked.files.items[0].bytes;
    assert_int_equal(occurrences(after, ">low 3</text>"), 1);
    assert_int_equal(occurrences(after, "<path"), occurrences(before, "<path") + 1);
    assert_close(first_width(after), 4 * first_width(before));
    print_free(&marked);
    print_free(&plain);
    figure_free(&figure);
    blocks_free(&blocks);
    network_free(&network);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ticks_are_round_and_span_the_range),
        cmocka_unit_test(maps_keep_distances),
        cmocka_unit_test(a_world_map_is_cut_where_no_edge_crosses),
        cmocka_unit_test(layouts_repeat_and_keep_nodes_apart),
        cmocka_unit_test(no_two_edges_of_a_tree_cross),
        cmocka_unit_test(widths_arrows_and_notes_are_drawn),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
