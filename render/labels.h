/* Names and notes beside marks, and costs on strokes. None touches a mark or another label. */
#pragma once

#include "render/plan.h"
#include "render/sheet.h"

/* The heaviest marks choose first. Returns how many labels were asked for and found no room. */
int32_t draw_labels(Sheet *sheet, const Plan *plan, const Stop *stop);

/* Fewer decimals the larger it is, and none from 100 up. */
Digits label_digits(double value);
