#pragma once

#include "motion_core/camming/sequencer.h"

namespace servodesk::camming {

/// Where a table takes over from another while the slave moves: checker.h gives it.
struct Handover {
    int row = 0;  ///< the first of its lap; 0 if it has no lap
    double ratio = 0;
};

/// Follows a master through a table, forwards and backwards. It neither allocates nor throws. It keeps no
/// pointer to the table, so rows may be written between two calls. Lengths are in Um and speeds in Um/s.
class Cursor {
public:
    enum class State : std::uint8_t {
        Idle,
        Waiting,  ///< at a 160
        Running,
        Ended,  ///< at a 136
        Failed,
    };

    /// A table that waits for a safe boundary: the end of a lap, by 138 or by a 137 that leads back. If the
    /// slave rests there, it starts at its row 1; else at its handover, if the ratio is the same.
    struct Successor {
        const Table& table;
        Handover handover;
    };

    /// STARTCAM, with the counters as they stand. It runs up to the first motion row or 160, so it may end
    /// or fail at once.
    void start(const Table& table, const Scales& scales, const Dynamics& dynamics = {},
               Position counters = {}, double masterSpeed = 0);
    /// One cycle. `master` is the master's whole travel since start(), which no count update changes. The
    /// speed serves only the faults of rows that are reached. With a sample time, a row that one call would
    /// pass whole is error 4, so that a call's work is bounded.
    void follow(const Table& table, double master, double masterSpeed = 0,
                const Successor* successor = nullptr);
    /// follow() with no speed, which gives up and returns false after `mostRows`.
    bool seek(const Table& table, double master, long mostRows);
    void stop() { finish(State::Idle); }
    /// For the rows that are reached from now on.
    void setDynamics(const Dynamics& dynamics) { sequencer_.setDynamics(dynamics); }

    State state() const { return state_; }
    /// st_camex
    bool isActive() const { return state_ == State::Waiting || state_ == State::Running; }
    /// By the last start() or follow(). An error comes last, and leaves the slave at the row's start. The
    /// device itself raises error 5 and warnings 3, 4, 8, 11 and 12.
    std::span<const Fault> raised() const { return faults_.all(); }
    /// The last follow() went over to the successor: pass that table from now on.
    bool hasSwapped() const { return hasSwapped_; }

    /// The slave's whole travel since start(), and its derivatives. They are 0 while the slave holds.
    const Point& point() const { return point_; }
    /// positm, and the slave's set point as posit counts it: after count updates, and not rounded.
    Position counters() const;
    /// All that count updates, 138 and gearing have taken off the counters since start().
    Position shift() const;
    /// How far the running row has got.
    Position inRow() const { return inRow_; }
    /// Since start() or the end of the last lap.
    Position inLap() const;
    /// How often a 138, or a 137 that leads back, has been taken.
    long laps() const { return laps_; }

    /// rowex and codeMex.
    int row() const { return row_; }
    std::int32_t codeM() const { return codeM_; }
    /// The next motion row, whose values have been copied already; 0 if there is none.
    int latchedRow() const { return sequencer_.latchedRow(); }
    /// The running row's Qs and Qsa may be written.
    bool isGearing() const { return state_ == State::Running && isGearing_; }
    /// What the device shows in a row's codeQma: a 190's jumps, an arc's length, or else the cell itself.
    std::int32_t shownQma(const Table& table, int number) const;

private:
    /// What one call works with.
    struct Call {
        const Table* table = nullptr;
        double master = 0;
        double masterSpeed = 0;
        const Successor* successor = nullptr;
    };

    bool move(Call& call, long mostRows);
    bool hasPassedStart(double x);
    void settle(double x, bool isHolding);
    void beginRow(int number);
    void fail(Error error);
    void leaveForwards(Call& call);
    bool leaveBackwards(double x);
    void runToMotion(Call& call);
    void closeLap(Call& call);
    void revisit(int number);
    void takeGearRatio(const Table& table);
    void endGearPass(Call& call);
    void finish(State state);
    Ledger& ledger() { return sequencer_.progress().ledger; }
    const Ledger& ledger() const { return sequencer_.progress().ledger; }

    State state_ = State::Idle;
    bool isGearing_ = false;
    bool hasSwapped_ = false;
    bool isBelowStart_ = false;
    int row_ = 0;
    std::int32_t codeM_ = 0;
    Point point_;
    Position inRow_;
    Law law_;
    FaultList faults_;
    Sequencer sequencer_;
    Position countersAtStart_;
    Position lapStart_;
    long laps_ = 0;
    Position gearCounters_;  ///< at the start of each pass
    double gearPasses_ = 0;
    /// The motion rows that have run one after the other, which a reversing master retraces.
    int firstRow_ = 0;
    int lastRow_ = 0;
    std::array<Visit, kRowCount + 1> visits_{};
};

}  // namespace servodesk::camming
