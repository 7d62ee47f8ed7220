#pragma once

#include "motion_core/camming/faults.h"
#include "motion_core/camming/law.h"
#include "motion_core/camming/ledger.h"

namespace servodesk::camming {

/// Takes a table's rows in running order, one at a time, and raises their faults. The cursor and the checker
/// both walk with it, which is why they agree.
class Sequencer {
public:
    /// Our reading: the manual gives 7 and 3 in one place, and 9 and 4 in another.
    static constexpr int kMostInstantRows = 7;
    static constexpr int kMostCountUpdates = 3;

    enum class Event : std::uint8_t {
        Passed,     ///< a row without master travel
        ClosedLap,  ///< the same, and it was a 138 or a 137 that leads back
        Motion,     ///< law() is ready. The caller moves the ledger when it leaves the row.
        Wait,       ///< 160
        End,
        Error,
    };

    /// What the rows so far hand on, besides positions and the counts of 190 rows.
    struct Flow {
        int next = 1;
        double ratio = 0;
        Blend blend;
        int softeningRow = 0;  ///< the last motion row, if it asked for a softening that is still open
        int instantRows = 0;
        int countUpdates = 0;
        bool hasJumped = false;  ///< since the last motion row
        bool hasBegun = false;   ///< too late for a 160
    };

    struct Progress {
        Flow flow;
        Ledger ledger;
        std::array<std::int32_t, kRowCount + 1> jumpsMade{};  ///< by row number
    };

    void start(const Scales& scales, const Dynamics& dynamics, Position counters);
    /// Goes on at `row` of another table, with the positions and the ratio that it has.
    void restartAt(int row);
    /// `masterSpeed` is in Um/s.
    Event step(const Table& table, double masterSpeed, FaultList& faults);
    /// Copies the next motion row, so that a write to it counts from the visit after the coming one.
    void latchNextMotion(const Table& table);
    int latchedRow() const { return latchedNumber_; }

    /// Of the last step.
    int row() const { return number_; }
    const Visit& visit() const { return visit_; }
    const Law& law() const { return law_; }

    Progress& progress() { return progress_; }
    const Progress& progress() const { return progress_; }
    const Scales& scales() const { return scales_; }
    const Dynamics& dynamics() const { return dynamics_; }
    void setDynamics(const Dynamics& dynamics) { dynamics_ = dynamics; }

private:
    Event fail(Error error, FaultList& faults) const;
    Event enterMotion(const Table& table, const CodeInfo& info, double masterSpeed, FaultList& faults);
    void soften(const Table& table, const CodeInfo& info, double sampleTravel, FaultList& faults);
    void warnOfRamps(double masterSpeed, FaultList& faults) const;
    Event pass(const CodeInfo& info, FaultList& faults);
    void updateCounter(Account& account, Meaning meaning, double value) const;

    Scales scales_;
    Dynamics dynamics_;
    Progress progress_;
    int number_ = 0;
    Visit visit_;
    Law law_;
    int latchedNumber_ = 0;
    Row latched_;
};

}  // namespace servodesk::camming
