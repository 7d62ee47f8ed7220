#include <cmath>
#include <numbers>

#include "protocols/base/text.h"
#include "tests/app/motion/recipe_bench.h"
#include "tests/support/allocation_count.h"

namespace servodesk::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// "LINE: cause" for each.
std::string recipeErrorsOf(const std::string& text) {
    const motion::CompiledRecipe compiled = motion::compileRecipe(text);
    EXPECT_TRUE(compiled.errors.empty() || compiled.program.empty());
    std::string errors;
    for (const motion::RecipeError& error : compiled.errors) {
        errors += std::to_string(error.line) + ": " + error.message + "\n";
    }
    return errors;
}

std::string recipeRepeated(const std::string& part, std::size_t times) {
    std::string text;
    for (std::size_t count = 0; count < times; ++count) {
        text += part;
    }
    return text;
}

TEST(Recipe, CalculatesAsWrittenWhetherFoldedOrInTheCycle) {
    const double nan = std::nan("");
    const std::vector<std::pair<std::string, double>> cases{
        {"1 + X * 3", 7},
        {"(1 + X) * 3", 9},
        {"10 - X - 3", 5},
        {"12 / X / 3", 2},
        {"7 / X", 3.5},
        {"-X ^ 2", -4},
        {"X ^ 3 ^ 2", 512},
        {"X ^ -1 * 3", 1.5},
        {"1 - -X", 3},
        {"+X", 2},
        {"5 \u2013 X \u2212 1", 2},
        {"X * 0x1e+1", 61},
        {"X * 1.5E-3", 0.003},
        {".25 * X", 0.5},
        // These come out otherwise if they are regrouped.
        {"1e16 + X / 2 - 1e16", 0},
        {"(X + 0.1) * 3 / 7", (2 + 0.1) * 3 / 7},
        {"X == 2", 1},
        {"X != 2", 0},
        {"X < 2", 0},
        {"X <= 2", 1},
        {"X > 1", 1},
        {"X >= 3", 0},
        {"X && 0", 0},
        {"0 || X", 1},
        {"X OR 1 and 0", 1},
        {"not X == 3", 1},
        {"not X or 1", 1},
        {"!X", 0},
        {"6 & X == 2", 1},
        {"1 | X & 6", 3},
        {"0xFFFFFFFF & ~X", 4294967293.0},
        {"-X & 0xFF", 254},
        {"ABS(-X)", 2},
        {"min(3, X, 4)", 2},
        {"max(1,5) * X", 10},
        {"round(X + 0.5)", 3},
        {"round(-X - 0.5)", -3},
        {"floor(-X / 4)", -1},
        {"ceil(X / 4)", 1},
        {"sqrt(X)", std::numbers::sqrt2},
        {"sin(Pi / X)", 1},
        {"cos(pi * X)", 1},
        {"X / 0", HUGE_VAL},
        {"sqrt(-X)", nan},
        {"2.5 & X", nan},
        {"min(1, sqrt(-X))", nan},
        {"max(sqrt(-X), 1)", nan},
        {"not sqrt(-X)", nan},
        {"sqrt(-X) and 1", nan},
        {"sqrt(-X) or 1", 1},
    };
    RecipeBench bench;
    for (const auto& [expression, value] : cases) {
        const std::string text = "Cam[0] = 2\nprint " + replaced(expression, "X", "2") + "\nprint " +
                                 replaced(expression, "X", "Cam[0]");
        EXPECT_THAT(bench.run(text).printed, ElementsAre(testing::NanSensitiveDoubleNear(value, 0),
                                                         testing::NanSensitiveDoubleNear(value, 0)))
            << expression;
    }
}

