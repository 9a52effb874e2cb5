/* A campaign as shell commands, one to a line, that may run anywhere and in any order. */
#pragma once

#include "experiment/campaign.h"
#include "ui/result.h"

/* Lists the jobs that the results lack. Each writes a file of its own in the folder, since file
 * systems that machines share do not all append safely. */
bool write_job_list(const char *path, const Jobs *jobs, const char *folder, const Results *results,
                    Result *result);
