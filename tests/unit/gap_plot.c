#include "render/gap_plot.h"
#include "tests/support/testing.h"

static Trial trial_of(char *instance, char *algorithm, double cost, double bound) {
    return (Trial){.instance = instance,
                   .fingerprint = "",
                   .problem = "edge",
                   .algorithm = algorithm,
                   .options = "",
                   .parameters = "",
                   .status = "feasible",
                   .ended = "itself",
                   .cost = cost,
                   .bound = bound};
}

TEST(a_profile_counts_every_instance_alike) {
    const Trial all[] = {trial_of("a", REFERENCE, 100, 100), trial_of("a", "hga", 110, NAN),
                         trial_of("a", "hga", 100, NAN), trial_of("b", REFERENCE, 50, 50),
                         trial_of("b", "hga", 52, NAN)};
    Trials trials = {0};
    for (int32_t i = 0; i < COUNT_OF(all); i++)
        PUSH(trials, &all[i]);
    Summary summary = summarize(&trials);
    Figure figure = gap_figure(&summary);
    const Plot *plot = &figure.panels.items[0].plot;
    const Point expected[] = {{0, 25}, {4, 75}, {10, 100}};
    assert_int_equal(plot->series.count, 1);
    assert_int_equal(plot->series.items[0].points.count, COUNT_OF(expected));
    assert_memory_equal(plot->series.items[0].points.items, expected, sizeof expected);
    assert_close(summary.ranking.items[0].gap, 4.5);
    figure_free(&figure);
    summary_free(&summary);
    LIST_FREE(trials);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_profile_counts_every_instance_alike)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
