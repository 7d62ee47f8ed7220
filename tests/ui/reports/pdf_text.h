#pragma once

#include <algorithm>

#include <gtest/gtest.h>

#include "tests/support/real_io.h"

namespace servodesk::test {

/// As Poppler reads it, with single spaces. A form feed ends each page.
inline std::string pdfText(const std::string& path) {
    ProgramOutcome outcome = runProgram("/usr/bin/pdftotext", {"-layout", path, "-"});
    EXPECT_EQ(outcome.status, 0) << "pdftotext, of poppler-utils: " << outcome.err;
    const auto isGap = [](char one, char next) { return one == ' ' && next == ' '; };
    outcome.out.erase(std::ranges::unique(outcome.out, isGap).begin(), outcome.out.end());
    return outcome.out;
}

}  // namespace servodesk::test
