/*
 * The other programs that WindowsCheck needs. Under the name java.exe it prints its arguments, each
 * in brackets, and exits with 7. Otherwise it runs a command, and exits with its status:
 *
 *   helper hold FILE SHARING COMMAND   with a file held open; SHARING is FILE_SHARE_* as a number
 *   helper interrupt [pipe] COMMAND    and presses Ctrl-C after two seconds; this needs a console.
 *                                      With pipe, its standard input is a pipe that stays empty.
 */
#include <stdio.h>
#include <windows.h>

static int print_arguments(int count, wchar_t **words) {
  for (int i = 1; i < count; i++) {
    char word[1024];
    WideCharToMultiByte(CP_UTF8, 0, words[i], -1, word, sizeof word, NULL, NULL);
    printf("[%s]", word);
  }
  return 7;
}

static BOOL WINAPI ignore(DWORD event) { return TRUE; }

int wmain(int count, wchar_t **words) {
  if (count < 2 || (wcscmp(words[1], L"hold") && wcscmp(words[1], L"interrupt"))) return print_arguments(count, words);
  int holds = words[1][0] == 'h';
  if (holds && CreateFileW(words[2], GENERIC_READ, _wtoi(words[3]), NULL, OPEN_EXISTING, 0, NULL) == INVALID_HANDLE_VALUE) {
    return 99;
  }
  PROCESS_INFORMATION child;
  STARTUPINFOW start = {.cb = sizeof start};
  if (!holds && count == 4) {
    start.dwFlags = STARTF_USESTDHANDLES;
    start.hStdOutput = start.hStdError = GetStdHandle(STD_ERROR_HANDLE);
    CreatePipe(&start.hStdInput, &(HANDLE){0}, &(SECURITY_ATTRIBUTES){sizeof(SECURITY_ATTRIBUTES), NULL, TRUE}, 0);
  }
  if (!CreateProcessW(NULL, words[count - 1], NULL, NULL, TRUE, 0, NULL, NULL, &start, &child)) return 99;
  if (!holds) {
    SetConsoleCtrlHandler(ignore, TRUE);
    Sleep(2000);
    GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
  }
  DWORD status;
  WaitForSingleObject(child.hProcess, INFINITE);
  GetExitCodeProcess(child.hProcess, &status);
  return status;
}
