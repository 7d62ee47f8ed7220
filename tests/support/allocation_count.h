#pragma once

#include <cstddef>
#include <functional>

namespace servodesk::test {

/// How often this thread allocates or frees while `work` runs, through new or the C library.
std::size_t countAllocations(const std::function<void()>& work);

}  // namespace servodesk::test
