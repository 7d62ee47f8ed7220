// An axis's acceleration, as the second difference of its set-points, is the true one averaged over two
// cycles with a triangular weight. A corner is an impulse in it. Spread over half the time to the corners on
// either side, but over half a cycle at most, the impulses are a trapezoid sum of that weight, which exceeds
// its integral by a quarter at most. That gives the shares below.
#include "motion_core/cnc/look_ahead.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace servodesk::core {
namespace {

/// Shares of an axis's acceleration. Within two cycles of a corner, that and the bend together get this much,
constexpr double kTurnShare = 0.55;
/// of which a corner beside an arc gets this much.
constexpr double kArcCornerShare = 0.3;
/// For the roughness of lines that count as one, as from rounded coordinates.
constexpr double kRoughShare = 0.1;
/// What is left there for turning and ramping together.
constexpr double kNearCornerShare = 1 - kTurnShare / 4 - kRoughShare;
/// Elsewhere a bend may have this much, since the ramp is at right angles to it.
constexpr double kBendShare = 0.9;
/// Coordinates with three decimals need far more for their roughness. Within two cycles of such coarse lines
/// the difference is added to each corner's load, which leaves little for the corner itself and for a bend.
constexpr double kCoarseShare = 0.65;
constexpr double kCoarseCornerShare = 0.13;
constexpr double kLeastBendShare = 0.03;
static_assert(kCoarseShare - kRoughShare + kCoarseCornerShare + kLeastBendShare < kNearCornerShare);
/// A shorter coarse span, in cycles at its feed, is on a curve whose corners would need more than that.
constexpr double kLeastCoarseCycles = 10;
constexpr std::uint32_t kMostCoarseLines = 256;
constexpr std::uint32_t kLinesToJudgeBy = 6;
/// The rest is for rounding.
constexpr double kUsableAcc = 0.998;
constexpr double kUsableSpeed = 1 - 1e-9;

constexpr std::size_t kMostStepsInACycle = 128;
constexpr std::uint32_t kMostLinesInASpan = 32;
constexpr std::size_t kMostSlowDownsHeeded = 32;
constexpr double kShortestMoveMm = 1e-12;
constexpr double kEpsilon = std::numeric_limits<double>::epsilon();

double largestProduct(const PathAxes& values, const PathAxes& factors, std::size_t axes) {
    double largest = 0;
    for (std::size_t axis = 0; axis < axes; ++axis) {
        largest = std::max(largest, std::abs(values[axis]) * factors[axis]);
    }
    return largest;
}

}  // namespace

void LookAhead::begin(const Path& path, const PathAxes& start, const PathLimits& limits) {
    path_ = &path;
    start_ = start;
    largestAcc_ = 0;
    for (std::size_t axis = 0; axis < path.axisCount; ++axis) {
        const double acc = limits.acc[axis] * kUsableAcc;
        perSpeed_[axis] = 1 / (limits.speed[axis] * kUsableSpeed);
        perAcc_[axis] = 1 / acc;
        roughness_[axis] = kRoughShare * acc * cycleS_ * cycleS_ / 4;
        largestAcc_ += acc;
    }
    nextStep_ = 0;
    signalStep_ = PathPiece::kNoSignal;
    pending_.reset();
    allowedS_ = allowanceLeftS_ = 0;
    nextCoarseTry_ = smoothFrom_ = 0;
    last_ = {};
    takenPotential_ = 0;
    taken_ = 0;
    pieces_.keepFirst(0);
    bounds_.keepFirst(0);
    slowDowns_.keepFirst(0);
}

void LookAhead::plan(double speed) {
    // Enough to go on for this cycle and then brake, twice over.
    const double horizon = 4 * std::pow(speed + largestAcc_ * cycleS_, 2);
    for (std::size_t read = 0; read < kMostStepsInACycle && nextStep_ <= path_->steps.size() &&
                               pieces_.size() + 4 <= kMostPieces &&
                               (pieces_.empty() || last_.potential - takenPotential_ < horizon);) {
        read += planNext();
    }
}