TEST(Recipe, TakesTheManualsSpellingsAndAnyLetterCase) {
    RecipeBench bench;
    const RecipeBench::Outcome outcome = bench.run(
        "\uFEFF# A title\r\n\r\n"
        "\tservo [ 01 ] . CONTROL\u00A0= 0   # with a comment\r\n"
        "Waiting for Servo[1].Status = 3 within 2 s\r\n"
        "Servo[2 - 1].Command_Par [3] = 7 \u2013 2\r\n"
        "Data.I16[2 * 8] = -32768\n"
        "Data.f64[24] = 0.1\n"
        "CYCLES 0\n"
        "Print(Servo[1].Command.Par[3])\nprint Data.u16[16]\nprint Data.f64[24]\n\x1A");
    EXPECT_EQ(outcome.failure, "");
    EXPECT_THAT(outcome.printed, ElementsAre(5, 32768, 0.1));
}

TEST(Recipe, RefusesWithLineAndCause) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"Servo[0].Position = 1", "Servo[0].Position is read-only"},
        {"Servo[0].Pg.Dpoz = 1", "Did you mean Servo[0].Pg.DPos?"},
        {"print Servo[64].Mode", "0 to 63"},
        {"Cam[262144] = 1", "0 to 262143"},
        {"Data.i32[524285] = 1", "out of range"},
        {"Cam[1][2] = 1", "no register"},
        {"Cam[-1] = 1", "Cam has no element -1"},
        {"Cam[1 / 2] = 1", "no element 0.5"},
        {"Cam[Cam[0]] = 1", "An index cannot depend on a register"},
        {"Cam[0] = 1.5", "cannot hold 1.5"},
        {"Cam[0] = 2 ^ 31", "-2147483648 to 2147483647"},
        {"Data.u16[0] = -1", "0 to 65535"},
        {"Servo[0].Mode = 0 / 0", "cannot hold nan"},
        {"Data.f64[0] = 1,5", "\"1,5\" is not a number here"},
        {"print abs(1,5)", "decimal point"},
        {"print (1,500)", "decimal point"},
        {"print max(1,5, 2)", "could be a decimal comma"},
        {"wait 0 within 0,5", "decimal point"},
        {"print 1, 5", "found \",\""},
        {"print 1 000", "found \"000\""},
        {"print 1.000.000", "none for thousands"},
        {"print 5mm", "\"5mm\" is not a number"},
        {"print 1e999", "too large"},
        {"print min(1)", "two values"},
        {"print tan(1)", "no function \"tan\""},
        {"print _not(1)", "no function"},
        {"print 1 < 2 < 3", "chained"},
        {"print (1", "Expected \")\", but the line ends"},
        {"print 1 +", "Expected a number or a register"},
        {"print 1 € 2", "\"€\" has no meaning"},
        {"Cam[0] = Cam[1] = 2", "found \"=\""},
        {"Cam[0] == 2", "Expected \"=\""},
        {"Cam[0] += 2", "Expected \"=\""},
        {"= 2", "Expected a register"},
        {"sleep 5", "no statement \"sleep\""},
        {"wait 500", "use cycles"},
        {"wait 1", "use cycles"},
        {"wait within 3", "Expected a number or a register"},
        {"wait Cam[0] within -1", "no time limit"},
        {"wait Cam[0] within Cam[1]", "cannot depend on a register"},
        {"cycles -1", "no number of cycles"},
        {"cycles 2.5", "no number of cycles"},
        {"GCode 0 C:\\part.nc", "part.nc"},
        {"gcode 3 part.nc", "an interpolator, 0 to 2"},
        {"gcode 0", "and a file"},
        {"Interpolator[0].Ratio[10] = 1000", "out of range (0 to 9)"},
        {"Interpolator[0].Status = 3", "read-only"},
    };
    for (const auto& [line, cause] : cases) {
        EXPECT_THAT(recipeErrorsOf("print 1\n\n" + line),
                    testing::AllOf(testing::StartsWith("3: "), HasSubstr(cause)))
            << line;
    }
    EXPECT_THAT(recipeErrorsOf("print\nprint 1\nwait\n"), testing::MatchesRegex("1: .*\n3: .*\n"));
}

