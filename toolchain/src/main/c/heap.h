/* The heap: zeroed memory that is taken from the system in pieces, and never given back. */
#pragma once
#include "host-calls.h"

#define HEAP_KIB ((size_t)1 << 10)
#define HEAP_MIB ((size_t)1 << 20)
#define HEAP_LIMIT (944 * HEAP_MIB) /* docs/reference/diagnostics.md#limits */
#define HEAP_PIECE (32 * HEAP_MIB)
#define HEAP_REPORTS 4

/*
 * A source of a few lines needs no more than this, which costs no call and has no huge page to
 * clear. It should not be larger than that takes: 15 small pages cost as much as a huge one.
 */
static _Alignas(8) char heap_first[80 * HEAP_KIB];

static char *heap_next = heap_first;
static size_t heap_free = sizeof heap_first;

/* What may still be had from the system. */
static size_t heap_allowed = HEAP_LIMIT - sizeof heap_first;

/* Throws OutOfMemoryError. */
__attribute__((noreturn, cold)) static void heap_throw(void);

/* Finds room to say that there is none. That may run out too, and is then said more briefly. */
__attribute__((noreturn, cold)) static void heap_exhausted(void) {
  static _Alignas(8) char spare[HEAP_REPORTS][128 * HEAP_KIB];
  static int reports;
  if (reports == HEAP_REPORTS) host_fault();
  heap_next = spare[reports];
  heap_free = sizeof spare[reports];
  heap_allowed += 8 * HEAP_MIB >> reports++;
  heap_throw();
}

/* Leaves the rest of the present piece, which is untouched and so does not count. */
__attribute__((noinline)) static void heap_grow(size_t needed) {
  heap_allowed += heap_free;
  if (needed > heap_allowed) heap_exhausted();
  size_t more = heap_allowed - needed < HEAP_PIECE ? heap_allowed - needed : HEAP_PIECE;
  while (!(heap_next = host_memory(needed + more))) {
    if (more < 64 * HEAP_KIB) heap_exhausted();
    more /= 4;
  }
  heap_free = needed + more;
  heap_allowed -= heap_free;
}

/* The size is a multiple of 8. */
static inline void *heap_take(size_t size) {
  if (__builtin_expect(size > heap_free, 0)) heap_grow(size);
  heap_next += size;
  heap_free -= size;
  return heap_next - size;
}
