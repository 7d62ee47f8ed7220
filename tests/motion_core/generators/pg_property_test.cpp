// 100,000 seeded moves, each interrupted at random, judged by the differences of APos alone.
#include <numbers>
#include <random>

#include <gtest/gtest.h>

#include "motion_core/generators/pg.h"
#include "motion_core/servo/settings.h"

namespace servodesk::core {
namespace {

constexpr int kSeeds = 10;
constexpr int kMovesPerSeed = 10'000;

/// The reference's peak over mean.
double peakOfType(const PgRegisters& pg) {
    const double jerk = pg.jerkLimitation / 100.0;
    constexpr double harmonic = std::numbers::pi / 2;
    return std::array{harmonic, harmonic, harmonic, 1.0, 1 / (1 - jerk + jerk / harmonic), 2.0}.at(pg.type);
}

class RandomMove {
public:
    explicit RandomMove(std::mt19937_64& random)
        : random_(random),
          cycleS_(kCycleTimesUs[random() % kCycleTimesUs.size()] / 1e6),
          generator_(cycleS_, 3) {
        pg_.aPos = position_ = between(-1, 1) * spread(1, 1e9);
        scale_ = spread(1e-2, 1e5) / cycleS_;
    }

    testing::AssertionResult run() {
        startMove();
        for (std::uint64_t left = random_() % 4; left > 0 && failure_.empty(); --left) {
            for (double cycles = spread(1, 400); cycles >= 1; --cycles) {
                step();
            }
            interrupt();
        }
        if (pg_.mode == 0) {
            step();
            startMove();
        }
        for (int cycles = 0; failure_.empty() && (cycles == 0 || pg_.rdy == 0); ++cycles) {
            step();
            require(cycles < 2'000'000, "it arrives");
        }
        require(pg_.aPos == pg_.dPos && pg_.aSpeed == 0, "it arrives exactly");
        step();
        require(pg_.aPos == pg_.dPos, "it stays");
        return failure_.empty() ? testing::AssertionSuccess() : testing::AssertionFailure() << failure_;
    }

private:
    // Not the library's distributions, which differ between its makers.
    double between(double low, double high) {
        return low + (high - low) * static_cast<double>(random_() >> 11U) / 0x1p53;
    }
    double spread(double low, double high) { return low * std::pow(high / low, between(0, 1)); }

    void chooseRamps() {
        pg_.type = static_cast<std::uint32_t>(random_() % 6);
        pg_.jerkLimitation = static_cast<std::uint32_t>(random_() % 101);
        pg_.acc = scale_ / (cycleS_ * spread(0.3, 200));
        pg_.dec = scale_ / (cycleS_ * spread(0.3, 200));
    }

    void startMove() {
        chooseRamps();
        pg_.posSpeed = scale_ * spread(0.2, 2);
        pg_.dPos = pg_.aPos + (random_() % 2 == 0 ? 1 : -1) * scale_ * cycleS_ * spread(1e-3, 400);
        order(1, pg_.posSpeed, std::max(pg_.acc, pg_.dec));
    }

    void interrupt() {
        switch (random_() % 4) {
            case 0: startMove(); break;
            case 1: order(1, pg_.posSpeed, std::max(pg_.acc, pg_.dec)); break;  // the same target again
            default:
                if (random_() % 2 == 0) {
                    chooseRamps();
                }
                pg_.speed = random_() % 2 == 0 ? 0 : scale_ * between(-2, 2);
                order(0, std::abs(pg_.speed), pg_.acc);
        }
    }

    void order(std::uint32_t mode, double topSpeed, double rate) {
        pg_.mode = mode;
        pg_.rdy = 0;
        generator_.restart();
        topSpeed_ = topSpeed;
        peak_ = rate * peakOfType(pg_);
    }

    void step() {
        const double shownBefore = pg_.aSpeed;
        require(!generator_.step(pg_), "there is no complaint");
        const double speed = (pg_.aPos - std::exchange(position_, pg_.aPos)) / cycleS_;
        const double rounding =
            32 * 0x1p-52 * (std::abs(position_) + 1e4 * scale_ * cycleS_) / cycleS_ + 1e-8 * scale_;
        // A speed above a new limit may only fall.
        const double top = std::max(topSpeed_, std::abs(shownBefore)) + rounding;
        require(std::abs(pg_.aSpeed) <= top && std::abs(speed) <= top, "the speed is within its limit");
        require(std::abs(pg_.aSpeed - shownBefore) <= peak_ * cycleS_ + rounding, "ASpeed is continuous");
        require(std::abs(speed - pg_.aSpeed) <= peak_ * cycleS_ / 2 + rounding,
                "ASpeed is the slope of APos");
        // This difference spans two cycles, which may have had different orders.
        require(std::abs(speed - std::exchange(speed_, speed)) <=
                    (peak_ + std::exchange(lastPeak_, peak_)) / 2 * cycleS_ + rounding,
                "the acceleration is within the type's peak");
    }

    void require(bool holds, const char* property) {
        if (!holds && failure_.empty()) {
            failure_ = std::string("not so: ") + property + ", with type " + std::to_string(pg_.type);
        }
    }

    std::mt19937_64& random_;
    double cycleS_;
    Pg generator_;
    PgRegisters pg_{};
    double scale_ = 1;  ///< of the speeds
    double topSpeed_ = 0;
    double peak_ = 0;
    double lastPeak_ = 0;
    double position_ = 0;
    double speed_ = 0;
    std::string failure_;
};

class PgProperties : public testing::TestWithParam<int> {};

TEST_P(PgProperties, HoldForRandomMovesWithRandomInterruptions) {
    std::mt19937_64 random(static_cast<std::uint64_t>(GetParam()));
    for (int move = 0; move < kMovesPerSeed; ++move) {
        ASSERT_TRUE(RandomMove(random).run()) << "move " << move;
    }
}

INSTANTIATE_TEST_SUITE_P(Seed, PgProperties, testing::Range(0, kSeeds));

}  // namespace
}  // namespace servodesk::core
