#pragma once

#include <filesystem>

#include <gtest/gtest.h>

#include "tests/support/paths.h"

namespace servodesk::test {

/// For tests of device makers' files, which may not be shipped. They are looked for beside the source folder.
class EthercatSamples : public testing::Test {
protected:
    static std::string sample(const std::string& name) {
        return sourcePath("../shared/samples/ethercat/" + name);
    }

    void SetUp() override {
        if (!std::filesystem::exists(sample("SOURCES.md"))) {
            GTEST_SKIP() << "The makers' sample files are not in " << sample("");
        }
    }
};

}  // namespace servodesk::test
