#include <gtest/gtest.h>

#include "tests/motion_core/tuning/random_machines.h"

namespace servodesk::test {
namespace {

using namespace tuning;
using Reason = Refusal::Reason;

const BenchTest kOverBus{.gains = {.speedAPerRadS = 0.5, .integralTimeS = 0.04, .positionGainPerS = 20},
                         .periods = 6,
                         .isOverBus = true};

void expectMechanics(const Outcome<Identification>& found, const BenchMachine& machine, double share) {
    ASSERT_TRUE(found) << static_cast<int>(found.error().reason);
    EXPECT_NEAR(found->plant.inertiaKgM2 / (machine.motorKgM2 + machine.loadKgM2), 1, 2 * share);
    EXPECT_NEAR(found->antiResonanceHz.value_or(0) / machine.antiResonanceHz, 1, share);
    EXPECT_NEAR(found->resonanceHz.value_or(0) / machine.resonanceHz(), 1, share);
}

template <class T>
std::optional<Reason> reasonOf(const Outcome<T>& outcome) {
    return outcome ? std::nullopt : std::optional(outcome.error().reason);
}

/// Lines with no noise, from a formula.
FrequencyResponse linesOf(const std::function<Complex(Complex s)>& plant) {
    FrequencyResponse response{.sampleS = 250e-6};
    for (int line = 0; line < 200; ++line) {
        const double hertz = 2 * std::pow(500, line / 199.0);
        response.lines.push_back({hertz, 1, plant(Complex(0, kRadPerCycle * hertz)), 1, 1});
    }
    return response;
}

Complex pairAt(Complex s, double hertz) {
    const Complex ratio = s / (kRadPerCycle * hertz);
    return ratio * ratio + 0.06 * ratio + 1.0;
}

TEST(Multisine, HasEqualLinesOnItsBinsOnlyAndALowPeak) {
    const Multisine sine = *makeMultisine({.sampleS = 1e-3, .period = 500, .lowestHz = 4, .lines = 40});
    EXPECT_EQ(sine.bins.front(), 2U);
    EXPECT_EQ(sine.bins.back(), 125U);
    // Parseval: equal sines of amplitude a have an rms of a * sqrt(lines / 2).
    const double amplitude = std::sqrt(2.0 / static_cast<double>(sine.bins.size())) / sine.crestFactor;
    for (std::size_t bin = 0; bin < 250; ++bin) {
        Complex sum;
        for (std::size_t at = 0; at < 500; ++at) {
            sum +=
                sine.samples[at] * std::polar(2.0 / 500, kRadPerCycle * static_cast<double>(bin * at) / 500);
        }
        EXPECT_NEAR(std::abs(sum), std::ranges::count(sine.bins, bin) == 1 ? amplitude : 0, 1e-9) << bin;
    }
    EXPECT_DOUBLE_EQ(std::max(std::ranges::max(sine.samples), -std::ranges::min(sine.samples)), 1);
    EXPECT_LT(sine.crestFactor, 2.3);
    EXPECT_FALSE(makeMultisine({.highestHz = 2000}));
    EXPECT_FALSE(makeMultisine({.sampleS = 0}));
}

TEST(FrequencyResponse, IsAsGoodOnTheReferenceRigAsItsRecipePromises) {
    const BenchMachine rig;
    const FrequencyResponse response = *responseOf(rig, {});
    EXPECT_GE(response.coherentShare(), 0.84);
    double coherent = 0;
    double close = 0;
    for (const ResponseLine& line : response.lines) {
        // The sampled plant: the hold and the difference each droop.
        const double half = std::numbers::pi * line.hertz * BenchMachine::kBusS;
        const Complex ratio = line.plant() / rig.truth().at(line.hertz) / std::pow(std::sin(half) / half, 2);
        coherent += line.coherence() >= kGoodCoherence ? 1 : 0;
        close += line.coherence() >= kGoodCoherence && std::abs(ratio - 1.0) < 0.06 ? 1 : 0;
    }
    EXPECT_GE(close / coherent, 0.9);
}

TEST(Identification, FindsTheReferenceRigInClosedAndOpenLoop) {
    const Outcome<Identification> closed = identified({}, {});
    expectMechanics(closed, {}, 0.002);
    EXPECT_NEAR(closed->plant.summedLagS(), 699e-6, 20e-6);
    expectMechanics(identified({}, {.amplitudeA = 0.15}), {}, 0.01);
    expectMechanics(identified({}, {.periods = 2}), {}, 0.01);
    // Without a regulator, the load's weight makes the speed drift through the whole record.
    expectMechanics(identified({.loadTorqueNm = 0.02}, {.gains = {}, .periods = 5}), {}, 0.005);
    expectMechanics(identified({.frictionNm = 0.01}, {}), {}, 0.02);
}

TEST(Identification, TellsTheBusDelayFromTheDrivesOwn) {
    for (const int loops : {1, 5}) {
        for (const std::size_t cycles : {1U, 4U}) {
            const BenchMachine machine{
                .encoderBits = 20, .loopsPerCycle = loops, .gainScale = 1.41, .busCycles = cycles};
            const Outcome<Identification> found = identified(machine, kOverBus);
            expectMechanics(found, machine, 0.01);
            EXPECT_NEAR(found->plant.summedLagS(), machine.truth().summedLagS(), 35e-6);
            // The bus holds for half a cycle; the drive's own hold and difference are not in its path.
            EXPECT_NEAR(found->busDelayS,
                        (static_cast<double>(cycles) + 0.5) * BenchMachine::kBusS - machine.loopS(), 45e-6);
            EXPECT_NEAR(found->plant.gainScale, 1.41, 0.03);
        }
    }
}

TEST(Identification, PredictsAMeasurementWithOtherGains) {
    const BenchMachine machine{.busCycles = 2};
    const Identification found = *identified(machine, kOverBus);
    BenchTest stiffer = kOverBus;
    stiffer.gains = {.speedAPerRadS = 0.9, .integralTimeS = 0.02, .positionGainPerS = 40};
    const FrequencyResponse response = *responseOf(machine, stiffer);
    EXPECT_LT(predictionError(found, stiffer.gains, response), 0.04);
    stiffer.gains.filterS = 2e-3;
    stiffer.gains.filterShare = 1;
    EXPECT_GT(predictionError(found, stiffer.gains, response), 0.15);
}

TEST(Identification, TellsFrictionFromALoadByTravellingBothWays) {
    BenchTest test = kOverBus;
    test.travelRadS = 10;
    const Outcome<Identification> found = identified({.frictionNm = 0.03, .loadTorqueNm = 0.05}, test);
    expectMechanics(found, {}, 0.01);
    EXPECT_NEAR(found->frictionNm.value_or(0), 0.03, 0.001);
    EXPECT_NEAR(found->loadTorqueNm.value_or(0), 0.05, 0.001);
}

TEST(Identification, SeesNoResonanceWhereThereIsNone) {
    for (const BenchTest& test : {BenchTest{.periods = 5}, kOverBus}) {
        const Outcome<Identification> found = identified({.antiResonanceHz = 0}, test);
        ASSERT_TRUE(found);
        EXPECT_NEAR(found->plant.inertiaKgM2, 5e-4, 5e-6);
        EXPECT_FALSE(found->resonanceHz || found->antiResonanceHz);
    }
    const Outcome<Identification> beyond =
        identifyPlant(linesOf([](Complex s) { return 200.0 / s * pairAt(s, 500) / pairAt(s, 1500); }), 0.1);
    ASSERT_TRUE(beyond);
    EXPECT_NEAR(beyond->antiResonanceHz.value_or(0), 500, 1);
    EXPECT_FALSE(beyond->resonanceHz);
}

TEST(Identification, FitsTwoSpringsAndReportsTheStronger) {
    const Outcome<Identification> found = identifyPlant(linesOf([](Complex s) {
                                                            return -200.0 / s * std::exp(-s * 5e-4) *
                                                                   pairAt(s, 30) / pairAt(s, 35) *
                                                                   pairAt(s, 200) / pairAt(s, 420);
                                                        }),
                                                        0.1);
    ASSERT_TRUE(found);
    ASSERT_EQ(found->plant.modes.size(), 2U);
    EXPECT_NEAR(found->plant.modes[0].resonanceHz, 35, 0.05);
    EXPECT_NEAR(found->resonanceHz.value_or(0), 420, 0.5);
    EXPECT_NEAR(found->plant.inertiaKgM2, 5e-4, 1e-6);
    EXPECT_TRUE(found->isInverted);
}

TEST(Identification, RefusesPoorDataWithTheCause) {
    const BenchTest brief{.periods = 5};
    EXPECT_EQ(reasonOf(identified({}, {.amplitudeA = 0.01, .periods = 5})), Reason::LowCoherence);
    EXPECT_EQ(reasonOf(identified({}, {.periods = 1})), Reason::TooShort);
    EXPECT_EQ(reasonOf(identified({}, {.amplitudeA = 0, .periods = 2})), Reason::NoExcitation);
    EXPECT_EQ(reasonOf(identified({.currentLimitA = 0.8}, brief)), Reason::Saturated);
    EXPECT_EQ(reasonOf(identified({.frictionNm = 1}, brief)), Reason::NoResponse);
    EXPECT_EQ(reasonOf(identified({.antiResonanceHz = 1.5}, brief)), Reason::ModeBelowBand);
    for (const double backlashRad : {1e-3, 1e-2, 0.1}) {
        EXPECT_EQ(reasonOf(identified({.backlashRad = backlashRad}, brief)), Reason::Distorted)
            << backlashRad;
    }
    // A sensor on the load, and a position in place of the speed.
    EXPECT_EQ(reasonOf(identifyPlant(linesOf([](Complex s) { return 200.0 / s / pairAt(s, 100); }), 0.1)),
              Reason::PoorFit);
    EXPECT_EQ(reasonOf(identifyPlant(linesOf([](Complex s) { return 200.0 / (s * s); }), 0.1)),
              Reason::PoorFit);

    std::vector<ExcitedRecord> records = recordsOf({}, kOverBus);
    ResponseOptions options{.sampleS = 250e-6, .period = 4095, .motion = Motion::Position};
    EXPECT_EQ(reasonOf(frequencyResponse(records, options)), Reason::NotPeriodic);
    options.period = 4096;
    LoopGains misread = kOverBus.gains;
    misread.speedAPerRadS *= 10;
    EXPECT_EQ(reasonOf(identifyDrive(*frequencyResponse(records, options), misread, 0.1)),
              Reason::GainsDoNotMatch);
    std::ranges::transform(records[0].motion, records[0].motion.begin(), std::negate());
    EXPECT_EQ(reasonOf(identifyDrive(*frequencyResponse(records, options), kOverBus.gains, 0.1)),
              Reason::WrongSign);
    options.currentLimitA = 0.7;
    EXPECT_EQ(reasonOf(frequencyResponse(records, options)), Reason::Saturated);
}

TEST(Identification, FindsSlightBacklashAtHalfTheAmplitude) {
    const auto linearity = [](const BenchMachine& machine) {
        return reasonOf(checkLinearity(identified(machine, {.amplitudeA = 2, .periods = 5}).value(),
                                       identified(machine, {.amplitudeA = 0.6, .periods = 5}).value()));
    };
    EXPECT_EQ(linearity({}), std::nullopt);
    EXPECT_EQ(linearity({.backlashRad = 2e-4}), Reason::Backlash);
}

TEST(TuningMethod, ComesCloseToTheBestGainOfTheReferenceRig) {
    const Outcome<Verdict> verdict = tuneAndJudge({.busCycles = 2}, 0, 1);
    ASSERT_TRUE(verdict);
    EXPECT_TRUE(verdict->position.isStable);
    EXPECT_LE(verdict->speed.peakSensitivity, 2);
    EXPECT_GE(verdict->shareOfBestGain, 0.9);
}

TEST(TuningMethod, TunesAFewOfTheRandomMachines) {
    for (const unsigned seed : {1U, 2U, 3U}) {
        const BenchMachine machine = randomMachine(seed);
        const Outcome<Verdict> verdict = tuneAndJudge(machine);
        ASSERT_TRUE(verdict) << seed;
        expectMechanics(verdict->found, machine, 0.02);
        EXPECT_TRUE(verdict->position.isStable) << seed;
        EXPECT_LE(verdict->speed.peakSensitivity, 2) << seed;
        EXPECT_GE(verdict->shareOfBestGain, 0.7) << seed;
    }
}

}  // namespace
}  // namespace servodesk::test
