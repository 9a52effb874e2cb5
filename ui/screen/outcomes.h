/* Brings the screen up to date with what the commands have done. */
#pragma once

#include "ui/screen/state.h"

void take_outcomes(Explorer *explorer);
