/* The calls of host-calls.h on Linux, macOS and the BSDs. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>
#include "host-calls.h"

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif
#define NANOS 1000000000

static int32_t result_of(long result) { return result < 0 ? -errno : result; }

/* ---- The process ---- */

static char **arguments;

static void host_fault(void) {
  write(2, HOST_FAULT_MESSAGE, sizeof HOST_FAULT_MESSAGE - 1);
  _exit(HOST_FAULT_STATUS);
}

static void on_fault(int signal_number) { host_fault(); }

static void host_start(int count, char **words) {
  static char fault_stack[128 << 10];
  arguments = words;
#ifdef BARE_START
  environ = bare_start_environment;
#endif
  sigaltstack(&(stack_t){.ss_sp = fault_stack, .ss_size = sizeof fault_stack}, NULL);
  struct sigaction action = {.sa_handler = on_fault, .sa_flags = SA_ONSTACK};
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGFPE, &action, NULL);
#ifdef __APPLE__
  sigaction(SIGBUS, &action, NULL);
#endif
  /* A closed pipe or a file size limit then fails the write, which is dealt with like any other. */
  sigset_t held;
  sigemptyset(&held);
  sigaddset(&held, SIGPIPE);
  sigaddset(&held, SIGXFSZ);
  sigprocmask(SIG_BLOCK, &held, NULL);
}

static void *host_memory(size_t size) {
#ifdef MADV_HUGEPAGE
  /* Page faults would be a third of a large run. A huge page starts at a multiple of its size. */
  size_t alignment = size < (4 << 20) ? 1 : 2 << 20;
#else
  size_t alignment = 1;
#endif
  char *start = mmap(NULL, size + alignment - 1, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  if (start == MAP_FAILED) return NULL;
  start += -(uintptr_t)start & (alignment - 1);
#ifdef MADV_HUGEPAGE
  madvise(start, size, MADV_HUGEPAGE);
#endif
  return start;
}

static void *host_argument(int32_t index) { return arguments[index]; }
static void *host_environment(void *name) { return getenv(name); }

static void *host_current_directory(void) {
  static char path[4096];
  return getcwd(path, sizeof path) ? path : ".";
}

static void host_local_time(void *to) {
  time_t now = time(NULL);
  struct tm parts;
  localtime_r(&now, &parts);
  int32_t fields[] = {parts.tm_year + 1900, parts.tm_mon + 1, parts.tm_mday, parts.tm_hour,
                      parts.tm_min,         parts.tm_sec,     parts.tm_wday};
  memcpy(to, fields, sizeof fields);
}

static int64_t host_millis(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * INT64_C(1000) + now.tv_nsec / 1000000;
}

static void host_exit(int32_t status) { _exit(status); }
static int32_t host_run_number(void) { return getpid(); }
static int32_t host_has_windows_paths(void) { return 0; }
static int32_t host_is_terminal(int32_t stream) { return isatty(stream); }

static volatile sig_atomic_t interrupted;

/* A read that waits, or is about to, goes on with an input that is at its end. */
static void on_interrupt(int signal_number) {
  static int64_t first;
  int saved = errno;
  if (!interrupted) {
    interrupted = 1;
    first = host_millis();
    dup2(open("/dev/null", O_RDONLY), 0);
  } else if (host_millis() - first > HOST_MILLIS_TO_STOP) {
    signal(SIGINT, SIG_DFL);
    raise(SIGINT);
  }
  errno = saved;
}

static void host_catch_interrupt(void) {
  sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt, .sa_flags = SA_RESTART}, NULL);
}

static int32_t host_was_interrupted(void) { return interrupted; }

/* ---- Errors ---- */

static void *host_error_kind(int32_t number) {
  switch (number) {
    case ENOENT: return "MISSING";
    case EISDIR: return "DIRECTORY";
    case EACCES: return "DENIED";
    case EEXIST: return "EXISTS";
    case ELOOP: return "LINK_LOOP";
    case EPIPE: return "CLOSED_PIPE";
    default: return NULL;
  }
}

static void *host_error_words(int32_t number) { return strerror(number); }

/* ---- Files ---- */

/* If a standard stream was closed, a file must not get its number, and with it what is printed. */
static int32_t open_file(void *path, int flags) {
  int32_t file = result_of(open(path, flags | O_NOCTTY, 0666));
  if (file < 0 || file > 2) return file;
  int32_t moved = result_of(fcntl(file, F_DUPFD, 3));
  close(file);
  return moved;
}

