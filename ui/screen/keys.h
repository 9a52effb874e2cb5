/* What each key does. */
#pragma once

#include "ui/screen/state.h"

void handle_event(Explorer *explorer, Event event);
