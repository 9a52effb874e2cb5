/* A span contains (a, b) if it has one end beyond b and the other beyond a. As b is the later node
 * in preorder, "beyond b" is its subtree. So each chain of largest children is climbed from its
 * foot, entering the spans that end in the growing subtree by the number of their other end;
 * "beyond a" is then one or two ranges of those numbers. */
#include "augment/dominance.h"

typedef struct {
    const Tree *tree;
    const Span *spans;
    Groups ends;    /* by tree node: 2i for span i's a, 2i + 1 for its b */
    int32_t *least; /* a segment tree of minima over the tree nodes */
} Sweep;

static int32_t other_end(const Sweep *sweep, int32_t end) {
    return end % 2 ? sweep->spans[end / 2].a : sweep->spans[end / 2].b;
}

static void enter(Sweep *sweep, int32_t first, int32_t end) {
    for (int32_t i = sweep->ends.start[first]; i < sweep->ends.start[end]; i++) {
        const int32_t span = sweep->ends.item[i] / 2;
        for (int32_t at = sweep->tree->count + other_end(sweep, sweep->ends.item[i]);
             at && sweep->least[at] > span; at /= 2)
            sweep->least[at] = span;
    }
}

static void forget(Sweep *sweep, int32_t first, int32_t end) {
    for (int32_t i = sweep->ends.start[first]; i < sweep->ends.start[end]; i++)
        for (int32_t at = sweep->tree->count + other_end(sweep, sweep->ends.item[i]);
             at && sweep->least[at] != INT32_MAX; at /= 2)
            sweep->least[at] = INT32_MAX;
}

static int32_t least_in(const Sweep *sweep, int32_t first, int32_t end) {
    int32_t least = INT32_MAX;
    for (first += sweep->tree->count, end += sweep->tree->count; first < end;
         first = (first + 1) / 2, end /= 2) {
        if (first % 2)
            least = MIN(least, sweep->least[first]);
        if (end % 2)
            least = MIN(least, sweep->least[end - 1]);
    }
    return least;
}

static int32_t least_beyond(const Sweep *sweep, Span span) {
    const Tree *tree = sweep->tree;
    if (!tree_is_ancestor(tree, span.a, span.b))
        return least_in(sweep, span.a, span.a + tree->size[span.a]);
    const int32_t child = tree_toward(tree, span.a, span.b);
    const int32_t before = least_in(sweep, 0, child),
                  after = least_in(sweep, child + tree->size[child], tree->count);
    return MIN(before, after);
}

int32_t *first_containing(const Tree *tree, const Span *spans, int32_t count) {
    int32_t *node = NEW(int32_t, 2 * (size_t)count), *first = NEW(int32_t, count);
    for (int32_t end = 0; end < 2 * count; end++)
        node[end] = end % 2 ? spans[end / 2].b : spans[end / 2].a;
    Sweep sweep = {tree, spans, groups_new(node, 2 * count, tree->count),
                   ints_filled(2 * tree->count, INT32_MAX)};
    for (int32_t b = tree->count - 1; b > 0; b--) {
        enter(&sweep, b, b + 1);
        if (tree->size[b] > 1)
            enter(&sweep, b + 1 + tree->size[b + 1], b + tree->size[b]);
        for (int32_t i = sweep.ends.start[b]; i < sweep.ends.start[b + 1]; i++)
            if (sweep.ends.item[i] % 2)
                first[sweep.ends.item[i] / 2] = least_beyond(&sweep, spans[sweep.ends.item[i] / 2]);
        if (tree->top[b] == b)
            forget(&sweep, b, b + tree->size[b]);
    }
    free(sweep.least);
    groups_free(&sweep.ends);
    free(node);
    return first;
}
