#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

static int read_all(int descriptor, Text *content) {
    struct stat status;
    if (fstat(descriptor, &status) == 0 && status.st_size > FILE_SIZE_LIMIT)
        return EFBIG;
    char chunk[1 << 16];
    text_add_bytes(content, "", 0);
    for (;;) {
        const ssize_t got = read(descriptor, chunk, sizeof chunk);
        if (got <= 0)
            return got ? errno : 0;
        if (content->length + (size_t)got > FILE_SIZE_LIMIT)
            return EFBIG;
        text_add_bytes(content, chunk, (size_t)got);
    }
}

bool file_read(const char *path, Text *content, Error *error) {
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    const int fault = descriptor < 0 ? errno : read_all(descriptor, content);
    if (descriptor >= 0)
        close(descriptor);
    if (!fault)
        return true;
    text_free(content);
    return FAIL(error, "%s: %s", path,
                fault == EFBIG ? "the file is over the limit of 1 GiB" : strerror(fault));
}

static int write_all(int descriptor, const Text *content) {
    for (size_t done = 0; done < content->length;) {
        const ssize_t put = write(descriptor, content->bytes + done, content->length - done);
        if (put < 0 && errno != EINTR)
            return errno;
        done += (size_t)MAX(put, 0);
    }
    return 0;
}

/* A device or a pipe cannot be renamed over. */
static int write_in_place(const char *path, const Text *content) {
    const int descriptor = open(path, O_WRONLY | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    const int fault = write_all(descriptor, content);
    close(descriptor);
    return fault;
}

static int open_beside(const char *path, Text *temporary) {
    int descriptor = -1;
    for (int attempt = 0; attempt < 100; attempt++) {
        text_clear(temporary);
        text_add(temporary, "%.*s.netaug-%d-%d.tmp", (int)(path_name(path) - path), path,
                 (int)getpid(), attempt);
        descriptor = open(temporary->bytes, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0 || errno != EEXIST)
            break;
    }
    return descriptor;
}

static int write_and_rename(const char *path, const Text *content, const struct stat *old) {
    if (old && access(path, W_OK) != 0)
        return errno;
    Text temporary = {0};
    const int descriptor = open_beside(path, &temporary);
    int fault = descriptor < 0 ? errno : write_all(descriptor, content);
    if (descriptor >= 0) {
        if (old)
            fchmod(descriptor, old->st_mode & 0777);
        if (!fault && fsync(descriptor) != 0)
            fault = errno;
        if (close(descriptor) != 0 && !fault)
            fault = errno;
        if (!fault && rename(temporary.bytes, path) != 0)
            fault = errno;
        if (fault)
            unlink(temporary.bytes);
    }
    text_free(&temporary);
    return fault;
}

bool file_replace(const char *path, const Text *content, Error *error) {
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    char *target = exists ? realpath(path, NULL) : NULL; /* a symbolic link stays one */
    const int fault = exists && !S_ISREG(old.st_mode)
                          ? write_in_place(path, content)
                          : write_and_rename(target ? target : path, content, exists ? &old : NULL);
    free(target);
    return !fault || FAIL(error, "cannot write %s: %s", path, strerror(fault));
}
