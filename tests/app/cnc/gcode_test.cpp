#include <numbers>

#include "app/files/text_decoding.h"
#include "tests/app/cnc/path_rig.h"

namespace servodesk::test {
namespace {

using testing::DoubleNear;
using testing::Pointwise;

core::PathAxes endOf(const std::string& text, const core::PathAxes& start = {}) {
    const auto path = pathOf(text);
    return path->pointBefore(path->steps.size(), start);
}

std::string gcodeErrorsOf(const std::string& text) {
    std::string all;
    for (const motion::GcodeError& error : motion::compileGcode(text).errors) {
        all += std::to_string(error.line) + ": " + error.message + "\n";
    }
    return all;
}

TEST(Gcode, ItIsReadAsPeopleWriteAndSaveIt) {
    std::string utf16 = "\xFF\xFE";
    for (const char character : std::string("G1 X1.5 Y-2 F600\r\n")) {
        utf16 += {character, '\0'};
    }
    for (const std::string& bytes : std::vector<std::string>{
             "G1 X1.5 Y-2 F600", utf16, "\xEF\xBB\xBFg01x1.5y-2.f600\r\n\x1A", "G1 X1,5 Y-2,000 F600\r\r",
             "%\nO1000 (p\xF8\xEDruba)\n\nN10 G1 (a (b)) X +1.5 F600 ; X9\n\tN20 Y - 2\nM30\nX7\n%",
             "G1\u00A0X1.5 Y\u22122 F600", "%part\nG91 G0 X.5\nX1 Y-2", "% G0 X1.5\nY-2"}) {
        EXPECT_EQ(endOf(decodeText(bytes).value()), (core::PathAxes{1.5, -2})) << bytes;
    }
}

TEST(Gcode, TheAxesAreInTgMotionsOrderAndCountFromTheStartOrTheOrigin) {
    EXPECT_EQ(endOf("G0 A9 B5 C4 O10 U6 V7 W8 X1 Y2 Z3"), (core::PathAxes{1, 2, 3, 4, 5, 6, 7, 8, 9, 10}));
    const core::PathAxes start{100, 200, 300};
    EXPECT_EQ(endOf("G91 G0 X1 Y1\nG90 Y5\nG91 Y1", start), (core::PathAxes{101, 6, 300}));
    EXPECT_EQ(endOf("G0 Y10\nG92 X5 Y5\nG0 X7 Y7\nG92 X0\nX1", start), (core::PathAxes{103, 12, 300}));
}

TEST(Gcode, ArcsTurnTheWayThatTheirPlaneSays) {
    // Seen from the plus side of the third axis.
    const double side = 10 / std::numbers::sqrt2;
    const std::vector<std::pair<std::string, core::PathAxes>> middles{
        {"G17 G2 X10 I5", {5, 5}},
        {"G17 G3 X10 Z4 I5 K0", {5, -5, 2}},
        {"G18 G2 X10 I5", {5, 0, -5}},
        {"G19 G2 Y10 J5", {0, 5, 5}},
        {"G3 J-4", {0, -8}},
        {"G2 X10 R5", {5, 5}},
        {"G3 X10 Y10 R10", {side, 10 - side}},
        {"G3 X10 Y10 R-10", {10 + side, -side}}};
    for (const auto& [text, middle] : middles) {
        EXPECT_THAT(pathOf("G0 X0 Y0 Z0 F60\n" + text)->shapeOf(1, {}).at(0.5),
                    Pointwise(DoubleNear(1e-9), middle))
            << text;
    }
}

TEST(Gcode, ADwellIsInSecondsOrMilliseconds) {
    for (const char* text : {"G4 X1.5", "G04 T1.5", "G4 H1.5", "G4 P1.5", "G4 W1500"}) {
        EXPECT_EQ(pathOf(text)->steps.at(0).value, 1.5) << text;
    }
}

TEST(Gcode, AnythingElseIsRefusedByItsLine) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"G20", "G20 is not supported"},
        {"G21", "leave it out"},
        {"G41 X1", "G41 is not"},
        {"G90.1", "G90.1 is not"},
        {"M81", "M81 is not"},
        {"M3.5", "M3.5 is not"},
        {"G0 G1 X1", "G0 and G1 cannot"},
        {"X1 X2", "X1 and X2 cannot"},
        {"G1 X1", "no feed"},
        {"F0", "F0 is no feed"},
        {"S100", "parameter of an M"},
        {"G0 X1 I1", "I1 has no meaning"},
        {"G2 X1 F9", "centre (I, J) or its radius"},
        {"G2 X2 I1 R1 F9", "either"},
        {"G2 X2 I1 K1 F9", "K1 is not in the plane of G17"},
        {"G2 X3 I1 F9", "starts 1 mm from its centre and ends 2 mm"},
        {"G2 X3 R1 F9", "less than half"},
        {"G2 R1 F9", "full circle"},
        {"G2 I0 F9", "centre is at"},
        {"G4", "needs a time"},
        {"G4 X-1", "no time"},
        {"G4 P500", "seconds or milliseconds"},
        {"G4 X1 Y1", "Y1 has no meaning"},
        {"G92", "needs an axis"},
        {"F1,500", "decimals or thousands"},
        {"X1e-3", "exponent"},
        {"X1.2.3", "does not begin with a letter"},
        {"X1,C2", "does not begin"},
        {"X", "not a letter with a number"},
        {"X#1", "not a letter with"},
        {"/X1", "optional blocks"},
        {"(open (a) X1", "no closing bracket"},
        {"X2000000000", "too large"},
        {"X0." + std::string(99, '1'), "64 digits"}};
    for (const auto& [line, words] : cases) {
        const std::string errors = gcodeErrorsOf("G0 X0 Y0\n\n" + line);
        EXPECT_THAT(errors, testing::AllOf(testing::StartsWith("3: "), testing::HasSubstr(words))) << line;
        EXPECT_EQ(std::ranges::count(errors, '\n'), 1) << line;
    }
    EXPECT_THAT(gcodeErrorsOf("X1"), testing::HasSubstr("needs G0"));
    EXPECT_THAT(gcodeErrorsOf("M30\nG20"), testing::StartsWith("2: "));
}

TEST(Gcode, ItsLimitsAreNamed) {
    std::string text = "G91 G0\n";
    for (std::size_t step = 0; step <= motion::kMostGcodeSteps; ++step) {
        text += "X1\n";
    }
    EXPECT_THAT(gcodeErrorsOf(text),
                testing::StartsWith("500002: The program has more than the limit of 500000"));
    EXPECT_THAT(gcodeErrorsOf(std::string(motion::kLargestGcodeBytes + 1, ' ')),
                testing::HasSubstr("32 MiB"));
    EXPECT_EQ(motion::compileGcode(text.substr(7)).errors.size(), motion::kMostGcodeErrors + 1);
}

}  // namespace
}  // namespace servodesk::test
