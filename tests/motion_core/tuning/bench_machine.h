#pragma once

#include <algorithm>
#include <deque>
#include <random>

#include "motion_core/tuning/identify/identification.h"
#include "motion_core/tuning/loop/gain_search.h"
#include "motion_core/tuning/multisine.h"

/// Two masses under a sampled regulator, integrated in time. It shares no equation with the code under test.
namespace servodesk::test {

/// The defaults are the reference rig's.
struct BenchMachine {
    static constexpr double kBusS = 250e-6;
    static constexpr double kTorqueNmPerA = 0.1;

    double motorKgM2 = 1e-4;
    double loadKgM2 = 4e-4;
    double antiResonanceHz = 60;  ///< zero for a rigid load
    double damping = 0.02;
    double frictionNm = 0;
    double loadTorqueNm = 0;
    double backlashRad = 0;
    double disturbanceA = 0.03;
    int encoderBits = 16;
    int loopsPerCycle = 1;
    std::size_t delayLoops = 1;
    double currentLagS = 1 / (tuning::kRadPerCycle * 800);
    double gainScale = 1;
    double currentLimitA = 20;
    std::size_t busCycles = 0;
    unsigned seed = 1;

    double loopS() const { return kBusS / loopsPerCycle; }
    double resonanceHz() const { return antiResonanceHz * std::sqrt(1 + loadKgM2 / motorKgM2); }

    /// Differencing and holding each take half a loop.
    tuning::PlantModel truth() const {
        tuning::PlantModel plant =
            tuning::twoMassPlant(kTorqueNmPerA, motorKgM2, loadKgM2, antiResonanceHz, damping);
        plant.modes.resize(antiResonanceHz > 0 ? 1 : 0);
        plant.currentLagS = currentLagS;
        plant.delayS = static_cast<double>(delayLoops + 1) * loopS();
        plant.gainScale = gainScale;
        return plant;
    }
};

class BenchRun {
public:
    BenchRun(const BenchMachine& machine, const tuning::LoopGains& gains)
        : machine_(machine),
          gains_(gains),
          random_(machine.seed),
          onBus_(machine.busCycles),
          inLoop_(machine.delayLoops) {}

    /// One cycle of the bus.
    void step(double excitationA, double wantedRadS) {
        onBus_.push_back(excitationA);
        const double disturbanceA = machine_.disturbanceA * normal_(random_);
        const double loopS = machine_.loopS();
        for (int loop = 0; loop < machine_.loopsPerCycle; ++loop) {
            const double error =
                wantedRadS + gains_.positionGainPerS * (wantedRad_ - encoderRad()) - seenRadS;
            wantedRad_ += wantedRadS * loopS;
            integral_ += gains_.integralTimeS > 0 ? error * loopS / gains_.integralTimeS : 0;
            commandA =
                std::clamp(machine_.gainScale * gains_.speedAPerRadS * (error + integral_) + onBus_.front(),
                           -machine_.currentLimitA, machine_.currentLimitA);
            inLoop_.push_back(commandA);
            const double beforeRad = encoderRad();
            const int parts = std::max(2, 10 / machine_.loopsPerCycle);
            for (int part = 0; part < parts; ++part) {
                move(inLoop_.front(), disturbanceA, loopS / parts);
            }
            inLoop_.pop_front();
            seenRadS = (encoderRad() - beforeRad) / loopS;
        }
        onBus_.pop_front();
    }

    double encoderRad() const {
        const double countRad = std::ldexp(tuning::kRadPerCycle, -machine_.encoderBits);
        return std::round(motorRad_ / countRad) * countRad;
    }

