/*
 * Fits TeaVM's run-time support to a program that is over in milliseconds; see
 * docs/architecture.md#the-native-executable. This follows the C that TeaVM 0.16 writes, and is
 * included before it. check-names.sh fails the build if that C lacks a name that is used here.
 *
 * Memory is never collected. So no function has to tell a collector where its references are, and
 * only those that catch exceptions need a frame on TeaVM's shadow stack.
 */
#pragma once
#include <string.h>
#include "runtime.h"
#include "arrays/primitives/char.h"
#include "classes/java/lang/String.h"
#include "heap.h"
#include "host-calls.h"

/* ---- Faults: a bug, never bad input ---- */

static inline size_t lean_index(int32_t index, void *array) {
  if ((uint32_t)index >= (uint32_t)TEAVM_ARRAY_LENGTH(array)) host_fault();
  return (uint32_t)index;
}

static inline int32_t lean_not_negative(int32_t index) {
  if (index < 0) host_fault();
  return index;
}

/* Using a null reference is a fault that the system reports. */
#define teavm_nullCheck(object) (object)
#define teavm_checkBounds lean_index
#define teavm_checkUpperBound lean_index
#define teavm_checkLowerBound lean_not_negative

/* Objects are aligned to 8 bytes, so the items of an array start at a fixed offset. */
#undef TEAVM_ARRAY_DATA
#define TEAVM_ARRAY_DATA(array, type) \
  (((struct { TeaVM_Array header; type items[]; } *)(array))->items)

/* ---- The shadow stack ---- */

#undef TEAVM_ALLOC_STACK
#undef TEAVM_RELEASE_STACK
#undef TEAVM_GC_ROOT
#undef TEAVM_GC_ROOT_RELEASE
#undef TEAVM_TRY

/* call-sites.awk writes this. */
static TeaVM_CallSite *lean_call_site(int32_t id);
#undef TEAVM_FIND_CALLSITE
#define TEAVM_FIND_CALLSITE(id, frame) lean_call_site(id)

/* The plain forms also unwind each frame on Windows, and ask for the signal mask on the BSDs. */
#undef setjmp
#ifdef _WIN32
#define setjmp(buffer) _setjmp(buffer, NULL)
#else
#define setjmp _setjmp
#define longjmp _longjmp
#endif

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

/* ---- Classes and string constants ---- */

/*
 * An object's header is the low half of the address of its class. The linker can then complete the
 * string constants, and start-up writes to none of them.
 */
#if __SIZEOF_POINTER__ == 8 && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define LEAN_LINKED_STRINGS

#undef TEAVM_PACK_CLASS
#undef TEAVM_UNPACK_CLASS
#undef TEAVM_STRING
#undef TEAVM_STRING_FROM_CODES
#define TEAVM_PACK_CLASS(type) ((int32_t)(intptr_t)(type))
#if defined(__linux__) && !defined(__PIC__) /* The high half is 0. */
#define TEAVM_UNPACK_CLASS(header) ((TeaVM_Class *)(uintptr_t)(uint32_t)(header))
#else /* Any class is within 2 GiB of any other. */
#define TEAVM_UNPACK_CLASS(header) \
  ((TeaVM_Class *)((intptr_t)&jl_String_Cls + (int32_t)((header) - TEAVM_PACK_CLASS(&jl_String_Cls))))
#endif
#define TEAVM_STRING(length, hash, ...) \
  (TeaVM_String *)&(struct { void *type; void *characters; int32_t code; }) { \
    &jl_String_Cls, \
    &(struct { void *type; int32_t size; char16_t data[(length) + 1]; }){&Arr_C_Cls, length, __VA_ARGS__}, \
    INT32_C(hash) \
  }
#define TEAVM_STRING_FROM_CODES(length, hash, ...) TEAVM_STRING(length, hash, {__VA_ARGS__})
#endif

typedef int32_t (*LeanTypeTest)(TeaVM_Class *, TeaVM_Class *);

static inline int32_t lean_instanceof(void *object, void *type, LeanTypeTest test) {
  return object != NULL && test(type, TEAVM_CLASS_OF(object));
}

static inline void *lean_checkcast(void *object, void *type, LeanTypeTest test) {
  if (object != NULL && !test(type, TEAVM_CLASS_OF(object))) host_fault();
  return object;
}

__attribute__((noinline, cold)) static void lean_initialize(void (*initializer)(void)) {
  initializer();
}

/* Bit 0 says that the class is ready. The compiler has to be told that it nearly always is. */
#define teavm_initializeClass(type, initializer) ((type)->flags & 1 ? (void)0 : lean_initialize(initializer))
#define teavm_instanceof lean_instanceof
#define teavm_checkcast lean_checkcast

/* ---- Text ---- */

/* For lightwork.text.EightBytes. */
static inline int64_t lean_eight_bytes(const void *first) {
  uint64_t piece;
  memcpy(&piece, first, sizeof piece);
  return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? piece : __builtin_bswap64(piece);
}

/* ---- Allocation ---- */

static inline void *lean_allocate(TeaVM_Class *type, size_t size) {
  TeaVM_Object *object = heap_take(size);
  object->header = TEAVM_PACK_CLASS(type);
  return object;
}

static void *lean_allocate_array(TeaVM_Class *type, int32_t length) {
  if (length < 0) host_fault();
  size_t item = teavm_primitiveKind(type->itemType) ? type->itemType->size : sizeof(void *);
  size_t header = (sizeof(TeaVM_Array) + item - 1) & -item;
  TeaVM_Array *array = lean_allocate(type, (header + item * length + 7) & -8);
  array->size = length;
  return array;
}

/* For lightwork.text.Text. Java's own way to a string would make the characters twice, and hash them apart. */
static void *lean_string(const void *bytes, int32_t count) {
  TeaVM_String *string = lean_allocate((TeaVM_Class *)&jl_String_Cls, sizeof *string);
  size_t size = sizeof(TeaVM_Array) + count * sizeof(char16_t);
  string->characters = lean_allocate((TeaVM_Class *)&Arr_C_Cls, (size + 7) & -8);
  string->characters->size = count;
  char16_t *characters = TEAVM_ARRAY_DATA(string->characters, char16_t);
  int32_t hash = 0;
  for (int32_t i = 0; i < count; i++) hash = 31 * hash + (characters[i] = ((const uint8_t *)bytes)[i]);
  string->hashCode = hash;
  return string;
}

#define teavm_gc_writeBarrier(object)
