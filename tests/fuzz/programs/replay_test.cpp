#include <cmath>
#include <filesystem>

#include <gtest/gtest.h>

#include "app/files/file_io.h"
#include "app/scope/capture_file.h"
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

Capture keptCapture(const std::string& name) {
    return loadCapture(test::sourcePath("tests/fuzz/inputs/capture-file/" + name)).value();
}

// These files differ in one number, and all their checksums are right.
TEST(FuzzFindings, TimesThatContradictTheirSegmentAreReportedAsDamage) {
    const Capture sound = keptCapture("short");
    EXPECT_EQ(sound.channels[0].trace.time(5), Nanoseconds(5002));
    EXPECT_EQ(sound.channels[0].trace.value(5), 5);
    EXPECT_EQ(damageOf(sound), "");

    const Capture wrongStep = keptCapture("time-step-too-large");
    EXPECT_TRUE(wrongStep.channels[0].trace.empty());
    EXPECT_NE(damageOf(wrongStep), "");

    const Capture wrongBase = keptCapture("time-base-elsewhere");
    EXPECT_EQ(wrongBase.channels[0].trace.time(5), Nanoseconds(5000));
    EXPECT_TRUE(std::isnan(wrongBase.channels[0].trace.value(5)));
    EXPECT_NE(damageOf(wrongBase), "");
}

}  // namespace
}  // namespace servodesk::fuzz
