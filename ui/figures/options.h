/* The options that export and preview share. */
#pragma once

#include "render/look.h"
#include "ui/commands/command.h"

/* For Command.more_options: the views, their own options, and those of the look. */
void add_figure_options(const Call *call, Options *options);

/* By the end of the name, in any letter case. */
bool read_file_type(const char *path, FileType *type, Error *error);

/* The look borrows from the call. */
bool read_look(const Call *call, FileType type, Look *look, Error *error);

/* An option whose values are yes and no. */
bool call_flag(const Call *call, const char *name, bool otherwise);
