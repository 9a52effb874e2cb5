#include "augment/exact/rows.h"

#include "base/random.h"

/* Keeps every weighted sum far inside 32 bits. */
enum { LARGEST_SUM = 1000000 };

void rows_free(Rows *rows) {
    LIST_FREE(rows->all);
    LIST_FREE(rows->terms);
    key_map_free(&rows->by_hash);
}

/* A hash stays the same when rows are renumbered. Two rows with one hash only lose a cut. */
static bool describe(const Rows *rows, const Term *terms, Row *row) {
    int64_t sum = 0;
    row->hash = (uint64_t)row->divisor;
    for (int32_t i = 0; i < row->count; i++) {
        const int32_t number = terms[i].source - rows->tree->count;
        const Row *earlier = number < 0 ? NULL : &rows->all.items[number];
        row->hash += scramble((earlier ? earlier->hash : (uint64_t)terms[i].source << 32) +
                              (uint64_t)terms[i].weight);
        row->rank = MAX(row->rank, earlier ? earlier->rank + 1 : 0);
        sum = row->divisor == PARTITION
                  ? MAX(sum, terms[i].weight)
                  : sum + (int64_t)terms[i].weight * (earlier ? earlier->rhs : 1);
    }
    row->hash >>= 1;
    row->rhs =
        (int32_t)(row->divisor == PARTITION ? sum - 1 : (sum + row->divisor - 1) / row->divisor);
    return sum <= LARGEST_SUM && row->rank < MOST_RANKS;
}

int32_t rows_add(Rows *rows, const Term *terms, int32_t count, int32_t divisor) {
    Row row = {.first = rows->terms.count, .count = count, .divisor = divisor};
    if (!describe(rows, terms, &row))
        return -1;
    int32_t *known = key_map_at(&rows->by_hash, row.hash);
    if (!*known) {
        LIST_APPEND(rows->terms, terms, count);
        PUSH(rows->all, row);
        *known = rows->all.count;
    }
    Row *stored = &rows->all.items[*known - 1];
    if (stored->active)
        return -1;
    stored->active = stored->basic = rows->changed = true;
    stored->idle = 0;
    stored->dual = 0;
    return *known - 1;
}

int32_t row_source(const Rows *rows, int32_t row) {
    const Row *stored = &rows->all.items[row];
    return stored->divisor == 1 ? rows->terms.items[stored->first].source : rows->tree->count + row;
}

/* Extends the marks to all that the marked rows build on. */
static void mark_sources(const Rows *rows, bool *marked) {
    for (int32_t number = rows->all.count - 1; number >= 0; number--) {
        const Row *row = &rows->all.items[number];
        for (int32_t i = row->first; marked[number] && row->rank && i < row->first + row->count;
             i++)
            if (rows->terms.items[i].source >= rows->tree->count)
                marked[rows->terms.items[i].source - rows->tree->count] = true;
    }
}

void rows_collect(Rows *rows) {
    const int32_t edges = rows->tree->count, count = rows->all.count;
    bool *kept = NEW(bool, count);
    int32_t *number = NEW(int32_t, count);
    for (int32_t i = 0; i < count; i++)
        kept[i] = rows->all.items[i].active;
    mark_sources(rows, kept);
    key_map_free(&rows->by_hash);
    rows->all.count = rows->terms.count = 0;
    for (int32_t i = 0; i < count; i++) {
        Row row = rows->all.items[i];
        if (!kept[i])
            continue;
        for (int32_t at = row.first; at < row.first + row.count; at++) {
            const Term term = rows->terms.items[at];
            rows->terms.items[rows->terms.count++] =
                (Term){term.source < edges ? term.source : edges + number[term.source - edges],
                       term.weight};
        }
        row.first = rows->terms.count - row.count;
        number[i] = rows->all.count;
        rows->all.items[rows->all.count++] = row;
        *key_map_at(&rows->by_hash, row.hash) = rows->all.count;
    }
    rows->changed = true;
    free(number);
    free(kept);
}