std::size_t LookAhead::planNext() {
    const std::uint32_t index = nextStep_++;
    const PathStep* step = index < path_->steps.size() ? &path_->steps[index] : nullptr;
    if (step != nullptr && step->kind == PathStep::Kind::MFunction &&
        step->value >= PathStep::kFirstContinuousM) {
        signalStep_ = index;
        return 1;
    }
    if (step == nullptr || !step->isMove()) {
        cutPending(nextCorner(nullptr));
        add({index, index, std::exchange(signalStep_, PathPiece::kNoSignal), 0, 0, 0, 0, 0, 0}, 0);
        return 1;
    }
    const Shape shape = path_->shapeOf(index, start_);
    if (shape.length < kShortestMoveMm) {
        return 1;
    }
    Span span{.firstStep = index,
              .lastStep = index,
              .signalStep = std::exchange(signalStep_, PathPiece::kNoSignal),
              .length = shape.length};
    shape.isArc ? readArc(span, shape) : readLines(span, shape);
    span.feed = step->kind == PathStep::Kind::Rapid ? span.topSpeed : step->value;
    const std::size_t tried = step->kind == PathStep::Kind::Line ? tryCoarseLines(span) : 0;
    span.topSpeed = std::min(span.topSpeed, kLargestOverride * span.feed);
    nextStep_ = span.lastStep + 1;

    const Corner corner = nextCorner(&span);
    if (corner.allowsCoarse || corner.speed < span.feed) {
        smoothFrom_ = nextStep_ + kMostCoarseLines;
    }
    cutPending(corner);
    pending_ = span;
    pendingEntry_ = corner;
    return std::max<std::size_t>(nextStep_ - index, tried / 2);
}

void LookAhead::readArc(Span& span, const Shape& shape) const {
    span.in = shape.directionAt(0);
    span.out = shape.directionAt(1);
    const double turning = std::abs(shape.sweep) / shape.length;
    const double widening = std::abs(shape.endRadius - shape.radius) / shape.length;
    const auto [inner, outer] = std::minmax(shape.radius, shape.endRadius);
    const auto [u, v] = shape.plane;
    PathAxes steepest = span.in;
    steepest[u] = steepest[v] = std::hypot(widening, outer * turning);
    span.acc = 1 / largestProduct(steepest, perAcc_, path_->axisCount);
    span.bend = turning * (outer * turning + 2 * widening) * std::max(perAcc_[u], perAcc_[v]);
    // On a spiral, the bend is not quite at right angles to the ramp.
    span.share = 1 / std::sqrt(1 + widening / std::hypot(widening, inner * turning));
    span.topSpeed = std::min(1 / largestProduct(steepest, perSpeed_, path_->axisCount),
                             std::sqrt(kBendShare * span.share / span.bend));
}

/// Takes in further lines for as long as one chord passes near all their ends.
void LookAhead::readLines(Span& span, Shape shape) const {
    const std::size_t axes = path_->axisCount;
    const PathStep& first = path_->steps[span.firstStep];
    const PathAxes from = shape.from;
    span.in = shape.directionAt(0);
    double slowness = largestProduct(span.in, perSpeed_, axes);
    // The slopes that the chord may have.
    PathAxes lowest;
    PathAxes highest;
    lowest.fill(-2);
    highest.fill(2);
    for (std::uint32_t next = span.firstStep + 1;
         next < path_->steps.size() && next - span.firstStep < kMostLinesInASpan &&
         path_->steps[next].kind == first.kind && path_->steps[next].value == first.value;
         ++next) {
        shape = path_->shapeOf(next, start_);
        const double perMm = 1 / span.length;
        const double perLongerMm = 1 / (span.length + shape.length);
        PathAxes slope{};
        bool fits = shape.length >= kShortestMoveMm;
        for (std::size_t axis = 0; axis < axes; ++axis) {
            lowest[axis] = std::max(lowest[axis], span.in[axis] - roughness_[axis] * perMm);
            highest[axis] = std::min(highest[axis], span.in[axis] + roughness_[axis] * perMm);
            slope[axis] = (shape.to[axis] - from[axis]) * perLongerMm;
            fits = fits && slope[axis] >= lowest[axis] && slope[axis] <= highest[axis];
        }
        // A chord much shorter than its lines, as of a tiny zigzag, has no direction to speak of.
        if (!fits || largestProduct(slope, perAcc_, axes) < largestProduct(span.in, perAcc_, axes) / 2) {
            break;
        }
        span.in = slope;
        span.lastStep = next;
        span.length += shape.length;
        span.share = 1 - kRoughShare;
        slowness = std::max(slowness, largestProduct(shape.directionAt(0), perSpeed_, axes));
    }
    span.out = span.in;
    span.acc = 1 / largestProduct(span.in, perAcc_, axes);
    span.topSpeed = 1 / slowness;
}

