#include "formats/csv/sample.h"

#include "formats/sheets/numbers.h"
#include "formats/sheets/status.h"

Sample *sample_new(const char *text, char delimiter) {
    Sample *sample = NEW(Sample, 1);
    Rows rows;
    Error unused;
    sample->delimiter = delimiter;
    rows_open(&rows, text, delimiter);
    while (sample->count < SAMPLE_SIZE && rows_next(&rows, &sample->rows[sample->count], &unused) &&
           row_width(&sample->rows[sample->count]))
        sample->count++;
    rows_close(&rows);
    return sample;
}

void sample_free(Sample *sample) {
    for (int32_t i = 0; sample && i < SAMPLE_SIZE; i++)
        row_free(&sample->rows[i]);
    free(sample);
}

Census sample_census(const Sample *sample, int32_t first, int32_t column) {
    Census census = {0};
    for (int32_t i = first; i < sample->count; i++) {
        const char *cell = row_cell(&sample->rows[i], column);
        if (says_missing(cell) || row_is_comment(&sample->rows[i]))
            continue;
        census.filled++;
        census.numbers += is_written_number(cell);
        census.statuses += is_status_word(cell);
        census.answers += is_answer(cell);
        census.hints += hints_at_status(cell);
    }
    return census;
}

int32_t sample_width(const Sample *sample) {
    int32_t width = 0;
    for (int32_t i = sample->start; i < sample->count; i++)
        width = row_is_comment(&sample->rows[i]) ? width : MAX(width, row_width(&sample->rows[i]));
    return width;
}