TEST(Recipe, KeepsToItsLimits) {
    const auto bracketed = [](std::size_t depth) {
        return "print " + std::string(depth, '(') + "1" + std::string(depth, ')');
    };
    EXPECT_EQ(recipeErrorsOf(bracketed(32)), "");
    for (const std::string& deep :
         {bracketed(33), "print " + std::string(100000, '-') + "1", "print " + recipeRepeated("Cam[", 100000),
          "print " + recipeRepeated("2^", 200) + "1"}) {
        EXPECT_THAT(recipeErrorsOf(deep), HasSubstr("nested more than 32"));
    }
    EXPECT_THAT(RecipeBench().run("print Cam[0]" + recipeRepeated(" + 1", 255)).printed, ElementsAre(255));
    EXPECT_THAT(recipeErrorsOf("print 1" + recipeRepeated(" + 1", 256)), HasSubstr("more than 256 values"));
    EXPECT_THAT(recipeErrorsOf("print 1" + recipeRepeated(" + " + std::string(30, '-') + "1", 200)),
                HasSubstr("too long"));
    EXPECT_THAT(recipeErrorsOf(std::string(motion::kLargestRecipeBytes + 1, ' ')), HasSubstr("32 MiB"));
    EXPECT_THAT(recipeErrorsOf(recipeRepeated("?\n", 5000)),
                testing::EndsWith("\n1001: There are more errors from here on.\n"));
}

TEST(Recipe, FillsTheWholeCamMemory) {
    std::string text;
    for (int index = 0; index < 262144; ++index) {
        text += "Cam[" + std::to_string(index) + "] = " + std::to_string(3 * index - 5) + "\n";
    }
    RecipeBench bench;
    EXPECT_THAT(bench.run(text + "print Cam[0]").printed, ElementsAre(-5));
    EXPECT_EQ(bench.read("Cam[262143]"), 786424);
}

TEST(Recipe, SaysWhereAndWhyARunFailed) {
    RecipeBench bench;
    EXPECT_EQ(bench.run("print 1\nwait Cam[0] == 1  # never\nprint 2").failure,
              "2: \"wait Cam[0] == 1\" timed out after 10 s.");
    EXPECT_EQ(bench.cycles(), 10001);
    EXPECT_THAT(bench.run("wait sqrt(Cam[0] - 1) within 0.25").failure, HasSubstr("after 0.25 s"));
    EXPECT_THAT(bench.run("Cam[1] = 7\n\nCam[1] = Cam[1] / 2").failure,
                testing::MatchesRegex("3: .*cannot hold 3.5.*"));
    EXPECT_EQ(bench.read("Cam[1]"), 7);
    EXPECT_THAT(bench.run("cycles -Cam[1]").failure, HasSubstr("-7 is no number of cycles"));
    EXPECT_EQ(bench.run("# Nothing.").failure, "");
}

TEST(Recipe, LeavesNaNInADoubleRegisterToTheCore) {
    const RecipeBench::Outcome outcome = RecipeBench().run(
        "Servo[0].Control = 0\nwait Servo[0].Status == 3\nServo[0].WritePosition = 0 / 0\ncycles 3\nprint "
        "Servo[0].Position");
    EXPECT_EQ(outcome.failure, "");
    EXPECT_EQ(outcome.incidents, 1);
    EXPECT_THAT(outcome.printed, ElementsAre(0));
}

TEST(Recipe, EvaluatesWithoutAllocating) {
    const motion::CompiledRecipe compiled = motion::compileRecipe(
        "print Cam[0]\nprint Cam[0] + 1\nprint Cam[0] + 20\n"
        "print max(abs(Cam[0] - 300), 2 ^ Cam[1], round(sin(Cam[2]))) * (not (Cam[0] & 1 | 0) and 1 / Cam[0] "
        "> 0)");
    const auto memories = std::make_unique<core::Memories>();
    double sum = 0;
    const auto evaluate = [&] {
        for (const core::Statement& statement : compiled.program) {
            sum += statement.formula->evaluate(*memories);
        }
    };
    EXPECT_EQ(countAllocations(evaluate), 0);
    EXPECT_EQ(sum, 321);
}

}  // namespace
}  // namespace servodesk::test
