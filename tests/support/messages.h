#pragma once

#include <string>

#include <gmock/gmock.h>

#include "protocols/base/result.h"

#define ASSERT_OK(result) ASSERT_EQ(servodesk::test::messageOf(result), "")
#define EXPECT_FAILS(result, words) EXPECT_THAT(servodesk::test::messageOf(result), testing::HasSubstr(words))

namespace servodesk::test {

/// The message of a failure, or "" for a success: `EXPECT_THAT(messageOf(result), HasSubstr(...))`.
template <class T>
std::string messageOf(const Result<T>& result) {
    return result ? "" : result.error().message;
}

}  // namespace servodesk::test
