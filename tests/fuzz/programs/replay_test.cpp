#include <filesystem>

#include <gtest/gtest.h>

#include "app/files/file_io.h"
#include "protocols/base/text.h"
#include "tests/fuzz/targets.h"
#include "tests/support/paths.h"

namespace servodesk::fuzz {
namespace {

class KeptInputs : public testing::TestWithParam<std::size_t> {};

TEST_P(KeptInputs, BreakNoPromise) {
    const Target& target = targets()[GetParam()];
    const std::filesystem::directory_iterator files(
        test::sourcePath("tests/fuzz/inputs/" + std::string(target.name)));
    ASSERT_NE(files, std::filesystem::directory_iterator());
    for (const std::filesystem::path file : files) {
        const Result<std::string> bytes = readFile(file, kMebibyte);
        ASSERT_TRUE(bytes) << bytes.error().message;
        EXPECT_NO_THROW(target.feed(*bytes)) << file;
    }
}

INSTANTIATE_TEST_SUITE_P(Fuzz, KeptInputs, testing::Range(std::size_t{0}, targets().size()),
                         [](const auto& test) { return replaced(targets()[test.param].name, "-", "_"); });

}  // namespace
}  // namespace servodesk::fuzz