std::size_t LookAhead::tryCoarseLines(Span& span) {
    const std::size_t axes = path_->axisCount;
    const std::uint32_t first = span.firstStep;
    const double leastLength = kLeastCoarseCycles * span.feed * cycleS_;
    if (first < nextCoarseTry_ || span.length >= leastLength ||
        span.lastStep - first + 1 == kMostLinesInASpan) {
        return 0;
    }
    const auto isOfTheRun = [&](std::size_t index) {
        return index < path_->steps.size() && path_->steps[index].kind == PathStep::Kind::Line &&
               path_->steps[index].value == span.feed;
    };
    const bool goesOn = pending_ && pending_->isCoarse;
    const bool seemsSmooth = first >= smoothFrom_;
    const PathAxes from = path_->pointBefore(first, start_);
    Span coarse = span;
    double bestMargin = 0;
    double length = 0;
    double slowness = 0;
    double worstLoad = 0;  // of the corners, if each were to count at the full feed
    PathAxes direction{};
    PathAxes lowest;
    PathAxes highest;
    lowest.fill(-2);
    highest.fill(2);
    std::uint32_t next = first;
    for (bool isOpen = true;
         isOpen && isOfTheRun(next) && next - first < kMostCoarseLines && length < 2.5 * leastLength;
         ++next) {
        const Shape shape = path_->shapeOf(next, start_);
        if (shape.length < kShortestMoveMm) {
            break;
        }
        const PathAxes before = std::exchange(direction, shape.directionAt(0));
        length += shape.length;
        slowness = std::max(slowness, largestProduct(direction, perSpeed_, axes));
        const double perMm = 1 / length;
        const double cornerRate = next == first ? 0 : span.feed / std::min(cycleS_, shape.length / span.feed);
        // The end that lies best in the middle of the scatter is also the best start for the next span.
        double margin = 1e300;
        PathAxes slope{};
        for (std::size_t axis = 0; axis < axes; ++axis) {
            slope[axis] = (shape.to[axis] - from[axis]) * perMm;
            margin = std::min(margin, std::min(slope[axis] - lowest[axis], highest[axis] - slope[axis]) *
                                          length * perAcc_[axis]);
            const double leeway = roughness_[axis] * (kCoarseShare / kRoughShare) * perMm;
            lowest[axis] = std::max(lowest[axis], slope[axis] - leeway);
            highest[axis] = std::min(highest[axis], slope[axis] + leeway);
            isOpen = isOpen && lowest[axis] <= highest[axis];
            worstLoad =
                std::max(worstLoad, std::abs(direction[axis] - before[axis]) * perAcc_[axis] * cornerRate);
        }
        // Smooth lines are not worth the whole search.
        if (next == span.lastStep + kLinesToJudgeBy && worstLoad < kTurnShare / 2 && seemsSmooth) {
            nextCoarseTry_ = next + 4 * kLinesToJudgeBy;
            return next - first;
        }
        const bool endsTheRun = next > first && !isOfTheRun(next + 1) && (goesOn || length >= leastLength);
        if (((length >= leastLength && margin > bestMargin) || (endsTheRun && margin > 0)) &&
            largestProduct(slope, perSpeed_, axes) > slowness / 2) {
            bestMargin = margin;
            coarse.lastStep = next;
            coarse.length = length;
            coarse.topSpeed = 1 / slowness;
            coarse.in = coarse.out = slope;
        }
    }
    if (bestMargin == 0) {
        nextCoarseTry_ = first + (next - first) / 2;
    } else if (worstLoad < (goesOn ? kRoughShare : 0.8 * kTurnShare)) {
        nextCoarseTry_ = next;
    } else {
        offerCoarseLines(span, coarse);
    }
    return next - first;
}

