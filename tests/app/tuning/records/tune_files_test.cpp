// `servoctl tune step` and `tune identify`, on files as other programs write them.
#include <gmock/gmock.h>

#include "app/files/file_io.h"
#include "protocols/base/text.h"
#include "tests/motion_core/tuning/bench_machine.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

struct Printed {
    ProgramOutcome outcome;
    std::vector<std::string> keys;
    std::vector<double> values;
};

Printed tuneFile(const std::string& command, const std::string& text, const std::string& options) {
    const TemporaryFolder folder;
    EXPECT_TRUE(writeFile(folder.path("record.csv"), text));
    std::vector<std::string> arguments = split(options, ' ');
    arguments.insert(arguments.begin(), {"tune", command, folder.path("record.csv")});
    Printed printed{runServoctl(arguments)};
    for (const std::string& line : split(printed.outcome.out, '\n')) {
        if (const std::size_t colon = line.find(": "); colon != std::string::npos) {
            printed.keys.push_back(line.substr(0, colon));
            printed.values.push_back(std::strtod(line.c_str() + colon + 2, nullptr));
        }
    }
    return printed;
}

void expectRefusal(const Printed& printed, int status, const std::string& cause) {
    EXPECT_EQ(printed.outcome.status, status);
    EXPECT_EQ(printed.outcome.out, "");
    EXPECT_THAT(printed.outcome.err, HasSubstr(cause));
}

/// Down from 500 to 200 rpm with a lag of 10 ms, then up again with one of 20 ms.
std::string twoSteps(double gain = 1) {
    std::string text = "Exported by some tool\r\nTime [ms];Set [rpm];Actual [rpm];Idle\r\n";
    for (int row = 0; row < 1200; ++row) {
        const double ms = row / 2.0;
        const auto lag = [ms](double fromMs, double lagMs) {
            return ms > fromMs ? 1 - std::exp((fromMs - ms) / lagMs) : 0;
        };
        text += formatNumber(ms) + (ms >= 50 && ms < 300 ? ";200;" : ";500;") +
                formatRounded(500 - 300 * gain * (lag(50, 10) - lag(300, 20)), 4) + ";0\r\n";
    }
    return replaced(text, ".", ",");
}

TEST(TuneStep, PrintsTheFiguresOfTheChosenStep) {
    const Printed first = tuneFile("step", twoSteps(), "--command Set --response actual");
    EXPECT_EQ(first.outcome.status, 0);
    ASSERT_THAT(first.keys, testing::ElementsAre("rise_time_s", "overshoot_percent", "settling_time_s"));
    EXPECT_THAT(first.values, testing::Pointwise(testing::DoubleNear(2e-5),
                                                 {0.01 * std::log(9), 0.0, 0.01 * std::log(50)}));
    EXPECT_THAT(first.outcome.err, HasSubstr("2 steps"));
    const Printed second = tuneFile("step", twoSteps(), "--command Set --response Actual --step 2");
    EXPECT_NEAR(second.values.at(2), 0.02 * std::log(50), 2e-5);
    EXPECT_EQ(second.outcome.err, "");
}

TEST(TuneStep, SaysWhatItCannotMeasure) {
    const std::string options = "--command Set --response Actual";
    const Printed offTarget = tuneFile("step", twoSteps(0.95), options);
    EXPECT_THAT(offTarget.outcome.out, HasSubstr("settling_time_s: nan\n"));
    EXPECT_THAT(offTarget.outcome.err, HasSubstr("ends -5 % from the target"));
    expectRefusal(tuneFile("step", twoSteps(0.5), options), 1, "ends at 50 %");
    EXPECT_NEAR(tuneFile("step", twoSteps(0.5), options + " --final-value").values.at(0), 0.01 * std::log(9),
                2e-5);
    expectRefusal(tuneFile("step", twoSteps(), "--command Idle --response Actual"), 1, "no step");
    expectRefusal(tuneFile("step", twoSteps(), "--command Set --response Idle"), 1, "does not move");
    expectRefusal(tuneFile("step", twoSteps(), "--command Set --response Speed"), 1, "\"Actual [rpm]\"");
    expectRefusal(tuneFile("step", twoSteps(), options + " --step 3"), 1, "no step 3");
    expectRefusal(tuneFile("step", twoSteps(), "--command Set"), 2, "--response");
    expectRefusal(tuneFile("step", "Load,time,Set,Actual\n3,0,0,0\n2,1,1,0\n5,2,1,1\n", options), 1,
                  "first column");
}

