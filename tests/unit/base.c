#include "base/heap.h"
#include "base/key_map.h"
#include "base/random.h"
#include "base/sort.h"
#include "base/suggest.h"
#include "base/utf8.h"
#include "base/words.h"
#include "tests/support/testing.h"

TEST(random_numbers_are_the_published_ones) {
    Random random = {1234567};
    assert_true(random_bits(&random) == UINT64_C(6457827717110365317));
    assert_true(random_bits(&random) == UINT64_C(3203168211198807973));
}

TEST(normal_variates_have_mean_0_and_variance_1) {
    enum { DRAWS = 100000 };
    Random random = {1};
    double sum = 0, squares = 0;
    for (int i = 0; i < DRAWS; i++) {
        const double value = random_normal(&random);
        sum += value;
        squares += value * value;
    }
    assert_true(fabs(sum / DRAWS) < 0.02 && fabs(squares / DRAWS - 1) < 0.02);
}

TEST(sorting_is_stable_at_every_size) {
    Random random = {2};
    for (int32_t count = 0; count < 300; count += 7) {
        double *key = NEW(double, count);
        for (int32_t i = 0; i < count; i++)
            key[i] = (random_below(&random, 21) - 10) / 3.0;
        int32_t *order = order_of(key, count);
        for (int32_t i = 1; i < count; i++)
            assert_true(key[order[i - 1]] < key[order[i]] ||
                        (key[order[i - 1]] == key[order[i]] && order[i - 1] < order[i]));
        free(order);
        free(key);
    }
}

TEST(a_key_map_keeps_its_values_as_it_grows) {
    KeyMap map = {0};
    for (int32_t i = 0; i < 5000; i++)
        *key_map_at(&map, pair_key(i, i / 2)) = i + 1;
    for (int32_t i = 0; i < 5000; i++)
        assert_int_equal(key_map_get(&map, pair_key(i / 2, i)), i + 1);
    assert_int_equal(key_map_get(&map, pair_key(7, 7)), 0);
    key_map_free(&map);
}

TEST(any_word_survives_quoting) {
    static const char *const names[] = {"plain",  "two words", "",      "a\"b",          "\"",
                                        "back\\", "#x",        "a;b=c", "line\nend\x1b", "Zürich",
                                        "\\x41 "};
    for (int32_t i = 0; i < 2 * COUNT_OF(names); i++) {
        Text line = {0};
        Words words = {0};
        text_add_word(&line, names[i / 2]);
        text_add(&line, " next # comment");
        assert_true(words_split(line.bytes, i % 2, &words, &(Error){0}));
        assert_int_equal(words.count, 2);
        assert_string_equal(words.items[0], names[i / 2]);
        LIST_FREE(words);
        text_free(&line);
    }
}

TEST(numbers_are_decimal_and_finite) {
    static const char *const refused[] = {"",    "nan", "inf", "0x10", "1e999",
                                          "1,5", "3km", "-",   "1.2.3"};
    double value = 0;
    for (int32_t i = 0; i < COUNT_OF(refused); i++)
        assert_false(parse_number(refused[i], &value));
    assert_true(parse_number(lossless(0.1 + 0.2).text, &value) && value == 0.1 + 0.2);
    assert_string_equal(readable(1200).text, "1200");
    assert_string_equal(readable(0.00025).text, "0.00025");
    assert_string_equal(percent(0.001).text, "<0.01%");
}

TEST(controls_and_broken_bytes_are_made_harmless) {
    Text text = {0};
    utf8_add_printable(&text, "a\x1b[2J\xff\xc2\x9b");
    assert_string_equal(text.bytes, "a\\u001b[2J\xef\xbf\xbd\\u009b");
    text_free(&text);
}

TEST(only_near_misses_are_suggested) {
    Suggestion near = suggestion_for("slove"), far = suggestion_for("xyzzy");
    suggestion_offer(&near, "solve");
    suggestion_offer(&far, "solve");
    assert_string_equal(near.hint, "; did you mean 'solve'?");
    assert_string_equal(far.hint, "");
}

TEST(a_heap_gives_each_item_once_at_its_lowest_key) {
    enum { COUNT = 500 };
    Random random = {5};
    Heap heap = heap_new(COUNT);
    double key[COUNT];
    for (int32_t i = 0; i < 3 * COUNT; i++) {
        key[i % COUNT] = (i < COUNT ? 300 : key[i % COUNT]) - random_below(&random, 100);
        heap_lower(&heap, i % COUNT, key[i % COUNT]);
    }
    assert_int_equal(heap.count, COUNT);
    for (double before = 0; heap.count;) {
        const HeapEntry least = heap_pop(&heap);
        assert_true(least.key >= before && least.key == key[least.item]);
        before = least.key;
        key[least.item] = NAN;
    }
    heap_free(&heap);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_numbers_are_the_published_ones),
        cmocka_unit_test(normal_variates_have_mean_0_and_variance_1),
        cmocka_unit_test(sorting_is_stable_at_every_size),
        cmocka_unit_test(a_key_map_keeps_its_values_as_it_grows),
        cmocka_unit_test(a_heap_gives_each_item_once_at_its_lowest_key),
        cmocka_unit_test(any_word_survives_quoting),
        cmocka_unit_test(numbers_are_decimal_and_finite),
        cmocka_unit_test(controls_and_broken_bytes_are_made_harmless),
        cmocka_unit_test(only_near_misses_are_suggested),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