void LookAhead::offerCoarseLines(Span& span, const Span& coarse) {
    const double pendingS = pending_ ? pending_->length / pending_->topSpeed : 0;
    if (pending_ && !pending_->isCoarse && allowedS_ + pendingS < 2 * cycleS_) {
        // What has just been planned did not allow for them, so they can begin only two cycles from here.
        allowanceLeftS_ = 2 * cycleS_ + pendingS;
        return;
    }
    span = coarse;
    span.isCoarse = true;
    span.share = 1 - kCoarseShare;
    span.acc = 1 / largestProduct(span.in, perAcc_, path_->axisCount);
}

/// After the pending span. Without one on either side, the path rests there.
LookAhead::Corner LookAhead::nextCorner(const Span* after) {
    const double pendingS = pending_ ? pending_->length / pending_->topSpeed : 0;
    allowanceLeftS_ = pending_ && pending_->isCoarse ? 2 * cycleS_ : allowanceLeftS_ - pendingS;
    const bool allows = allowanceLeftS_ > 0 || (after != nullptr && after->isCoarse);
    Corner corner;
    if (pending_ && after != nullptr) {
        const bool isAtArc = pending_->bend > 0 || after->bend > 0;
        const double share = isAtArc ? kArcCornerShare : kTurnShare;
        corner = cornerBetween(*pending_, *after, allows ? kCoarseCornerShare : share);
    }
    // It counts from the first corner that allows.
    allowedS_ = allows && pending_ && pendingEntry_.allowsCoarse ? allowedS_ + pendingS : 0;
    corner.allowsCoarse = allows;
    corner.load += allows ? kCoarseShare - kRoughShare : 0;
    return corner;
}

LookAhead::Corner LookAhead::cornerBetween(const Span& before, const Span& after, double share) const {
    double kink = 0;
    for (std::size_t axis = 0; axis < path_->axisCount; ++axis) {
        kink = std::max(kink, std::abs(after.in[axis] - before.out[axis]) * perAcc_[axis]);
    }
    const double topSpeed = std::min(before.topSpeed, after.topSpeed);
    if (kink < 1e-100) {
        return {topSpeed, 0};
    }
    const auto spreadS = [&](double speed) {
        return (std::min(cycleS_, before.length / speed) + std::min(cycleS_, after.length / speed)) / 2;
    };
    // Solves speed = rate · spreadS(speed), with none, one or both spans shorter than a cycle.
    const double rate = share / kink;
    const double alone = rate * cycleS_;
    const double steady = std::min(
        {alone, alone / 4 + std::sqrt(alone * alone / 16 + rate * std::min(before.length, after.length) / 2),
         std::sqrt(rate * (before.length + after.length) / 2)});
    // The spans may be passed faster than the corner itself.
    const double gain = std::max(before.acc, after.acc) * cycleS_ / 2;
    const double speed = std::min(topSpeed, steady * spreadS(steady + gain) / spreadS(steady));
    return {speed, speed * kink / spreadS(speed + gain)};
}