static void index_uses(Evaluator *evaluator, const bool *needed) {
    const Rows *rows = evaluator->rows;
    const int32_t sources = rows->tree->count + rows->all.count;
    int32_t *start = evaluator->start = NEW(int32_t, sources + 2);
    for (int32_t number = 0; number < rows->all.count; number++)
        for (int32_t i = 0; needed[number] && i < rows->all.items[number].count; i++)
            start[rows->terms.items[rows->all.items[number].first + i].source + 2]++;
    for (int32_t source = 0; source < sources; source++)
        start[source + 2] += start[source + 1];
    evaluator->uses = NEW(Entry, start[sources + 1]);
    for (int32_t number = 0; number < rows->all.count; number++)
        for (int32_t i = 0; needed[number] && i < rows->all.items[number].count; i++) {
            const Term term = rows->terms.items[rows->all.items[number].first + i];
            evaluator->uses[start[term.source + 1]++] = (Entry){number, term.weight};
        }
}

Evaluator evaluator_new(const Rows *rows, bool *wanted) {
    Evaluator evaluator = {.rows = rows,
                           .marked_before = NEW(int32_t, rows->tree->count + 1),
                           .sum = ints_filled(rows->all.count, -1)};
    evaluator.wanted = wanted;
    bool *needed = CLONE(bool, wanted, rows->all.count);
    mark_sources(rows, needed);
    index_uses(&evaluator, needed);
    free(needed);
    for (int32_t edge = 0; edge < rows->tree->count; edge++) {
        if (evaluator.start[edge + 1] > evaluator.start[edge])
            PUSH(evaluator.marked, edge);
        evaluator.marked_before[edge + 1] = evaluator.marked.count;
    }
    return evaluator;
}

void evaluator_free(Evaluator *evaluator) {
    free(evaluator->wanted);
    free(evaluator->start);
    free(evaluator->uses);
    LIST_FREE(evaluator->marked);
    free(evaluator->marked_before);
    free(evaluator->sum);
    for (int32_t rank = 0; rank < MOST_RANKS; rank++)
        LIST_FREE(evaluator->touched[rank]);
}

/* A span passes a cut-node by two sides, whose labels cancel if they are of one part. */
static inline void pass_on(Evaluator *evaluator, int32_t source, int32_t coefficient,
                           int32_t *top_rank) {
    for (int32_t i = evaluator->start[source]; i < evaluator->start[source + 1]; i++) {
        const Entry use = evaluator->uses[i];
        const Row *row = &evaluator->rows->all.items[use.row];
        int32_t *sum = &evaluator->sum[use.row];
        if (*sum < 0) {
            *sum = 0;
            PUSH(evaluator->touched[row->rank], use.row);
            *top_rank = MAX(*top_rank, row->rank);
        }
        *sum = row->divisor == PARTITION ? *sum ^ use.coefficient
                                         : *sum + use.coefficient * coefficient;
    }
}

void evaluate(Evaluator *evaluator, Span span, Entries *entries) {
    const Rows *rows = evaluator->rows;
    int32_t top_rank = 0;
    for (Walk walk = walk_between(span.a, span.b); walk_next(rows->tree, &walk);)
        for (int32_t i = evaluator->marked_before[walk.first];
             i < evaluator->marked_before[walk.end]; i++)
            pass_on(evaluator, evaluator->marked.items[i], 1, &top_rank);
    for (int32_t rank = 0; rank <= top_rank; rank++)
        while (evaluator->touched[rank].count) {
            const int32_t number = POP(evaluator->touched[rank]), sum = evaluator->sum[number];
            const int32_t divisor = rows->all.items[number].divisor;
            evaluator->sum[number] = -1;
            if (sum == 0)
                continue;
            const int32_t coefficient =
                divisor == PARTITION || sum <= divisor ? 1 : (sum + divisor - 1) / divisor;
            if (evaluator->wanted[number])
                PUSH(*entries, (Entry){number, coefficient});
            pass_on(evaluator, rows->tree->count + number, coefficient, &top_rank);
        }
}
