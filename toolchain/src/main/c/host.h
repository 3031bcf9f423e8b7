/* The system calls behind lightwork.host.Posix. A negative result is -errno. */
#pragma once
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

extern int host_argc_value;
extern char **host_argv_value;

static inline int32_t host_result(long result) { return result < 0 ? -errno : result; }

static inline int32_t host_argc(void) { return host_argc_value; }
static inline void *host_arg(int32_t index) { return host_argv_value[index]; }
static inline void *host_getenv(void *name) { return getenv(name); }
static inline void *host_strerror(int32_t number) { return strerror(number); }
static inline void host_exit(int32_t status) { _exit(status); }
static inline int32_t host_pid(void) { return getpid(); }
static inline int32_t host_isatty(int32_t fd) { return isatty(fd); }

static inline int32_t host_open_to_read(void *path) { return host_result(open(path, O_RDONLY)); }
static inline int32_t host_open_to_write(void *path) {
  return host_result(open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666));
}
static inline int32_t host_create_new(void *path) {
  return host_result(open(path, O_WRONLY | O_CREAT | O_EXCL, 0666));
}
static inline int32_t host_read(int32_t fd, void *to, int32_t count) { return host_result(read(fd, to, count)); }
static inline int32_t host_write(int32_t fd, void *from, int32_t count) { return host_result(write(fd, from, count)); }
static inline int32_t host_close(int32_t fd) { return host_result(close(fd)); }
static inline int32_t host_unlink(void *path) { return host_result(unlink(path)); }
static inline int32_t host_writable(void *path) { return host_result(access(path, W_OK)); }
static inline int32_t host_fchmod(int32_t fd, int32_t mode) { return host_result(fchmod(fd, mode)); }
static inline int32_t host_readlink(void *path, void *to, int32_t size) {
  return host_result(readlink(path, to, size));
}

/*
 * Puts one file in the place of another, atomically. Renaming over a file makes ext4 wait for the
 * disk, for longer than a whole small run takes; exchanging the two does not.
 */
static inline int32_t host_rename(void *from, void *to) {
#ifdef RENAME_EXCHANGE
  if (renameat2(AT_FDCWD, from, AT_FDCWD, to, RENAME_EXCHANGE) == 0) return host_result(unlink(from));
#endif
  return host_result(rename(from, to));
}

/* Fills five numbers: kind (0 regular, 1 directory, 2 other), permissions, size, device, inode. */
static inline int32_t host_describe(int result, struct stat *status, int64_t *to) {
  if (result < 0) return -errno;
  to[0] = S_ISREG(status->st_mode) ? 0 : S_ISDIR(status->st_mode) ? 1 : 2;
  to[1] = status->st_mode & 07777;
  to[2] = status->st_size;
  to[3] = status->st_dev;
  to[4] = status->st_ino;
  return 0;
}
static inline int32_t host_stat(void *path, void *to) {
  struct stat status;
  return host_describe(stat(path, &status), &status, to);
}
static inline int32_t host_fstat(int32_t fd, void *to) {
  struct stat status;
  return host_describe(fstat(fd, &status), &status, to);
}

static inline void *host_opendir(void *path) { return opendir(path); }
static inline void *host_readdir(void *directory) {
  struct dirent *entry = readdir(directory);
  return entry ? entry->d_name : NULL;
}
static inline void host_closedir(void *directory) { closedir(directory); }

static inline void *host_cwd(void) {
  static char path[4096];
  return getcwd(path, sizeof path);
}

/* Fills seven numbers: year, month, day, hour, minute, second, day of the week (Sunday is 0). */
static inline void host_local_time(void *to) {
  time_t now = time(NULL);
  struct tm parts;
  localtime_r(&now, &parts);
  int32_t fields[] = {parts.tm_year + 1900, parts.tm_mon + 1, parts.tm_mday, parts.tm_hour,
                      parts.tm_min,         parts.tm_sec,     parts.tm_wday};
  memcpy(to, fields, sizeof fields);
}