PathPiece LookAhead::pieceNearCorner(const Span& span, double load, double topSpeed) const {
    topSpeed = std::min(topSpeed, span.topSpeed);
    if (span.bend > 0) {
        topSpeed = std::min(topSpeed, std::sqrt(std::max(kTurnShare - load, kLeastBendShare) / span.bend));
    }
    const double acc = span.acc * (kNearCornerShare - load - span.bend * topSpeed * topSpeed);
    return {span.firstStep,
            span.lastStep,
            PathPiece::kNoSignal,
            0,
            2 * cycleS_ * topSpeed,
            topSpeed,
            span.feed,
            acc,
            0};
}

/// A long span gets a piece of two cycles at each end, so that its middle owes nothing to the corners.
void LookAhead::cutPending(const Corner& exit) {
    if (!pending_) {
        return;
    }
    const Span& span = *pending_;
    const Corner& entry = pendingEntry_;
    const double gain = 2 * span.acc * cycleS_;
    PathPiece head = pieceNearCorner(span, entry.load, entry.speed + gain);
    PathPiece tail = pieceNearCorner(span, exit.load, exit.speed + gain);
    const bool isLong = head.length + tail.length < 0.99 * span.length;
    if (!isLong) {
        head = pieceNearCorner(span, std::max(entry.load, exit.load), span.topSpeed);
        head.length = span.length;
    }
    head.signalStep = span.signalStep;
    add(head, entry.speed);
    if (isLong) {
        const double bending = span.bend * span.topSpeed * span.topSpeed;
        PathPiece middle = tail;
        middle.offset = head.length;
        middle.length = span.length - head.length - tail.length;
        middle.topSpeed = span.topSpeed;
        middle.acc = span.acc * std::sqrt(span.share * span.share - bending * bending);
        tail.offset = span.length - tail.length;
        add(middle, middle.topSpeed);
        add(tail, tail.topSpeed);
    }
    pending_.reset();
}

void LookAhead::add(PathPiece piece, double entrySpeed) {
    // Sums are rounded down, so that braking is never counted on that is not there.
    const double before = last_.potential;
    const auto raised = [before](double amount) {
        return std::max(before, (before + amount) * (1 - 2 * kEpsilon));
    };
    const double entry = std::min({entrySpeed, piece.topSpeed, last_.topSpeed});
    const Bound bound{taken_ + pieces_.size(), raised(entry * entry), piece.feed};
    std::size_t lower = 0;
    for (std::size_t upper = bounds_.size(); lower < upper;) {
        // Most new bounds are the highest.
        const std::size_t probe = upper == bounds_.size() ? upper - 1 : (lower + upper) / 2;
        if (bounds_[probe].potential < bound.potential) {
            lower = probe + 1;
        } else {
            upper = probe;
        }
    }
    bounds_.keepFirst(lower);
    bounds_.push(bound);
    if (piece.feed < last_.feed) {
        slowDowns_.push({bound.piece, before, piece.feed});
    }
    piece.potential = raised(2 * piece.acc * piece.length);
    pieces_.push(piece);
    last_ = piece;
}

std::optional<PathPiece> LookAhead::take() {
    if (pieces_.empty()) {
        return std::nullopt;
    }
    const PathPiece piece = pieces_[0];
    pieces_.pop();
    for (auto* queue : {&bounds_, &slowDowns_}) {
        if (!queue->empty() && (*queue)[0].piece == taken_) {
            queue->pop();
        }
    }
    ++taken_;
    takenPotential_ = piece.potential;
    return piece;
}

double LookAhead::exitSquare(double feedOverride) const {
    // What is not planned yet may be a stop.
    double square = (bounds_.empty() ? last_.potential : std::min(last_.potential, bounds_[0].potential)) -
                    takenPotential_;
    for (std::size_t index = 0; index < std::min(slowDowns_.size(), kMostSlowDownsHeeded); ++index) {
        const double braking = slowDowns_[index].potential - takenPotential_;
        if (braking >= square) {
            break;
        }
        square = std::min(square, braking + std::pow(slowDowns_[index].feed * feedOverride, 2));
    }
    return square;
}

}  // namespace servodesk::core
