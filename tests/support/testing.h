/* cmocka with what it needs included first. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <math.h>

#define TEST(name) static void name(__attribute__((unused)) void **state)

/* Equal up to the rounding of sums. */
#define assert_close(a, b) assert_true(fabs((a) - (b)) <= 1e-12 * fmax(fabs(a), fabs(b)))