struct RigFile {
    BenchMachine machine;
    std::string header = "time,d,iq,speed";
    double perAmpere = 1;
    double perRadS = 60 / tuning::kRadPerCycle;
    int timeDecimals = 6;
    int idleRows = 0;
    std::size_t missingEvery = 0;
};

std::string textOf(const RigFile& file) {
    const tuning::ExcitedRecord record = recordsOf(file.machine, {.periods = 4}).front();
    std::string text = file.header + "\n";
    for (int row = -file.idleRows; row < std::ssize(record.motion) + file.idleRows; ++row) {
        const auto at = static_cast<std::size_t>(row);
        if (file.missingEvery != 0 && at % file.missingEvery == 5) {
            continue;
        }
        text += formatRounded(12 + row * BenchMachine::kBusS, file.timeDecimals) + ",";
        text += at < record.motion.size() ? std::to_string(record.excitationA[at]) + "," +
                                                std::to_string(record.currentA[at] * file.perAmpere) + "," +
                                                std::to_string((30 + record.motion[at]) * file.perRadS) + "\n"
                                          : "0,0,0\n";
    }
    return text;
}

Printed identifyFile(const std::string& text, const std::string& options = "--period 4096 --kt 0.1") {
    return tuneFile("identify", text, "--excitation d --input iq --output speed " + options);
}

void expectTheRig(const Printed& printed) {
    ASSERT_THAT(printed.keys, testing::ElementsAre("inertia_kgm2", "antiresonance_hz", "resonance_hz"))
        << printed.outcome.err;
    EXPECT_EQ(printed.outcome.status, 0);
    EXPECT_NEAR(printed.values[0], 5e-4, 5e-6);
    EXPECT_NEAR(printed.values[1], 60, 0.3);
    EXPECT_NEAR(printed.values[2], 134.2, 0.7);
}

TEST(TuneIdentify, FindsTheReferenceRigHoweverItWasLogged) {
    expectTheRig(identifyFile(textOf({})));
    expectTheRig(identifyFile(textOf({.header = "t,d,iq [mA],speed (rad/s)",
                                      .perAmpere = 1000,
                                      .perRadS = 1,
                                      .timeDecimals = 3,
                                      .idleRows = 1500})));
    expectTheRig(identifyFile(textOf({.missingEvery = 997})));
}

TEST(TuneIdentify, ResamplesWhatWasSampledUnevenly) {
    std::mt19937 random(1);
    std::uniform_real_distribution<double> jitter(-0.45, 0.45);
    const tuning::PlantModel rig = BenchMachine().truth();
    std::vector<std::pair<double, tuning::Complex>> lines;
    for (int bin = 1; bin < 100; bin += 3) {
        lines.emplace_back(bin / 0.512, rig.at(bin / 0.512));
    }
    std::string text = "time,d,iq,speed [rad/s]\n";
    for (int row = 0; row <= 2048; ++row) {
        const double seconds = (row + (row % 2048 == 0 ? 0 : jitter(random))) / 1000;
        double current = 0;
        double speed = 0;
        for (const auto& [hertz, plant] : lines) {
            const tuning::Complex wave =
                std::polar(0.1, tuning::kRadPerCycle * hertz * seconds + hertz * hertz);
            current += wave.real();
            speed += (wave * plant).real();
        }
        text +=
            join({formatNumber(seconds), formatNumber(current), formatNumber(current), formatNumber(speed)},
                 ",") +
            "\n";
    }
    expectTheRig(identifyFile(text, "--period 512 --kt 0,1"));
}

TEST(TuneIdentify, SaysWhatItCannotSee) {
    const std::string rigid = textOf({.machine = {.antiResonanceHz = 0}});
    const Printed printed = identifyFile(rigid);
    EXPECT_NEAR(printed.values.at(0), 5e-4, 5e-6);
    EXPECT_THAT(printed.outcome.out, HasSubstr("\nantiresonance_hz: nan\nresonance_hz: nan\n"));
    EXPECT_THAT(printed.outcome.err, HasSubstr("No resonance is seen between 2 and"));
    expectRefusal(identifyFile(rigid, "--period 4000 --kt 0.1"), 1, "does not repeat");
    expectRefusal(identifyFile(rigid, "--period 16384 --kt 0.1"), 1, "too short");
    expectRefusal(identifyFile(rigid, "--period 4096 --kt 0"), 2, "above 0");
    expectRefusal(identifyFile(replaced(rigid, "speed", "speed [mm]")), 1, "must be in rpm");
    expectRefusal(identifyFile(textOf({.machine = {.disturbanceA = 5}})), 1, "coherence is low");
}

}  // namespace
}  // namespace servodesk::test