    double commandA = 0;
    double currentA = 0;
    double seenRadS = 0;

private:
    void move(double wantedA, double disturbanceA, double stepS) {
        const double gainedA = (wantedA - currentA) * -std::expm1(-stepS / machine_.currentLagS);
        const double meanA = wantedA - gainedA * machine_.currentLagS / stepS;
        currentA += gainedA;
        motorRad_ += motorRadS_ * stepS / 2;
        twistRad_ += (motorRadS_ - loadRadS_) * stepS / 2;
        const double radS = tuning::kRadPerCycle * machine_.antiResonanceHz;
        const double gap = machine_.backlashRad / 2;
        const double pressedRad = twistRad_ - std::clamp(twistRad_, -gap, gap);
        const double springNm =
            pressedRad == 0 ? 0
                            : machine_.loadKgM2 * radS *
                                  (radS * pressedRad + 2 * machine_.damping * (motorRadS_ - loadRadS_));
        const double motorKgM2 = machine_.motorKgM2 + (radS > 0 ? 0 : machine_.loadKgM2);
        motorRadS_ +=
            (BenchMachine::kTorqueNmPerA * (meanA + disturbanceA) - springNm - machine_.loadTorqueNm) *
            stepS / motorKgM2;
        const double gripRadS = machine_.frictionNm * stepS / motorKgM2;
        motorRadS_ -= std::clamp(motorRadS_, -gripRadS, gripRadS);
        loadRadS_ += springNm * stepS / machine_.loadKgM2;
        motorRad_ += motorRadS_ * stepS / 2;
        twistRad_ += (motorRadS_ - loadRadS_) * stepS / 2;
    }

    BenchMachine machine_;
    tuning::LoopGains gains_;
    std::mt19937 random_;
    std::normal_distribution<double> normal_;
    std::deque<double> onBus_;
    std::deque<double> inLoop_;
    double wantedRad_ = 0;
    double integral_ = 0;
    double motorRad_ = 0;
    double motorRadS_ = 0;
    double loadRadS_ = 0;
    double twistRad_ = 0;
};

struct BenchTest {
    tuning::LoopGains gains{.speedAPerRadS = 0.2, .integralTimeS = 0.1};
    double amplitudeA = 1;
    std::size_t periods = 10;
    double travelRadS = 0;  ///< if set, half of the periods go each way
    /// The measured current and the position, as a bus has them; else the command and the drive's speed.
    bool isOverBus = false;
};

inline const std::vector<double>& benchMultisine() {
    static const std::vector<double> samples = tuning::makeMultisine({})->samples;
    return samples;
}

inline std::vector<tuning::ExcitedRecord> recordsOf(const BenchMachine& machine, const BenchTest& test) {
    BenchRun run(machine, test.gains);
    std::vector<tuning::ExcitedRecord> records(test.travelRadS > 0 ? 2 : 1);
    double wantedRadS = test.travelRadS;
    for (tuning::ExcitedRecord& record : records) {
        for (std::size_t period = 0; period < test.periods / records.size(); ++period) {
            for (const double sample : benchMultisine()) {
                record.excitationA.push_back(test.amplitudeA * sample);
                record.motion.push_back(test.isOverBus ? run.encoderRad() : run.seenRadS);
                const double measuredA = run.currentA;
                run.step(test.amplitudeA * sample, wantedRadS);
                record.currentA.push_back(test.isOverBus ? measuredA : run.commandA);
            }
        }
        wantedRadS = -wantedRadS;
    }
    return records;
}

inline tuning::Outcome<tuning::FrequencyResponse> responseOf(const BenchMachine& machine,
                                                             const BenchTest& test) {
    return tuning::frequencyResponse(
        recordsOf(machine, test),
        {.sampleS = BenchMachine::kBusS,
         .period = benchMultisine().size(),
         .motion = test.isOverBus ? tuning::Motion::Position : tuning::Motion::Speed});
}

inline tuning::Outcome<tuning::Identification> identified(const BenchMachine& machine,
                                                          const BenchTest& test) {
    return responseOf(machine, test).and_then([&](const tuning::FrequencyResponse& response) {
        return test.isOverBus ? tuning::identifyDrive(response, test.gains, BenchMachine::kTorqueNmPerA)
                              : tuning::identifyPlant(response, BenchMachine::kTorqueNmPerA);
    });
}

}  // namespace servodesk::test
