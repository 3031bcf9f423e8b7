/* The native executable: TeaVM's C, the hooks of lean.h, and an entry point. */
#define _GNU_SOURCE
#include <locale.h>
#include "lean.h"

/* These files define functions whose calls go elsewhere, so they come before the redirections. */
#include "classes/org/teavm/runtime/GC.h"
#define meth_otr_GC_alloc lean_take
#include "classes/org/teavm/runtime/Allocator.c"
#undef meth_otr_GC_alloc
#include "fiber.c"

#define meth_otr_Allocator_allocate(type) lean_allocate((TeaVM_Class *)(type), ((TeaVM_Class *)(type))->size)
#define meth_otr_Allocator_allocateArray(type, length) lean_allocate_array((TeaVM_Class *)(type), length)
#define teavm_initFiber()
#define setlocale(category, name) /* The words of strerror are compared, and must stay English. */
#include "rest.c" /* all.c without the files that are named here; compile.sh writes it */

#define teavm_initHeap(least, most) lean_map_heap()
#define meth_otr_GC__clinit_()
#ifdef LEAN_FIXED_ADDRESSES
#define teavm_initClasses()
#define teavm_initStringPool()
#endif
#define main teavm_main
#include "main.c"
#undef main

#include "host.h"

int host_argc_value;
char **host_argv_value;

static void lean_exhausted(void) {
  static size_t kept = LEAN_KEPT_FOR_REPORT; /* The report itself may run out again. */
  kept /= 2;
  if (kept < LEAN_MIB) lean_fault();
  lean_free += kept;
  meth_otr_ExceptionHandling_throwException(meth_otr_Allocator_allocate(&jl_OutOfMemoryError_Cls));
  lean_fault();
}

static void on_fault(int signal_number) { lean_fault(); }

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
