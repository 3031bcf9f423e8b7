/*
 * Fits TeaVM's run-time support to a program that is over in milliseconds; see
 * docs/architecture.md#the-native-executable. This follows the C that TeaVM 0.16 writes, and is
 * included before it.
 *
 * Memory is never collected. So no function has to tell a collector where its references are, and
 * only those that catch exceptions need a frame on TeaVM's shadow stack.
 */
#pragma once
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#include "runtime.h"
#include "stringhash.h"

/* ---- Faults: a bug, never bad input ---- */

__attribute__((noreturn, cold)) static void lean_fault(void) {
  static const char message[] = "lightwork: internal error; please report it with the input\n";
  write(2, message, sizeof message - 1);
  _exit(70);
}

static inline int32_t lean_index(int32_t index, void *array) {
  if ((uint32_t)index >= (uint32_t)TEAVM_ARRAY_LENGTH(array)) lean_fault();
  return index;
}

/* Using a null reference raises SIGSEGV, whose handler is lean_fault. */
#define teavm_nullCheck(object) (object)
#define teavm_checkBounds lean_index
#define teavm_checkUpperBound lean_index

/* Objects are aligned to 8 bytes, so the items of an array start at a fixed offset. */
#undef TEAVM_ARRAY_DATA
#define TEAVM_ARRAY_DATA(array, type) \
  ((type *)((char *)(array) + ((sizeof(TeaVM_Array) + sizeof(type) - 1) & -sizeof(type))))

/* ---- The shadow stack ---- */

#undef TEAVM_ALLOC_STACK
#undef TEAVM_RELEASE_STACK
#undef TEAVM_GC_ROOT
#undef TEAVM_GC_ROOT_RELEASE
#undef TEAVM_TRY

/* A frame is linked by its function's first try, and its size says so. Others are optimised away. */
#define TEAVM_ALLOC_STACK(roots) \
  struct { TeaVM_StackFrame header; } teavm_shadowStack; \
  teavm_shadowStack.header.size = 0
#define TEAVM_RELEASE_STACK \
  (teavm_shadowStack.header.size ? teavm_stackTop = teavm_shadowStack.header.next : NULL)
#define TEAVM_GC_ROOT(index, object)
#define TEAVM_GC_ROOT_RELEASE(index)
#define TEAVM_TRY \
  do { \
    TeaVM_LongjmpDesc teavm_longJmpdesc; \
    if (!teavm_shadowStack.header.size) { \
      teavm_shadowStack.header = (TeaVM_StackFrame){.next = teavm_stackTop, .size = 1, .callSiteId = -1}; \
      teavm_stackTop = &teavm_shadowStack.header; \
    } \
    teavm_longJmpdesc.previous = teavm_shadowStack.header.jmpTarget; \
    teavm_shadowStack.header.jmpTarget = &teavm_longJmpdesc; \
    int teavm_exceptionHandler = setjmp(teavm_longJmpdesc.buffer); \
    if (teavm_exceptionHandler == 0) {

/* ---- The heap: one mapping, which the system hands out as zeros ---- */

#define LEAN_MIB ((size_t)1 << 20)
#define LEAN_HEAP (960 * LEAN_MIB) /* docs/diagnostics.md#limits */
#define LEAN_KEPT_FOR_REPORT (16 * LEAN_MIB)
#define LEAN_HUGE_PAGE (2 * LEAN_MIB)
#define LEAN_SMALL_RUN (LEAN_MIB / 2)

static char *lean_next;
static size_t lean_free;

/* Throws OutOfMemoryError. */
__attribute__((noreturn, cold)) static void lean_exhausted(void);

static void lean_map_heap(void) {
  int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;
  size_t size = LEAN_HEAP;
  char *start;
  while ((start = mmap(NULL, size, PROT_READ | PROT_WRITE, flags, -1, 0)) == MAP_FAILED) {
    size -= size / 4;
    if (size < 2 * LEAN_KEPT_FOR_REPORT) lean_fault();
  }
  /* Page faults are most of a short run. Only one that outgrows its first pages gets huge ones. */
  char *huge = TEAVM_ALIGN(start + LEAN_SMALL_RUN, LEAN_HUGE_PAGE);
  lean_next = huge - LEAN_SMALL_RUN;
  lean_free = start + size - lean_next - LEAN_KEPT_FOR_REPORT;
#ifdef MADV_HUGEPAGE
  madvise(huge, start + size - huge, MADV_HUGEPAGE);
#endif
}

static inline void *lean_take(size_t size) {
  if (size > lean_free) lean_exhausted();
  lean_next += size;
  lean_free -= size;
  return lean_next - size;
}

static inline void *lean_allocate(TeaVM_Class *type, size_t size) {
  TeaVM_Object *object = lean_take(size);
  object->header = TEAVM_PACK_CLASS(type);
  return object;
}

static void *lean_allocate_array(TeaVM_Class *type, int32_t length) {
  if (length < 0) lean_fault();
  size_t item = teavm_primitiveKind(type->itemType) ? type->itemType->size : sizeof(void *);
  size_t header = (sizeof(TeaVM_Array) + item - 1) & -item;
  TeaVM_Array *array = lean_allocate(type, (header + item * length + 7) & -8);
  array->size = length;
  return array;
}

#define teavm_gc_writeBarrier(object)

/* ---- Start-up: string constants are compared by content, and need not be interned ---- */

static inline TeaVM_String *lean_register_string(TeaVM_String *string) {
  string->characters->parent.header = TEAVM_PACK_CLASS(teavm_charArrayClass);
  return string;
}