static int32_t host_open_to_read(void *path) { return open_file(path, O_RDONLY); }
static int32_t host_open_to_write(void *path) { return open_file(path, O_WRONLY); }
static int32_t host_create_new(void *path) { return open_file(path, O_WRONLY | O_CREAT | O_EXCL); }
static int32_t host_open_to_lock(void *path) { return open_file(path, O_RDWR | O_CREAT | O_NOFOLLOW); }

/* Whether a call failed only because the parent has set a stream not to wait. If so, this waits. */
static int waited(long result, int32_t file, short event) {
  if (result >= 0 || errno != EAGAIN) return 0;
  poll(&(struct pollfd){.fd = file, .events = event}, 1, -1);
  return 1;
}

static int32_t host_read(int32_t file, void *into, int32_t count) {
  long result;
  do result = read(file, into, count);
  while (waited(result, file, POLLIN));
  return result_of(result);
}

static int32_t host_write(int32_t file, void *from, int32_t count) {
  long result;
  do result = write(file, from, count);
  while (waited(result, file, POLLOUT));
  return result_of(result);
}

static int32_t host_truncate(int32_t file) { return result_of(ftruncate(file, lseek(file, 0, SEEK_CUR))); }

static int32_t host_lock(int32_t file) {
  struct flock range = {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = HOST_LOCKED_BYTE, .l_len = 1};
  int32_t result = result_of(fcntl(file, F_SETLKW, &range));
  return result == -EINTR || result == -EDEADLK ? result : 0;
}

static int32_t host_imitate(int32_t file, int32_t mode, int32_t owner, int32_t group) {
  struct stat now;
  if (fstat(file, &now) < 0) return -errno;
  if ((now.st_mode & 0777) != (mode & 0777) && fchmod(file, mode & 0777) < 0) return -errno;
  return now.st_uid == (uid_t)owner && now.st_gid == (gid_t)group ? 0 : result_of(fchown(file, owner, group));
}

static int32_t host_close(int32_t file) { return result_of(close(file)); }

static int32_t describe(int result, struct stat *from, HostStatus *to) {
  if (result < 0) return errno == ENOENT ? 0 : -errno;
  mode_t mode = from->st_mode;
  *to = (HostStatus){.type = S_ISREG(mode) ? '-' : S_ISDIR(mode) ? 'd' : S_ISLNK(mode) ? 'l' : 's',
                     .device = from->st_dev,
                     .inode = from->st_ino,
                     .size = from->st_size,
                     .modified = (int64_t)from->st_mtim.tv_sec * NANOS + from->st_mtim.tv_nsec,
                     .mode = mode,
                     .owner = from->st_uid,
                     .group = from->st_gid};
  return 1;
}

static int32_t host_file_status(int32_t file, void *to) {
  struct stat status;
  return describe(fstat(file, &status), &status, to);
}

static int32_t host_path_status(void *path, int32_t follow_link, void *to) {
  struct stat status;
  return describe(follow_link ? stat(path, &status) : lstat(path, &status), &status, to);
}

static int32_t host_read_link(void *path, void *into, int32_t size) { return result_of(readlink(path, into, size)); }
static int32_t host_require_writable(void *path) { return result_of(access(path, W_OK)); }

static int32_t host_set_modified(void *path, int64_t time) {
  struct timespec times[] = {{.tv_nsec = UTIME_OMIT}, {.tv_sec = time / NANOS, .tv_nsec = time % NANOS}};
  return result_of(utimensat(AT_FDCWD, path, times, 0));
}

static int32_t host_rename(void *from, void *to) { return result_of(rename(from, to)); }

static int32_t host_exchange(void *one, void *other) {
#if defined(__linux__) && defined(RENAME_EXCHANGE)
  return renameat2(AT_FDCWD, one, AT_FDCWD, other, RENAME_EXCHANGE) == 0;
#else
  return 0;
#endif
}

static int32_t host_remove(void *path) { return result_of(unlink(path)); }

static DIR *directory;

static int32_t host_open_directory(void *path) { return (directory = opendir(path)) != NULL; }

static void *host_next_name(void) {
  struct dirent *entry = readdir(directory);
  if (entry) return entry->d_name;
  closedir(directory);
  return NULL;
}
