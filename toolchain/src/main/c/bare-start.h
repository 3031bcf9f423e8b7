/*
 * Hides the environment from glibc while it starts. It would compare every variable with each of
 * its tuning knobs, none of which matters here, at some 600 instructions a variable.
 * compile.sh defines BARE_START if it can link this; host_start then gives the environment back.
 */
#ifdef BARE_START
#include <stddef.h>
#include <features.h>
#if !defined(__GLIBC__) || !(defined(__x86_64__) || defined(__aarch64__))
#error "Elsewhere the C library starts differently."
#endif

typedef int LibcStart(void *entry, int count, char **words, void *init, void *fini, void *loader, void *stack);
LibcStart __real___libc_start_main;
__attribute__((used, externally_visible, no_stack_protector)) LibcStart __wrap___libc_start_main;

static char **bare_start_environment;

/* The variables follow the arguments and their NULL, so it is enough to count them as arguments. */
int __wrap___libc_start_main(void *entry, int count, char **words, void *init, void *fini, void *loader, void *stack) {
  bare_start_environment = words + count + 1;
  while (words[count + 1] != NULL) count++;
  return __real___libc_start_main(entry, count, words, init, fini, loader, stack);
}
#endif
