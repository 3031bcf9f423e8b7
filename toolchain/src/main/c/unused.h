/*
 * Stands in for the files of TeaVM's that call the system, which compile.sh leaves out: they do
 * not compile everywhere. Only its collector, its threads and its stack traces refer to them.
 */
#pragma once
#include "fiber.h"
#include "heaptrace.h"
#include "log.h"
#include "memory.h"
#include "time.h"

void *teavm_gc_heapAddress, *teavm_gc_gcStorageAddress, *teavm_gc_regionsAddress, *teavm_gc_cardTable;
int32_t teavm_gc_gcStorageSize, teavm_gc_regionMaxCount;
int64_t teavm_gc_availableBytes, teavm_gc_minAvailableBytes, teavm_gc_maxAvailableBytes;
void ***teavm_gc_staticRoots;

#define teavm_registerStaticGcRoots(roots, count)
#define teavm_initStaticGcRoots()
#define teavm_initFiber()
#define teavm_initTime()

#define teavm_gc_resizeHeap(size) host_fault()
#define teavm_waitFor(time) host_fault()
#define teavm_currentTimeMillis() (host_fault(), 0)
#define teavm_printString(text) host_fault()
#define teavm_printWString(text) host_fault()
#define teavm_printInt(number) host_fault()
