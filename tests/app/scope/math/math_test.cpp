#include <QJsonArray>

#include <gmock/gmock.h>

#include "app/scope/math/capture_mark.h"
#include "app/scope/math/math_evaluator.h"
#include "motion_core/analysis/spectrum.h"
#include "tests/support/signals.h"

namespace servodesk {
namespace {

using namespace test;
using testing::HasSubstr;

Capture mathCapture() {
    return {
        .origin = fromSeconds(0.25),
        .channels = {
            {"Servo[0].Position", "", "inc",
             sampled(2000, 1000, [](double t) { return 1e15 + std::round(1000 * t); })},
            {"X/actual_speed", "", "rpm", sampled(2000, 1000, [](double t) { return 10 * t; }), "X"},
            {"Y/actual_speed", "", "rpm",
             sampled(200, 100, lostBetween(1.2, 1.3, [](double t) { return 4 * t; }), 0.3), "Y"},
            {"Y/statusword", "", "", sampled(20, 10, [](double t) { return t < 0.95 ? 0x108 : 0x0F; }), "Y"},
            {"motor \"I\"", "", "A", sampled(2000, 1000, sine(0, 0, 2))}}};
}

MathResults calculated(const MathDefinitions& definitions, const Capture& capture = mathCapture()) {
    MathEvaluator evaluator(definitions, capture);
    evaluator.update(capture);
    return evaluator.results();
}

TEST(MathFormulas, GiveTheirValuesAndUnits) {
    const std::vector<std::tuple<std::string, double, std::string>> atHalfASecond{
        {"(Servo[0].Position - 1e15) * 3", 1500, ""},
        {"Servo[0].Position + 1", 1e15 + 501, "inc"},
        {"X/actual_speed-Y/actual_speed", 3, "rpm"},
        {"X/actual_speed/Y/actual_speed", 2.5, ""},
        {R"(X/actual_speed * "motor ""I""")", 10, "rpm·A"},
        {"derivative(X/actual_speed)", 10, "rpm/s"},
        {"derivative(derivative(X/actual_speed^2))", 200, "rpm²/s²"},
        {"integral(derivative(X/actual_speed))", 5, "rpm"},
        {"integral(X/actual_speed)", 1.25, "rpm·s"},
        {"average(X/actual_speed, 2 * 0.05)", 4.5, "rpm"},
        {"lowpass(X/actual_speed, 10, 1)", 5 - 10 * 0.0005 / std::tan(kTurn * 0.005), "rpm"},
        {"-X/actual_speed^2 + 2^3^2 - 8/4/2", 486, "rpm²"},
        {"X/actual_speed - -1 * t", 5.25, ""},
        {"if(X/actual_speed > 4 && !(t > 1), -X/actual_speed, 0)", -5, "rpm"},
        {"max(X/actual_speed,1,7)", 7, "rpm"},
        {"max(abs(-X/actual_speed), 1, 0x10)", 16, "rpm"},
        {"mod(-X/actual_speed, 3) + round(1.6) + floor(-0.5) + ceil(0.1)", 3, "rpm"},
        {"hypot(X/actual_speed, 12) * sin(pi / 2) * sign(3) * sqrt(4) * log10(10) * ln(exp(1))", 26, ""},
        {"X/actual_speed * (cos(0) + tan(0) + asin(0) + acos(1) + atan(0) + atan2(0, 1) + min(0, 1))", 5, ""},
        {"bit(statusword, 8) + 2 * bit(statusword, 0) + 4 * bit(-statusword, 31)", 5, ""},
    };
    for (const auto& [formula, value, unit] : atHalfASecond) {
        const MathResults results = calculated({{"m", formula}});
        ASSERT_EQ(results.problems[0], "") << formula;
        const Channel& channel = results.channels[0];
        EXPECT_NEAR(channel.trace.value(channel.trace.nearest(fromSeconds(0.5)).value()), value, 1e-6)
            << formula;
        EXPECT_EQ(channel.unit, unit) << formula;
    }
    EXPECT_EQ(spelledInFormula("motor \"I\""), R"("motor ""I""")");
    EXPECT_EQ(spelledInFormula("X/Servo[0].Position"), "X/Servo[0].Position");
}

TEST(MathFormulas, NameThePlaceAndCauseOfAnError) {
    const std::vector<std::pair<std::string, std::string>> errors{
        {"", "character 1: A channel, a number"},
        {"1 + X/actual_sped", "character 5: The capture has no channel \"X/actual_sped\""},
        {"actual_speed", "no channel \"actual_speed\""},
        {"(statusword + 1", "character 16: A closing bracket"},
        {"statusword * 1,5", "character 15: A comma only"},
        {"statusword 2", "character 12: An operator"},
        {"\"motor", "closing quote"},
        {"smooth(statusword)", "no function \"smooth\""},
        {"lowpass(statusword)", "Write lowpass(x, Hz, order)"},
        {"lowpass(statusword, 5)", "more than 10 samples a second, and its signal has 10"},
        {"lowpass(statusword, 0/0)", "above 0 Hz"},
        {"lowpass(statusword, 1, 2.5)", "order must be"},
        {"notch(statusword, 1, -1)", "width must be"},
        {"average(statusword, t)", "must be numbers"},
        {"average(statusword, 0)", "time must be"},
        {"bit(statusword, 64)", "from 0 to 52"},
        {"1 < statusword < 3", "chained"},
        {"statusword * 1e999", "not a number"},
        {"sin(t)", "A channel is needed"},
        {std::string(500, '(') + "1", "nested more than"},
        {"m + 1", "m → m"},
    };
    for (const auto& [formula, message] : errors) {
        const Result<std::string> verdict = checkMath({{"m", formula}}, mathCapture())[0];
        EXPECT_THAT(verdict ? "accepted" : verdict.error().message, HasSubstr(message)) << formula;
    }
}

TEST(MathFormulas, SurviveAnyText) {
    const std::vector<std::string> pieces{"statusword", "(",      ")",   ",",    "-", "^", "\"",   "1", "0x",
                                          ".",          "notch(", "if(", "bit(", "!", "t", "\xFF", " ", "<"};
    const Capture capture = mathCapture();
    std::minstd_rand random(1);
    for (int round = 0; round < 3000; ++round) {
        std::string formula;
        for (auto count = random() % 8; count > 0; --count) {
            formula += pieces[random() % pieces.size()];
        }
        const Result<MathOutput> output = planMath({{"m", formula}}, capture).outputs[0];
        EXPECT_TRUE(output || (output.error().message.starts_with("At character") &&
                               output.error().message.find("cannot be calculated") == std::string::npos))
            << formula;
    }
}

TEST(MathFormulas, BuildOnOneAnotherButNotInACircle) {
    const MathResults results = calculated({{"jerk", "derivative(speed)"},
                                            {"speed", "X/actual_speed / 60", "rev/s"},
                                            {"a", "b"},
                                            {"b", "a + 1"},
                                            {"X/actual_speed2", "a"},
                                            {"Y/statusword", "speed"}});
    ASSERT_EQ(results.channels.size(), 2U);
    EXPECT_EQ(results.channels[0].unit, "rev/s²");
    EXPECT_NEAR(results.channels[0].trace.statistics().mean, 1.0 / 6, 1e-12);
    EXPECT_THAT(results.problems[2], HasSubstr("a → b → a"));
    EXPECT_THAT(results.problems[4], HasSubstr("\"a\" has an error"));
    EXPECT_THAT(results.problems[5], HasSubstr("already named"));
}

TEST(MathFormulas, KeepGapsAndNeverInterpolateBits) {
    const MathResults results = calculated({{"a", "X/actual_speed > Y/actual_speed"},
                                            {"b", "bit(statusword, 3) + 0 * X/actual_speed"},
                                            {"c", "1 / (X/actual_speed - 5)"}});
    EXPECT_TRUE(results.channels[0].isDigital);
    EXPECT_EQ(results.channels[0].trace.statistics({fromSeconds(1.2), fromSeconds(1.3)}).count, 0U);
    EXPECT_EQ(results.channels[0].trace.statistics({fromSeconds(1.32), fromSeconds(2)}).lost, 0U);
    EXPECT_EQ(results.channels[1].trace.extent(), (Extent{1, 1}));
    EXPECT_EQ(results.channels[2].trace.statistics().lost, 1U);
}

TEST(MathFormulas, ADivisionByZeroIsLostToAllThatBuildsOnIt) {
    const MathResults results = calculated({{"pole", "1 / (X/actual_speed - 5)"}, {"high", "pole > 1e9"}});
    EXPECT_EQ(results.channels[1].trace.extent(), (Extent{0, 0, true}));
    const Spectrum spectrum = spectrumOf(results.channels[0].trace, {});
    EXPECT_EQ(spectrum.gaps, 1U);
    EXPECT_TRUE(std::isfinite(spectrum.meanSquares.at(5)));
}

TEST(MathFormulas, FollowAGrowingAndRollingCaptureToTheSameBits) {
    const MathDefinitions definitions{
        {"m", "integral(notch(derivative(X/actual_speed^2), 50) - average(Y/actual_speed, 0.05)) + t"}};
    const Capture whole = mathCapture();
    const Trace expected = calculated(definitions).channels.at(0).trace;
    Capture growing = whole;
    for (Channel& channel : growing.channels) {
        channel.trace = {};
    }
    MathEvaluator evaluator(definitions, growing);
    for (int ms = 0; ms < 2010; ms += 7) {
        const CaptureMark mark(growing);
        for (std::size_t index = 0; index < whole.channels.size(); ++index) {
            growing.channels[index].trace =
                whole.channels[index].trace.slice({fromSeconds(ms * 1e-3 - 1), fromSeconds(ms * 1e-3)});
        }
        ASSERT_TRUE(mark.isContinuedBy(growing));
        EXPECT_LT(evaluator.backlog(growing), 60U);
        evaluator.update(growing);
    }
    const Trace followed = evaluator.results().channels.at(0).trace;
    ASSERT_EQ(followed.droppedCount() + followed.size(), expected.size());
    EXPECT_LT(followed.size(), 1000U);
    for (std::size_t index = 0; index < followed.size(); ++index) {
        ASSERT_EQ(followed.time(index), expected.time(index + followed.droppedCount()));
        ASSERT_THAT(followed.value(index),
                    testing::NanSensitiveDoubleEq(expected.value(index + followed.droppedCount())));
    }
    Capture other = whole;
    other.channels[1].trace = sampled(3000, 1000, sine(1, 1));
    EXPECT_FALSE(CaptureMark(whole).isContinuedBy(other));
}

TEST(MathFormulas, TakeSavedSamplesUntilAFormulaChanges) {
    const MathDefinitions definitions{{"a", "integral(X/actual_speed)"}, {"b", "2 * a", "turns"}};
    Capture saved = withMathChannels(mathCapture(), calculated(definitions).channels);
    for (Channel& channel : saved.channels) {
        channel.trace.dropBefore(fromSeconds(1));
    }
    EXPECT_EQ(mathDefinitionsOf(saved), definitions);
    EXPECT_NEAR(calculated(definitions, saved).channels.at(1).trace.value(0), 10, 1e-9);
    EXPECT_EQ(calculated({{"a", "X/actual_speed + 1"}, definitions[1]}, saved).channels.at(1).trace.value(0),
              22);
    EXPECT_EQ(mathDefinitionsFromJson(toJson(definitions)).value(), definitions);
    EXPECT_FALSE(mathDefinitionsFromJson({1}));
}

}  // namespace
}  // namespace servodesk
