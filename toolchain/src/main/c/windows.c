/* The calls of host-calls.h on Windows. Nothing goes through the C library's streams, so all is binary. */
#define WIN32_LEAN_AND_MEAN
#include <wchar.h>
#include <windows.h>
#include "host-calls.h"

#define LONGEST_PATH 32768
#define SHARED (FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE)

/* Windows has no number of its own for this. */
#define ERROR_IS_DIRECTORY (APPLICATION_ERROR_MASK | 1)

static int32_t last_error(void) { return -(int32_t)GetLastError(); }
static int32_t result_of(BOOL succeeded) { return succeeded ? 0 : last_error(); }

/* The value of a handle fits 32 bits, and is a multiple of 4. */
static HANDLE handle_of(int32_t file) {
  static const DWORD streams[] = {STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};
  return file <= 2 ? GetStdHandle(streams[file]) : LongToHandle(file);
}

/* ---- UTF-8 and UTF-16 ---- */

static char *narrow(const wchar_t *text) {
  int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, NULL, 0, NULL, NULL);
  char *bytes = heap_take((size + 8) & -8);
  WideCharToMultiByte(CP_UTF8, 0, text, -1, bytes, size, NULL, NULL);
  return bytes;
}

/* Text that is not UTF-8, such as a name in an older source, is in the user's code page. */
static int widen(const char *text, int count, wchar_t *to, int size) {
  int length = MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, text, count, to, size);
  return length ? length : MultiByteToWideChar(CP_ACP, 0, text, count, to, size);
}

static int starts_with(const wchar_t *text, const wchar_t *start) { return !wcsncmp(text, start, wcslen(start)); }

/* A full path in a form that may be long. It lasts for one more call, and is empty if there is none. */
static wchar_t *path_of(const char *name) {
  static wchar_t given[LONGEST_PATH], paths[2][8 + LONGEST_PATH];
  static int turn;
  wchar_t *path = paths[turn ^= 1] + 8;
  DWORD length = widen(name, -1, given, LONGEST_PATH) ? GetFullPathNameW(given, LONGEST_PATH, path, NULL) : 0;
  if (length == 0 || length >= LONGEST_PATH) return L"";
  if (length < MAX_PATH - 12 || starts_with(path, L"\\\\?\\") || starts_with(path, L"\\\\.\\")) return path;
  return starts_with(path, L"\\\\") ? wmemcpy(path - 6, L"\\\\?\\UNC", 7) : wmemcpy(path - 4, L"\\\\?\\", 4);
}

/* ---- The process ---- */

static int argument_count;
static wchar_t **arguments;

/* How the C library reads a command line. It can expand wildcards, which no shell here does. */
int __wgetmainargs(int *count, wchar_t ***arguments, wchar_t ***environment, int expand, int *mode);

static void host_fault(void) {
  WriteFile(handle_of(2), HOST_FAULT_MESSAGE, sizeof HOST_FAULT_MESSAGE - 1, &(DWORD){0}, NULL);
  host_exit(HOST_FAULT_STATUS);
}

static LONG WINAPI on_fault(EXCEPTION_POINTERS *fault) { host_fault(); }

static void host_start(int count, char **words) {
  SetThreadStackGuarantee(&(ULONG){64 << 10});
  SetUnhandledExceptionFilter(on_fault);
  __wgetmainargs(&argument_count, &arguments, &(wchar_t **){NULL}, 1, &(int){0});
}

/* Committed pages count against the system's limit at once, but get memory only when touched. */
static void *host_memory(size_t size) { return VirtualAlloc(NULL, size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE); }

static void *host_argument(int32_t index) { return index < argument_count ? narrow(arguments[index]) : NULL; }

static void *host_environment(void *name) {
  static wchar_t wide[256], value[LONGEST_PATH];
  return widen(name, -1, wide, 256) && GetEnvironmentVariableW(wide, value, LONGEST_PATH) ? narrow(value) : NULL;
}

static void *host_current_directory(void) {
  static wchar_t path[LONGEST_PATH];
  return GetCurrentDirectoryW(LONGEST_PATH, path) ? narrow(path) : ".";
}

static void host_local_time(void *to) {
  SYSTEMTIME now;
  GetLocalTime(&now);
  int32_t fields[] = {now.wYear, now.wMonth, now.wDay, now.wHour, now.wMinute, now.wSecond, now.wDayOfWeek};
  memcpy(to, fields, sizeof fields);
}

static int64_t host_millis(void) { return GetTickCount64(); }
static void host_exit(int32_t status) { ExitProcess(status); }
static int32_t host_run_number(void) { return GetCurrentProcessId(); }
static int32_t host_has_windows_paths(void) { return 1; }

