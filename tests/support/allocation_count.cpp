#include "tests/support/allocation_count.h"

#include <cstdlib>

namespace {

thread_local std::size_t allocatorCalls = 0;

}  // namespace

#ifdef SERVODESK_SANITIZE

// AddressSanitizer has its own malloc, and tells of each call.
#include <sanitizer/allocator_interface.h>

[[maybe_unused]] const int kHooksInstalled =
    __sanitizer_install_malloc_and_free_hooks([](const volatile void*, std::size_t) { ++allocatorCalls; },
                                              [](const volatile void*) { ++allocatorCalls; });

#else

// glibc lets a program put these in place of its own, and operator new ends in them.
// NOLINTBEGIN(readability-identifier-naming, readability-inconsistent-declaration-parameter-name)
extern "C" {

void* __libc_malloc(std::size_t bytes);
void* __libc_calloc(std::size_t count, std::size_t bytes);
void* __libc_realloc(void* block, std::size_t bytes);
void* __libc_memalign(std::size_t alignment, std::size_t bytes);
void __libc_free(void* block);

void* malloc(std::size_t bytes) noexcept {
    ++allocatorCalls;
    return __libc_malloc(bytes);
}

void* calloc(std::size_t count, std::size_t bytes) noexcept {
    ++allocatorCalls;
    return __libc_calloc(count, bytes);
}

void* realloc(void* block, std::size_t bytes) noexcept {
    ++allocatorCalls;
    return __libc_realloc(block, bytes);
}

void* aligned_alloc(std::size_t alignment, std::size_t bytes) noexcept {
    ++allocatorCalls;
    return __libc_memalign(alignment, bytes);
}

void free(void* block) noexcept {
    ++allocatorCalls;
    __libc_free(block);
}
}
// NOLINTEND(readability-identifier-naming, readability-inconsistent-declaration-parameter-name)

#endif

namespace servodesk::test {

std::size_t countAllocations(const std::function<void()>& work) {
    const std::size_t before = allocatorCalls;
    work();
    return allocatorCalls - before;
}

}  // namespace servodesk::test
