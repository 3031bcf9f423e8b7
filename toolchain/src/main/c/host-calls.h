/*
 * All that the executable asks of the system; posix.c and windows.c answer. lightwork.host.Platform
 * calls these, and FileCalls says what the calls on files mean. Texts are bytes with a zero at the
 * end, in UTF-8 on Windows. A negative result is the system's error number, negated.
 */
#pragma once
#include <stddef.h>
#include <stdint.h>

/* ---- For the launcher and the heap ---- */

static void host_start(int count, char **arguments);

/* Zeroed memory, or NULL. */
static void *host_memory(size_t size);

/* Ends the run for a bug of its own. */
__attribute__((noreturn, cold)) static void host_fault(void);
#define HOST_FAULT_MESSAGE "lightwork: internal error; please report it with the input\n"
#define HOST_FAULT_STATUS 70

/* ---- The process ---- */

/* NULL after the last. */
static void *host_argument(int32_t index);
static void *host_environment(void *name);
static void *host_current_directory(void);

/* Fills seven numbers: year, month, day, hour, minute, second, day of the week (Sunday is 0). */
static void host_local_time(void *to);
static int64_t host_millis(void);
__attribute__((noreturn)) static void host_exit(int32_t status);
static int32_t host_run_number(void);
static int32_t host_has_windows_paths(void);
static int32_t host_is_terminal(int32_t stream);

/* Ctrl-C then ends a read of standard input, and no longer the run, unless that fails to stop. */
static void host_catch_interrupt(void);
static int32_t host_was_interrupted(void);
#define HOST_MILLIS_TO_STOP 1000

/* ---- Errors ---- */

/* The name of a lightwork.host.ErrorKind, or NULL if only the system has words for the error. */
static void *host_error_kind(int32_t number);
static void *host_error_words(int32_t number);

/* ---- Files; 0, 1 and 2 are the standard streams ---- */

/* The type is '-' for a regular file, 'd' for a directory, 'l' for a link and 's' for a stream. */
typedef struct {
  int64_t type, device, inode, size, modified, mode, owner, group;
} HostStatus;

/* Far beyond the contents, as a lock on Windows also keeps others from reading. */
#define HOST_LOCKED_BYTE 0x7FFFFFFE

static int32_t host_open_to_read(void *path);
static int32_t host_open_to_write(void *path);
static int32_t host_create_new(void *path);
static int32_t host_open_to_lock(void *path);
static int32_t host_read(int32_t file, void *into, int32_t count);
static int32_t host_write(int32_t file, void *from, int32_t count);
static int32_t host_truncate(int32_t file);
static int32_t host_lock(int32_t file);
static int32_t host_imitate(int32_t file, int32_t mode, int32_t owner, int32_t group);
static int32_t host_close(int32_t file);

/* These give 1 and fill a HostStatus, or 0 if there is no such file. */
static int32_t host_file_status(int32_t file, void *to);
static int32_t host_path_status(void *path, int32_t follow_link, void *to);

static int32_t host_read_link(void *path, void *into, int32_t size);
static int32_t host_require_writable(void *path);
static int32_t host_set_modified(void *path, int64_t time);
static int32_t host_rename(void *from, void *to);
static int32_t host_exchange(void *one, void *other);
static int32_t host_remove(void *path);

/* One directory is open at a time, until its names end with NULL. */
static int32_t host_open_directory(void *path);
static void *host_next_name(void);