/* ---- The console ---- */

static int is_console(int32_t file) {
  static enum { UNKNOWN, NO, YES } streams[3];
  if (file > 2) return GetFileType(handle_of(file)) == FILE_TYPE_CHAR && GetConsoleMode(handle_of(file), &(DWORD){0});
  if (streams[file] == UNKNOWN) streams[file] = GetConsoleMode(handle_of(file), &(DWORD){0}) ? YES : NO;
  return streams[file] == YES;
}

/* A console before Windows 10 would print the codes for colour as text, so it does not count. */
static int32_t host_is_terminal(int32_t stream) {
  DWORD mode;
  return GetConsoleMode(handle_of(stream), &mode) &&
         (stream == 0 || SetConsoleMode(handle_of(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING));
}

/* How many bytes at the end are the start of a character of UTF-8. */
static int unfinished(const unsigned char *text, int count) {
  for (int tail = 1; tail <= 3 && tail <= count; tail++) {
    int byte = text[count - tail];
    if ((byte & 0xC0) != 0x80) return tail < (byte >= 0xF0 ? 4 : byte >= 0xE0 ? 3 : byte >= 0xC2 ? 2 : 1) ? tail : 0;
  }
  return 0;
}

/* As UTF-16, whatever the console's code page. A character that is cut in two waits for its rest. */
static int32_t write_console(HANDLE console, const char *from, int32_t count) {
  static char bytes[4096];
  static wchar_t wide[sizeof bytes];
  static int waiting;
  int taken = min(count, (int)sizeof bytes - waiting);
  memcpy(bytes + waiting, from, taken);
  int all = waiting + taken;
  waiting = unfinished((unsigned char *)bytes, all);
  int length = MultiByteToWideChar(CP_UTF8, 0, bytes, all - waiting, wide, sizeof bytes);
  memmove(bytes, bytes + all - waiting, waiting);
  return length == 0 || WriteConsoleW(console, wide, length, &(DWORD){0}, NULL) ? taken : last_error();
}

/* As a terminal elsewhere gives it: in UTF-8, with LF for Enter. Ctrl-Z is the end. */
static int32_t read_console(HANDLE console, char *into, int32_t count) {
  static wchar_t wide[1024];
  static char bytes[3 * 1024];
  static int start, end;
  while (start == end) {
    DWORD length, kept = 0;
    if (!ReadConsoleW(console, wide, 1024, &length, NULL)) return last_error();
    if (length == 0) Sleep(100); /* This is Ctrl-C, whose handler is about to run. */
    if (length == 0 || wide[0] == 0x1A) return 0;
    for (DWORD i = 0; i < length; i++) {
      if (wide[i] != '\r') wide[kept++] = wide[i];
    }
    start = 0;
    end = WideCharToMultiByte(CP_UTF8, 0, wide, kept, bytes, sizeof bytes, NULL, NULL);
  }
  int taken = min(count, end - start);
  memcpy(into, bytes + start, taken);
  start += taken;
  return taken;
}

static _Atomic int interrupted, reading;

/* This has a thread of its own. It tries until the read ends, which may not yet have begun. */
static BOOL WINAPI on_interrupt(DWORD event) {
  static int64_t first;
  if (event != CTRL_C_EVENT) return FALSE;
  if (interrupted) return host_millis() - first <= HOST_MILLIS_TO_STOP;
  first = host_millis();
  interrupted = 1;
  for (; reading; Sleep(10)) CancelIoEx(handle_of(0), NULL);
  return TRUE;
}

static void host_catch_interrupt(void) { SetConsoleCtrlHandler(on_interrupt, TRUE); }
static int32_t host_was_interrupted(void) { return interrupted; }

/* ---- Errors ---- */

static int is_missing(DWORD number) {
  return number == ERROR_FILE_NOT_FOUND || number == ERROR_PATH_NOT_FOUND || number == ERROR_INVALID_DRIVE ||
         number == ERROR_BAD_NETPATH || number == ERROR_BAD_NET_NAME;
}

static void *host_error_kind(int32_t number) {
  switch (number) {
    case ERROR_IS_DIRECTORY: return "DIRECTORY";
    case ERROR_ACCESS_DENIED: return "DENIED";
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS: return "EXISTS";
    case ERROR_CANT_RESOLVE_FILENAME: return "LINK_LOOP";
    case ERROR_BROKEN_PIPE:
    case ERROR_NO_DATA:
    case ERROR_PIPE_NOT_CONNECTED: return "CLOSED_PIPE";
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
    case ERROR_USER_MAPPED_FILE: return "IN_USE";
    default: return is_missing(number) ? "MISSING" : NULL;
  }
}

static void *host_error_words(int32_t number) {
  wchar_t words[512];
  DWORD flags = FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK;
  DWORD length = FormatMessageW(flags, NULL, number, 0, words, 512, NULL);
  while (length > 0 && wcschr(L". \r\n", words[length - 1])) words[--length] = 0;
  return length ? narrow(words) : "Input/output error";
}

/* ---- Files ---- */

/* Whether to try again after a failure. A virus scanner or an indexer holds a new file for a moment. */
static int worth_waiting(int *attempts) {
  if (GetLastError() != ERROR_SHARING_VIOLATION || ++*attempts > 7) return 0;
  Sleep(1 << *attempts);
  return 1;
}

static int32_t open_once(wchar_t *path, DWORD access, DWORD creation, DWORD flags) {
  HANDLE handle = CreateFileW(path, access, SHARED, NULL, creation, flags, NULL);
  return handle == INVALID_HANDLE_VALUE ? last_error() : HandleToLong(handle);
}

static int32_t open_file(void *name, DWORD access, DWORD creation, DWORD flags) {
  wchar_t *path = path_of(name);
  int32_t file;
  int attempts = 0;
  do file = open_once(path, access, creation, flags);
  while (file < 0 && worth_waiting(&attempts));
  if (file != -ERROR_ACCESS_DENIED) return file;
  DWORD attributes = GetFileAttributesW(path);
  return attributes != INVALID_FILE_ATTRIBUTES && attributes & FILE_ATTRIBUTE_DIRECTORY ? -ERROR_IS_DIRECTORY : file;
}

static int32_t host_open_to_read(void *path) { return open_file(path, GENERIC_READ, OPEN_EXISTING, 0); }
static int32_t host_open_to_write(void *path) { return open_file(path, GENERIC_WRITE, OPEN_EXISTING, 0); }
static int32_t host_create_new(void *path) { return open_file(path, GENERIC_WRITE, CREATE_NEW, 0); }

static int32_t host_open_to_lock(void *path) {
  return open_file(path, GENERIC_READ | GENERIC_WRITE, OPEN_ALWAYS, FILE_FLAG_OPEN_REPARSE_POINT);
}

static int32_t read_file(HANDLE handle, void *into, int32_t count) {
  DWORD done;
  if (ReadFile(handle, into, count, &done, NULL)) return done;
  return GetLastError() == ERROR_BROKEN_PIPE || GetLastError() == ERROR_HANDLE_EOF ? 0 : last_error();
}

static int32_t host_read(int32_t file, void *into, int32_t count) {
  if (file != 0) return read_file(handle_of(file), into, count);
  reading = 1;
  int32_t result = 0;
  if (!interrupted) result = is_console(0) ? read_console(handle_of(0), into, count) : read_file(handle_of(0), into, count);
  reading = 0;
  return result;
}

static int32_t host_write(int32_t file, void *from, int32_t count) {
  if (is_console(file)) return write_console(handle_of(file), from, count);
  DWORD done;
  return WriteFile(handle_of(file), from, count, &done, NULL) ? (int32_t)done : last_error();
}

static int32_t host_truncate(int32_t file) { return result_of(SetEndOfFile(handle_of(file))); }

static int32_t host_lock(int32_t file) {
  LockFileEx(handle_of(file), LOCKFILE_EXCLUSIVE_LOCK, 0, 1, 0, &(OVERLAPPED){.Offset = HOST_LOCKED_BYTE});
  return 0;
}

/* A new file has the rights that its folder gives. */
static int32_t host_imitate(int32_t file, int32_t mode, int32_t owner, int32_t group) { return 0; }

static int32_t host_close(int32_t file) { return result_of(CloseHandle(handle_of(file))); }

static wchar_t *final_path(HANDLE handle) {
  static wchar_t path[LONGEST_PATH];
  DWORD length = GetFinalPathNameByHandleW(handle, path, LONGEST_PATH, 0);
  return length > 0 && length < LONGEST_PATH ? path : NULL;
}

/* ReFS has longer numbers for its files, and some network drives have none. */
static int64_t number_of(HANDLE handle, BY_HANDLE_FILE_INFORMATION *about) {
  uint64_t number = (uint64_t)about->nFileIndexHigh << 32 | about->nFileIndexLow;
  struct { uint64_t volume, low, high; } id;
  if (GetFileInformationByHandleEx(handle, FileIdInfo, &id, sizeof id)) number = id.low ^ id.high * 0x9E3779B97F4A7C15;
  for (wchar_t *c = number ? NULL : final_path(handle); c && *c; c++) number = number * 1000003 + towlower(*c);
  return number;
}

/* A stream has no identity, so none is the same as another. */
static int32_t describe_stream(int64_t number, HostStatus *to) {
  *to = (HostStatus){.type = 's', .device = -1, .inode = number};
  return 1;
}

static int32_t host_file_status(int32_t file, void *to) {
  HANDLE handle = handle_of(file);
  if (GetFileType(handle) != FILE_TYPE_DISK) return describe_stream(file, to);
  BY_HANDLE_FILE_INFORMATION about;
  if (!GetFileInformationByHandle(handle, &about)) return last_error();
  FILE_ATTRIBUTE_TAG_INFO tag;
  int is_link = about.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT &&
                GetFileInformationByHandleEx(handle, FileAttributeTagInfo, &tag, sizeof tag) &&
                tag.ReparseTag == IO_REPARSE_TAG_SYMLINK;
  *(HostStatus *)to = (HostStatus){
      .type = is_link ? 'l' : about.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? 'd' : '-',
      .device = about.dwVolumeSerialNumber,
      .inode = number_of(handle, &about),
      .size = (int64_t)about.nFileSizeHigh << 32 | about.nFileSizeLow,
      .modified = (int64_t)about.ftLastWriteTime.dwHighDateTime << 32 | about.ftLastWriteTime.dwLowDateTime};
  return 1;
}

/* A device or a named pipe is not opened just to look, as its other end would notice. */
static int32_t host_path_status(void *name, int32_t follow_link, void *to) {
  wchar_t *path = path_of(name);
  if (starts_with(path, L"\\\\.\\") && !wcschr(path, ':')) return describe_stream(-1, to);
  DWORD flags = FILE_FLAG_BACKUP_SEMANTICS | (follow_link ? 0 : FILE_FLAG_OPEN_REPARSE_POINT);
  int32_t file = open_once(path, 0, OPEN_EXISTING, flags);
  if (file < 0) return is_missing(-file) ? 0 : file;
  int32_t result = host_file_status(file, to);
  host_close(file);
  return result;
}

/* This follows all links at once, so their file must exist. */
static int32_t host_read_link(void *name, void *into, int32_t size) {
  int32_t file = open_once(path_of(name), 0, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
  if (file < 0) return file;
  wchar_t *path = final_path(handle_of(file));
  int32_t length = path ? WideCharToMultiByte(CP_UTF8, 0, path, wcslen(path), into, size, NULL, NULL) : 0;
  int32_t result = length ? length : last_error();
  host_close(file);
  return result;
}

/* A file that is in use may yet be free when its turn comes. */
static int32_t host_require_writable(void *name) {
  wchar_t *path = path_of(name);
  DWORD attributes = GetFileAttributesW(path);
  if (attributes != INVALID_FILE_ATTRIBUTES && attributes & FILE_ATTRIBUTE_READONLY) return -ERROR_ACCESS_DENIED;
  int32_t file = open_once(path, GENERIC_WRITE, OPEN_EXISTING, 0);
  return file >= 0 ? host_close(file) : file == -ERROR_SHARING_VIOLATION ? 0 : file;
}

static int32_t host_set_modified(void *path, int64_t time) {
  int32_t file = open_file(path, FILE_WRITE_ATTRIBUTES, OPEN_EXISTING, 0);
  if (file < 0) return file;
  int32_t result = result_of(SetFileTime(handle_of(file), NULL, NULL, &(FILETIME){time, time >> 32}));
  host_close(file);
  return result;
}

static int32_t host_rename(void *from, void *to) {
  wchar_t *source = path_of(from), *target = path_of(to);
  int32_t result;
  int attempts = 0;
  do result = result_of(MoveFileExW(source, target, MOVEFILE_REPLACE_EXISTING));
  while (result < 0 && worth_waiting(&attempts));
  return result;
}

static int32_t host_exchange(void *one, void *other) { return 0; }

static int32_t host_remove(void *name) {
  wchar_t *path = path_of(name);
  int32_t result;
  int attempts = 0;
  do result = result_of(DeleteFileW(path));
  while (result < 0 && worth_waiting(&attempts));
  return result;
}

static HANDLE search;
static WIN32_FIND_DATAW found;

static int32_t host_open_directory(void *name) {
  wchar_t *path = path_of(name);
  size_t length = wcslen(path);
  if (length == 0 || length + 3 > LONGEST_PATH) return 0;
  search = FindFirstFileW(wcscat(path, path[length - 1] == '\\' ? L"*" : L"\\*"), &found);
  return search != INVALID_HANDLE_VALUE;
}

static void *host_next_name(void) {
  if (search == INVALID_HANDLE_VALUE) return NULL;
  char *name = narrow(found.cFileName);
  if (!FindNextFileW(search, &found)) {
    FindClose(search);
    search = INVALID_HANDLE_VALUE;
  }
  return name;
}
