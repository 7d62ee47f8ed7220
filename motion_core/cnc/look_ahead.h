#pragma once

#include <optional>

#include "motion_core/cnc/fixed_queue.h"
#include "motion_core/cnc/path.h"

namespace servodesk::core {

/// Of each axis, in mm/s and mm/s².
struct PathLimits {
    PathAxes speed;
    PathAxes acc;
};

/// A stretch of the path with one top speed and one ramp, or an event at which the path rests.
struct PathPiece {
    static constexpr std::uint32_t kNoSignal = ~std::uint32_t{0};

    bool isEvent() const { return topSpeed == 0; }

    /// The steps of the span that it is part of. For the program's end, one past the last.
    std::uint32_t firstStep;
    std::uint32_t lastStep;
    std::uint32_t signalStep;  ///< a continuous M function that comes just before it
    double offset;             ///< within the span
    double length;
    double topSpeed;
    double feed;
    double acc;
    /// The sum of 2 · acc · length up to its end. Braking takes the difference off the speed's square.
    double potential;
};

/// Cuts a path into pieces ahead of the motion, a bounded number in each cycle, and knows how fast each may
/// be left. The limits hold for the set-points' differences from cycle to cycle, which the guard measures.
class LookAhead {
public:
    static constexpr std::size_t kMostPieces = 8192;
    static constexpr double kLargestOverride = 2;

    explicit LookAhead(double cycleS) : cycleS_(cycleS) {}

    void begin(const Path& path, const PathAxes& start, const PathLimits& limits);
    /// Once a cycle: plans on until braking from `speed` is provided for.
    void plan(double speed);
    std::optional<PathPiece> take();
    /// The square of the speed at which the piece that was last taken may end.
    double exitSquare(double feedOverride) const;

private:
    /// An arc, or lines that lie so near their chord that they count as one.
    struct Span {
        std::uint32_t firstStep = 0;
        std::uint32_t lastStep = 0;
        std::uint32_t signalStep = PathPiece::kNoSignal;
        double length = 0;
        double feed = 0;
        double topSpeed = 0;
        double acc = 0;         ///< along the path, if nothing else needs any
        double bend = 0;        ///< times the speed's square, the share of the acceleration that an arc needs
        double share = 1;       ///< of the acceleration that is to be had far from corners
        bool isCoarse = false;  ///< its lines lie so far from the chord that its neighbours must allow for it
        PathAxes in{};
        PathAxes out{};
    };
    struct Corner {
        double speed = 0;
        double load = 0;  ///< the share of the acceleration that it needs at that speed
        bool allowsCoarse = false;
    };
    /// What must hold where a piece begins.
    struct Bound {
        std::uint64_t piece;
        double potential;
        double feed;
    };

    /// Gives the number of steps that it has read.
    std::size_t planNext();
    void readArc(Span& span, const Shape& shape) const;
    void readLines(Span& span, Shape shape) const;
    /// Replaces `span` if that holds the feed better. Gives the number of steps that it has read.
    std::size_t tryCoarseLines(Span& span);
    void offerCoarseLines(Span& span, const Span& coarse);
    Corner nextCorner(const Span* after);
    Corner cornerBetween(const Span& before, const Span& after, double share) const;
    void cutPending(const Corner& exit);
    PathPiece pieceNearCorner(const Span& span, double load, double topSpeed) const;
    void add(PathPiece piece, double entrySpeed);

    double cycleS_;
    const Path* path_ = nullptr;
    PathAxes start_{};
    PathAxes perSpeed_{};
    PathAxes perAcc_{};
    PathAxes roughness_{};  ///< how far lines may lie from their span's chord
    double largestAcc_ = 0;

    std::uint32_t nextStep_ = 0;
    std::uint32_t signalStep_ = PathPiece::kNoSignal;
    /// It waits for the span after it, which decides its last corner.
    std::optional<Span> pending_;
    Corner pendingEntry_;
    /// The least time for which the path has allowed for coarse lines so far, and must still do so.
    double allowedS_ = 0;
    double allowanceLeftS_ = 0;
    std::uint32_t nextCoarseTry_ = 0;
    std::uint32_t smoothFrom_ = 0;  ///< well past the last corner that cost feed
    PathPiece last_{};
    double takenPotential_ = 0;
    std::uint64_t taken_ = 0;

    FixedQueue<PathPiece, kMostPieces> pieces_;
    /// Each with its entry speed's square added to its potential, and rising, so the first one decides.
    FixedQueue<Bound, kMostPieces> bounds_;
    /// Where the feed falls. These depend on the override, and no limit depends on them.
    FixedQueue<Bound, kMostPieces> slowDowns_;
};

}  // namespace servodesk::core
