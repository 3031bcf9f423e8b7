/*
 * The native executable, as one unit so that the compiler sees the whole program: TeaVM's C, the
 * hooks of lean.h, the system's calls, and an entry point.
 */
#define _GNU_SOURCE
#define _FILE_OFFSET_BITS 64
#include "lean.h"
#include "hints.h" /* compile.sh writes it from hints.txt */

/* This file defines functions whose calls go elsewhere, so it comes before the redirections. */
#include "classes/org/teavm/runtime/GC.h"
#define meth_otr_GC_alloc heap_take
#include "classes/org/teavm/runtime/Allocator.c"
#undef meth_otr_GC_alloc

#define meth_otr_Allocator_allocate(type) lean_allocate((TeaVM_Class *)(type), ((TeaVM_Class *)(type))->size)
#define meth_otr_Allocator_allocateArray(type, length) lean_allocate_array((TeaVM_Class *)(type), length)
#include "unused.h"
#include "rest.c" /* all.c without the files that are included or replaced here; compile.sh writes it */

/* Of TeaVM's start-up, only the classes' own is needed. */
#define teavm_beforeInit()
#define teavm_afterInitClasses()
#define teavm_initHeap(least, most)
#define meth_otr_GC__clinit_()
#ifdef LEAN_LINKED_STRINGS
#define teavm_initClasses()
#define teavm_initStringPool()
#endif
#define teavm_getClassObject(type) /* Each is made on first use anyway; now it would dirty its page. */
#define meth_otr_Fiber_startMain(arguments) meth_lc_NativeMain_main(NULL)
#define meth_otr_EventQueue_process()
#define main lean_main
#include "main.c"
#undef main

static void heap_throw(void) {
  meth_otr_ExceptionHandling_throwException(meth_otr_Allocator_allocate(&jl_OutOfMemoryError_Cls));
  host_fault();
}

#ifdef _WIN32
#include "windows.c"
#else
#include "bare-start.h"
#include "posix.c"
#endif

int main(int count, char **arguments) {
  host_start(count, arguments);
  return lean_main(count, arguments);
}
