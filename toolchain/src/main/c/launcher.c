/* The entry point of the native executable: keeps the raw arguments, then starts the Java code. */
#define main teavm_main
#include "all.c"
#undef main
#include "host.h"

int host_argc_value;
char **host_argv_value;

static void on_fault(int signal_number) {
  static const char message[] = "lightwork: internal error; please report it with the input\n";
  write(2, message, sizeof message - 1);
  _exit(70);
}

int main(int argc, char **argv) {
  static char fault_stack[65536];
  sigaltstack(&(stack_t){.ss_sp = fault_stack, .ss_size = sizeof fault_stack}, NULL);
  struct sigaction action = {.sa_handler = on_fault, .sa_flags = SA_ONSTACK};
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGFPE, &action, NULL);
  /* A closed pipe or a file size limit then fails the write, which is reported and cleaned up. */
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
  host_argc_value = argc;
  host_argv_value = argv;
  return teavm_main(1, argv);
}
