#pragma once

#include <string>

#include "protocols/base/result.h"

namespace servodesk::test {

/// The message of a failure, or "" for a success: `EXPECT_THAT(messageOf(result), HasSubstr(...))`.
template <class T>
std::string messageOf(const Result<T>& result) {
    return result ? "" : result.error().message;
}

}  // namespace servodesk::test
