// Random programs, judged by the set-points alone against geometry that the test works out for itself.
#include <cmath>
#include <numbers>

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include "tests/app/cnc/path_rig.h"
#include "tests/support/fixed_number.h"

namespace servodesk::test {
namespace {

constexpr double kPi = std::numbers::pi;
constexpr std::size_t kAxes = 4;
using Point = std::array<double, kAxes>;

int pick(int low, int high) {
    return *rc::gen::resize(100, rc::gen::inRange(low, high + 1));
}
double between(double low, double high) {
    return low + (high - low) * pick(0, 100'000) / 100'000;
}
double spread(double low, double high) {
    return std::exp(between(std::log(low), std::log(high)));
}

/// A line, or with a sweep an arc in the plane of `u` and `v`.
struct TrueMove {
    Point at(double share) const {
        Point point;
        for (std::size_t axis = 0; axis < kAxes; ++axis) {
            point[axis] = from[axis] + share * (to[axis] - from[axis]);
        }
        if (sweep != 0) {
            point[u] = from[u] + radius * (std::cos(angle + share * sweep) - std::cos(angle));
            point[v] = from[v] + radius * (std::sin(angle + share * sweep) - std::sin(angle));
        }
        return point;
    }

    /// The largest miss of any axis, in increments, at the nearest place.
    double missOf(const Point& point, const Point& ratios) const {
        std::vector<double> shares{0, 1};
        if (sweep != 0) {
            const double direction = std::atan2(point[v] - from[v] + radius * std::sin(angle),
                                                point[u] - from[u] + radius * std::cos(angle));
            for (int turns = -2; turns <= 2; ++turns) {
                shares.push_back((direction + 2 * kPi * turns - angle) / sweep);
            }
        } else {
            double along = 0;
            double square = 1e-300;
            for (std::size_t axis = 0; axis < kAxes; ++axis) {
                along += (point[axis] - from[axis]) * (to[axis] - from[axis]);
                square += std::pow(to[axis] - from[axis], 2);
            }
            shares.push_back(along / square);
        }
        double least = INFINITY;
        for (const double share : shares) {
            const Point near = at(std::clamp(share, 0.0, 1.0));
            double miss = 0;
            for (std::size_t axis = 0; axis < kAxes; ++axis) {
                miss = std::max(miss, std::abs((near[axis] - point[axis]) * ratios[axis]));
            }
            least = std::min(least, miss);
        }
        return least;
    }

    Point from{};
    Point to{};
    int line = 0;
    std::size_t u = 0;
    std::size_t v = 1;
    double radius = 0;
    double angle = 0;
    double sweep = 0;
};

class RandomProgram {
public:
    RandomProgram() {
        for (int count = pick(1, 8); count > 0; --count) {
            isRelative_ = pick(0, 1) == 1;
            write((isRelative_ ? "G91 F" : "G90 F") + fixedNumber(spread(1200, 60000), 0));
            switch (pick(0, 6)) {
                case 0: addLine("G0", spread(0.001, 20)); break;
                case 1: addLine("G1", spread(0.0001, 20)); break;
                case 2:
                case 3: addArc(); break;
                case 4: write(pick(0, 1) == 0 ? "G4 X0.003" : "M1001"); break;
                default: addShortLines();
            }
        }
    }

    std::string text;
    std::vector<TrueMove> moves;
    Point end{};

private:
    void write(const std::string& line) {
        text += line + "\n";
        ++lines_;
    }

    void add(std::string words, TrueMove move) {
        for (std::size_t axis = 0; axis < kAxes; ++axis) {
            words += std::string(" ") + "XYZC"[axis] +
                     fixedNumber(move.to[axis] - (isRelative_ ? end[axis] : 0), 12);
        }
        write(words);
        move.line = lines_;
        moves.push_back(move);
        end = move.to;
    }

    void addLine(const std::string& code, double size) {
        TrueMove move{end, end};
        for (double& coordinate : move.to) {
            coordinate += pick(0, 2) == 0 ? 0 : between(-size, size);
        }
        add(code, move);
    }

    void addArc() {
        const auto plane = static_cast<std::size_t>(pick(0, 2));
        TrueMove move{end, end};
        move.u = std::array<std::size_t, 3>{0, 2, 1}[plane];
        move.v = std::array<std::size_t, 3>{1, 0, 2}[plane];
        move.radius = spread(0.01, 8);
        move.angle = between(-kPi, kPi);
        const bool isCircle = pick(0, 4) == 0;
        move.sweep = (isCircle ? 2 * kPi : between(0.02, 6.2)) * (pick(0, 1) == 0 ? 1 : -1);
        move.to[3 - move.u - move.v] += pick(0, 1) == 0 ? 0 : between(-5, 5);
        move.to = move.at(1);
        std::string words = "G" + std::to_string(17 + plane) + (move.sweep > 0 ? " G3 " : " G2 ");
        // Near a half turn, R magnifies the rounding of the end.
        if (!isCircle && std::abs(std::abs(move.sweep) - kPi) > 0.01 && pick(0, 1) == 0) {
            words += "R" + fixedNumber(std::abs(move.sweep) > kPi ? -move.radius : move.radius, 12);
        } else {
            words += "IJK"[move.u] + fixedNumber(-move.radius * std::cos(move.angle), 12) + " " +
                     "IJK"[move.v] + fixedNumber(-move.radius * std::sin(move.angle), 12);
        }
        add(words, move);
    }

    /// A curve as a CAM system writes it: uneven, and rounded.
    void addShortLines() {
        const double length = spread(0.002, 0.5);
        const double turn = spread(1e-6, 1);
        const double grid = std::pow(10, -pick(3, 5));
        const bool isEven = pick(0, 1) == 0;
        double heading = between(-kPi, kPi);
        for (int count = pick(2, 150); count > 0; --count) {
            TrueMove move{end, end};
            const double size = isEven ? length : length * spread(0.02, 2);
            heading += turn;
            move.to[0] = std::round((end[0] + size * std::cos(heading)) / grid) * grid;
            move.to[1] = std::round((end[1] + size * std::sin(heading)) / grid) * grid;
            add("G1", move);
        }
    }

    bool isRelative_ = false;
    int lines_ = 0;
};

/// With the limits in the interpolator's registers or in the guard, and with overrides, stops and resumes.
void followsItsPathWithinTheLimits() {
    const RandomProgram program;
    RC_LOG() << program.text;
    PathRig rig(kAxes, {.cycleUs = std::array{250, 1000, 1000, 4000}[static_cast<std::size_t>(pick(0, 3))]});
    Point ratios;
    Point speeds;
    Point accs;
    for (std::size_t axis = 0; axis < kAxes; ++axis) {
        rig.block().ratio[axis] = ratios[axis] = spread(100, 1e6) * (pick(0, 3) == 0 ? -1 : 1);
        speeds[axis] = spread(30, 500);
        accs[axis] = spread(300, 5000);
        if (const double revPerMm = std::abs(ratios[axis]) / kIncPerRev; pick(0, 1) == 0) {
            rig.setLimits(
                axis, {.speedRpm = 60 * speeds[axis] * revPerMm, .accelerationRevS2 = accs[axis] * revPerMm});
        } else {
            rig.block().speedLimit[axis] = speeds[axis];
            rig.block().accLimit[axis] = accs[axis];
        }
    }
    const int meddlingCycles = pick(0, 1) == 0 ? 1'000'000'000 : pick(3, 200);
    const auto run = rig.start(program.text);
    std::size_t move = 0;
    Point point{};
    for (int cycle = 1; !run->hasEnded(); ++cycle) {
        RC_ASSERT(cycle < 2'000'000);
        if (const int turn = cycle / meddlingCycles; cycle % meddlingCycles == 0) {
            rig.block().relSpeed = std::array{2.0, 0.3, 1.0, 1.7, 0.05}[static_cast<std::size_t>(turn % 5)];
            rig.block().command =
                turn % 7 == 3 ? core::InterpolatorBlock::StopOnPath : core::InterpolatorBlock::Resume;
        }
        rig.step();
        for (std::size_t axis = 0; axis < kAxes; ++axis) {
            point[axis] = rig.mm(axis);
        }
        // Line tells which move it is on, so none can be skipped or taken out of turn.
        while (move + 1 < program.moves.size() &&
               program.moves[move + 1].line <= static_cast<int>(rig.block().line)) {
            ++move;
        }
        const double miss = program.moves.empty() ? 0 : program.moves[move].missOf(point, ratios);
        RC_ASSERT(miss < 1);
    }
    rig.step(2);
    RC_ASSERT(rig.block().status == core::InterpolatorBlock::AtEnd);
    RC_ASSERT(rig.takeIncidents().empty());
    for (std::size_t axis = 0; axis < kAxes; ++axis) {
        const CoreRig::Peaks peaks = rig.takePeaks(axis);
        RC_ASSERT(std::abs((point[axis] - program.end[axis]) * ratios[axis]) < 0.01);
        RC_ASSERT(peaks.speed / std::abs(ratios[axis]) <= speeds[axis]);
        RC_ASSERT(peaks.acceleration / std::abs(ratios[axis]) <= accs[axis]);
    }
}

/// Repeatable, unless RC_PARAMS asks for more.
void expectProperty(void (*property)()) {
    rc::detail::TestParams parameters = rc::detail::configuration().testParams;
    if (std::getenv("RC_PARAMS") == nullptr) {
        parameters.seed = 1;
        parameters.maxSuccess = 100;
    }
    parameters.disableShrinking = true;
    rc::detail::TestListenerAdapter silent;
    const rc::detail::TestResult result =
        rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters, silent);
    const auto failure = result.is<rc::detail::FailureResult>() ? result.get<rc::detail::FailureResult>()
                                                                : rc::detail::FailureResult{};
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>())
        << "after " << failure.numSuccess << " programs: " << failure.description;
}

TEST(PathProperty, LinesAndArcsStayWithinAnIncrementAndWithinTheLimits) {
    expectProperty(followsItsPathWithinTheLimits);
}

/// The window ends exactly where the path does, as found by walking along it.
void isRefusedIfAndOnlyIfItLeavesTheTravel() {
    const RandomProgram program;
    RC_LOG() << program.text;
    const auto axis = static_cast<std::size_t>(pick(0, 2));
    double low = 0;
    double high = 0;
    for (const TrueMove& move : program.moves) {
        const int samples = move.sweep != 0 ? 2000 : 1;
        for (int sample = 0; sample <= samples; ++sample) {
            low = std::min(low, move.at(static_cast<double>(sample) / samples)[axis]);
            high = std::max(high, move.at(static_cast<double>(sample) / samples)[axis]);
        }
    }
    const bool isTooShort = high > 0.001 && pick(0, 1) == 0;
    constexpr double kRevPerMm = 1000 / kIncPerRev;
    PathRig rig;
    rig.setLimits(axis, {.travelMinRev = (low - 1e-4) * kRevPerMm,
                         .travelMaxRev = (high + (isTooShort ? -1e-4 : 1e-4)) * kRevPerMm,
                         .stopRampRevS2 = spread(500, 10000) * kRevPerMm});
    const auto run = rig.start(program.text);
    RC_ASSERT(rig.stepUntil([&] { return run->hasEnded(); }, 2'000'000) > 0);
    RC_LOG() << motion::describe(run->failure());
    RC_ASSERT(run->failure().problem == (isTooShort ? core::Problem::PathLeavesTravel : core::Problem::None));
    RC_ASSERT(!isTooShort || rig.takePeaks(axis).speed == 0);
}

TEST(PathProperty, ATravelIsUsedToItsEndAndNeverLeft) {
    expectProperty(isRefusedIfAndOnlyIfItLeavesTheTravel);
}

}  // namespace
}  // namespace servodesk::test
