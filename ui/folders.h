/* Where the files that come with the program are. */
#pragma once

/* The folder of that name, such as "samples", beside the build or installed; NULL if it is in
 * neither place. The caller frees it. */
char *shipped_folder(const char *name);
