/*
 * Makes the simulator's loop one function, which the compiler's limits on size would not; see
 * docs/architecture.md#the-simulator. That saves a third of its time. TeaVM itself has already
 * inlined the methods that are called from one place.
 */
#pragma once
#include <stdint.h>

#define INLINED inline __attribute__((always_inline))
#define APART __attribute__((noinline))

INLINED void meth_lc_CommonInstructions_execute(void *, void *, void *, int32_t, int32_t);
INLINED int32_t meth_lc_Addressing_move(void *, int32_t, int32_t, int32_t);
INLINED int32_t meth_lc_Alu_add(void *, int32_t, int32_t, int32_t, int32_t);
INLINED int32_t meth_lc_Alu_holds(void *, int32_t);
INLINED int32_t meth_lc_Alu_subtract(void *, int32_t, int32_t, int32_t, int32_t);
INLINED int32_t meth_lc_Alu_unary(void *, int32_t, int32_t, int32_t);
INLINED int32_t meth_lc_Memory_read(void *, int32_t);
INLINED int32_t meth_lc_Memory_readWord(void *, int32_t);
INLINED void meth_lc_Memory_write(void *, int32_t, int32_t);
INLINED void meth_lc_Memory_writeWord(void *, int32_t, int32_t);
INLINED void meth_lc_Stacks_call(void *, void *, int32_t);
INLINED int32_t meth_lc_Stacks_pullByte(void *, void *, int32_t);
INLINED int32_t meth_lc_Stacks_pullWord(void *, void *, int32_t);
INLINED int32_t meth_lc_Stacks_pushByte(void *, int32_t, int32_t);
INLINED int32_t meth_lc_Stacks_pushWord(void *, int32_t, int32_t);

APART int32_t meth_lc_Memory_readSlowly(void *, int32_t);
APART void meth_lc_Memory_writeSlowly(void *, int32_t, int32_t);
