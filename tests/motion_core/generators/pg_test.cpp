#include "motion_core/generators/pg.h"

#include <numbers>

#include <gtest/gtest.h>

namespace servodesk::core {
namespace {

using std::numbers::pi;

/// The manual's example: ramps of 0.5 s and 0.25 s.
struct PgBench {
    explicit PgBench(std::uint32_t type, std::uint32_t brakingCode = 3) : generator(0.001, brakingCode) {
        pg = {.acc = 100000, .dec = 200000, .posSpeed = 50000, .type = type};
    }
    void step(int cycles = 1) {
        for (int cycle = 0; cycle < cycles; ++cycle) {
            complaint = firstOf({complaint, generator.step(pg)});
            farthest = std::max(farthest, pg.aPos);
            fastest = std::max(fastest, pg.aSpeed);
        }
    }
    void start(double target) {
        pg.dPos = target;
        pg.mode = 1;
    }
    int finish() {
        int cycles = 0;
        do {
            step();
        } while (++cycles < 1'000'000 && generator.isMoving());
        return cycles;
    }

    Pg generator;
    PgRegisters pg{};
    Complaint complaint;
    double farthest = 0;
    double fastest = 0;
};

/// The reference's table: v/V at phase u, and the distance over V·T.
struct RampLaw {
    std::uint32_t type;
    double (*up)(double);
    double (*down)(double);
    double upShare;
    double downShare;
};

const std::array<RampLaw, 5> kRampLaws{{
    {0, [](double u) { return std::sin(pi * u / 2); }, [](double u) { return 1 - std::sin(pi * u / 2); },
     2 / pi, 1 - 2 / pi},
    {1, [](double u) { return std::sin(pi * u / 2); }, [](double u) { return std::cos(pi * u / 2); }, 2 / pi,
     2 / pi},
    {2, [](double u) { return (1 - std::cos(pi * u)) / 2; },
     [](double u) { return (1 + std::cos(pi * u)) / 2; }, 0.5, 0.5},
    {3, [](double u) { return u; }, [](double u) { return 1 - u; }, 0.5, 0.5},
    {5, [](double u) { return u - std::sin(2 * pi * u) / (2 * pi); },
     [](double u) { return 1 - u + std::sin(2 * pi * u) / (2 * pi); }, 0.5, 0.5},
}};

TEST(Pg, EachTypeFollowsItsLawAndArrivesExactly) {
    for (const RampLaw& law : kRampLaws) {
        SCOPED_TRACE(law.type);
        PgBench bench(law.type);
        bench.start(35000);
        const double cruiseS = (35000 - 25000 * law.upShare - 12500 * law.downShare) / 50000;
        const double endS = 0.75 + cruiseS;
        for (int cycle = 1; cycle * 0.001 < endS - 1e-9; ++cycle) {
            bench.step();
            const double braked = (cycle * 0.001 - 0.5 - cruiseS) / 0.25;
            const double share = cycle <= 500 ? law.up(cycle / 500.0) : (braked > 0 ? law.down(braked) : 1);
            ASSERT_NEAR(bench.pg.aSpeed, 50000 * share, 1e-6) << cycle;
            ASSERT_EQ(bench.pg.mode, braked > -1e-9 ? 3 : 1) << cycle;
            ASSERT_EQ(bench.pg.rdy, 0);
            if (cycle == 500) {
                EXPECT_NEAR(bench.pg.aPos, 25000 * law.upShare, 1e-8);
            }
        }
        bench.step();
        EXPECT_EQ(bench.pg.aPos, 35000);
        EXPECT_EQ(bench.pg.aSpeed, 0);
        EXPECT_EQ(bench.pg.rdy, 1);
        EXPECT_EQ(bench.pg.mode, 0);
    }
}

TEST(Pg, AShortMoveKeepsItsShapeAtALowerSpeed) {
    for (const RampLaw& law : kRampLaws) {
        PgBench bench(law.type);
        bench.start(1000);
        const double top = std::sqrt(1000 / (law.upShare / 100000 + law.downShare / 200000));
        EXPECT_EQ(bench.finish(), std::ceil((top / 100000 + top / 200000) / 0.001)) << law.type;
        EXPECT_NEAR(bench.fastest, top, 200000 * 0.001) << law.type;
        EXPECT_LE(bench.fastest, top * (1 + 1e-12));
        EXPECT_EQ(bench.farthest, 1000);
    }
}

TEST(Pg, TheJerkLimitGoesFromLinearToHarmonic) {
    for (const auto& [percent, likeType] : {std::pair(0U, 3U), std::pair(100U, 2U)}) {
        PgBench limited(4);
        PgBench plain(likeType);
        limited.pg.jerkLimitation = percent;
        limited.start(35000);
        plain.start(35000);
        for (int cycle = 0; cycle < 1100; ++cycle) {
            limited.step();
            plain.step();
            ASSERT_NEAR(limited.pg.aPos, plain.pg.aPos, 1e-8);
        }
    }
    PgBench half(4);
    half.pg.jerkLimitation = 50;
    half.start(35000);
    half.step(250);
    const double before = half.pg.aSpeed;
    half.step();
    EXPECT_NEAR(before, 25000, 1e-8);
    EXPECT_NEAR((half.pg.aSpeed - before) / 0.001, 100000 / (1 - 0.5 + 1 / pi), 1e-4);
}

TEST(Pg, SpeedControlUsesAccBothWaysAndReverses) {
    for (const RampLaw& law : kRampLaws) {
        PgBench bench(law.type);
        bench.pg.speed = 20000;
        bench.step(199);
        EXPECT_LT(bench.pg.aSpeed, 20000);
        bench.step();
        EXPECT_EQ(bench.pg.aSpeed, 20000);
        bench.pg.speed = -20000;
        bench.step(200);
        EXPECT_NEAR(bench.pg.aSpeed, 0, 1e-6);
        EXPECT_NEAR(bench.pg.aPos, 4000 * (law.upShare + law.downShare), 1e-8);
        bench.step(200);
        EXPECT_EQ(bench.pg.aSpeed, -20000);
        bench.pg.speed = 0;
        EXPECT_EQ(bench.finish(), 200);
        EXPECT_NEAR(bench.pg.aPos, 0, 1e-8);
        EXPECT_EQ(bench.pg.rdy, 0);
    }
}

TEST(Pg, ASpeedThatIsRenewedEveryCycleIsStillReached) {
    PgBench bench(2);
    for (int cycle = 0; cycle < 600; ++cycle) {
        bench.pg.speed = 50000 + cycle % 2;
        bench.step();
    }
    EXPECT_NEAR(bench.pg.aSpeed, 50000, 2);
}

TEST(Pg, AMoveKeepsTheParametersThatItBeganWith) {
    PgBench bench(3);
    bench.start(35000);
    bench.step(100);
    bench.pg.dPos = -5;
    bench.pg.acc = bench.pg.dec = bench.pg.posSpeed = 0;
    bench.pg.speed = 777;
    EXPECT_EQ(bench.finish(), 975);
    bench.step(10);
    EXPECT_EQ(bench.pg.aPos, 35000);
    EXPECT_EQ(bench.pg.speed, 0);
    EXPECT_FALSE(bench.complaint);
}

TEST(Pg, ATargetThatIsTooNearIsPassedAndComeBackTo) {
    PgBench bench(3);
    bench.start(1e6);
    bench.step(500);
    bench.pg.dPos = 12600;
    bench.generator.restart();
    bench.finish();
    EXPECT_NEAR(bench.farthest, 12500 + 50000.0 * 50000 / (2 * 200000), 1e-6);
    EXPECT_EQ(bench.pg.aPos, 12600);
}

TEST(Pg, ATargetRenewedDuringTheBrakingIsNotPassed) {
    for (const RampLaw& law : kRampLaws) {
        for (int into = 1; into < 250; into += 31) {
            PgBench bench(law.type);
            bench.start(35000);
            while (bench.pg.mode != 3) {
                bench.step();
            }
            bench.step(into);
            bench.start(35000);
            bench.finish();
            EXPECT_NEAR(bench.farthest, 35000, 1e-8) << law.type << " " << into;
            EXPECT_EQ(bench.pg.aPos, 35000);
        }
    }
}

TEST(Pg, AMoveToWhereItIsIsReadyAtOnce) {
    PgBench bench(2);
    bench.start(0);
    bench.step();
    EXPECT_EQ(bench.pg.rdy, 1);
    EXPECT_EQ(bench.pg.mode, 0);
}

TEST(Pg, VersionFiveShowsBrakingAsTwo) {
    PgBench bench(3, 2);
    bench.start(35000);
    bench.step(900);
    EXPECT_EQ(bench.pg.mode, 2);
    bench.finish();
    EXPECT_EQ(bench.pg.aPos, 35000);
}

TEST(Pg, ABadRegisterIsNamedAndTheMotionEndsOnTheLastGoodRamp) {
    struct Case {
        void (*spoil)(PgRegisters&);
        Problem problem;
        std::size_t offset;
    };
    const std::array<Case, 10> cases{{
        {[](PgRegisters& pg) { pg.acc = 0; }, Problem::NotPositive, 1296},
        {[](PgRegisters& pg) { pg.acc = -1; }, Problem::NotPositive, 1296},
        {[](PgRegisters& pg) { pg.acc = NAN; }, Problem::NotANumber, 1296},
        {[](PgRegisters& pg) { pg.mode = 1, pg.dec = 0; }, Problem::NotPositive, 1304},
        {[](PgRegisters& pg) { pg.aPos = NAN; }, Problem::NotANumber, 1312},
        {[](PgRegisters& pg) { pg.mode = 1, pg.dPos = INFINITY; }, Problem::NotANumber, 1320},
        {[](PgRegisters& pg) { pg.mode = 1, pg.posSpeed = -5; }, Problem::NotPositive, 1336},
        {[](PgRegisters& pg) { pg.speed = NAN; }, Problem::NotANumber, 1344},
        {[](PgRegisters& pg) { pg.mode = 7; }, Problem::UnknownCode, 1432},
        {[](PgRegisters& pg) { pg.type = 6; }, Problem::UnknownCode, 1440},
    }};
    for (const Case& each : cases) {
        SCOPED_TRACE(each.offset);
        PgBench bench(3);
        bench.pg.speed = 20000;
        bench.step(200);
        each.spoil(bench.pg);
        EXPECT_EQ(bench.finish(), 200);
        EXPECT_EQ(bench.complaint.problem, each.problem);
        EXPECT_EQ(bench.complaint.offset, each.offset);
        EXPECT_NEAR(bench.pg.aPos, 4000, 1e-8);

        // Mending the register starts nothing.
        bench.pg.acc = 100000;
        bench.pg.type = 3;
        bench.step(10);
        EXPECT_EQ(bench.pg.aSpeed, 0);
        EXPECT_EQ(bench.pg.rdy, 0);
    }
}

}  // namespace
}  // namespace servodesk::core
