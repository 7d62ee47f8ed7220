#include "motion_core/camming/checker.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "motion_core/camming/loop_skipper.h"

namespace servodesk::camming {
namespace {

class Walk {
public:
    Walk(const Table& table, const Scales& scales, const Dynamics& dynamics, double masterSpeed)
        : table_(table),
          masterSpeed_(std::abs(masterSpeed)),
          skipper_(table, sequencer_.progress(), check_.legs) {
        sequencer_.start(scales, dynamics, {});
        check_.sectors.reserve(kRowCount);
    }

    Check run() && {
        while (check_.ending == Ending::Unknown && check_.legs.size() < kMostLegs &&
               check_.sectors.size() < kMostSectors) {
            step();
        }
        check_.lastRow = sequencer_.row();
        return std::move(check_);
    }

private:
    /// Where a motion row began, in case it turns out to begin the lap.
    struct Entry {
        std::size_t leg = 0;
        Ledger ledger;
    };

    Ledger& ledger() { return sequencer_.progress().ledger; }

    void step() {
        using Event = Sequencer::Event;
        skipper_.arrive(lastSector_);
        noteOverflow(sequencer_.progress().flow.next);
        FaultList raised;
        const Event event = sequencer_.step(table_, masterSpeed_, raised);
        for (const Fault fault : raised.all()) {
            note(fault);
        }
        const int row = sequencer_.row();
        check_.reached.set(static_cast<std::size_t>(row));
        switch (event) {
            case Event::Motion: takeMotion(); break;
            case Event::Wait: wait(); break;
            case Event::Passed: takeSlaveStep(); break;
            case Event::ClosedLap:
                check_.lap.closingRow = row;
                check_.lap.handover = {sequencer_.progress().flow.next, sequencer_.progress().flow.ratio};
                break;
            case Event::End:
                noteJoint({});
                check_.ending = Ending::Ends;
                break;
            case Event::Error: check_.ending = Ending::Fails; break;
        }
        noteOverflow(row);
    }

    void note(Fault fault) {
        auto& noted = notedWarnings_[static_cast<std::size_t>(fault.row)];
        if (fault.isError) {
            check_.faults.push_back(fault);
        } else if (!noted[static_cast<std::size_t>(fault.code)]) {
            noted.set(static_cast<std::size_t>(fault.code));
            check_.faults.push_back(fault);
        }
    }

    void noteOverflow(int row) {
        const double most = rangeOf(0, Column::Qs).highest;
        const Position counters = ledger().counters();
        if (check_.masterOverflowRow == 0 && std::abs(counters.master) > most) {
            check_.masterOverflowRow = row;
        }
        if (check_.slaveOverflowRow == 0 && std::abs(counters.slave) > most) {
            check_.slaveOverflowRow = row;
        }
    }

    void wait() {
        const double toGo = ledger().master.counter.distanceTo(sequencer_.visit().row.qm);
        if (toGo < 0) {
            note(Fault::of(Warning::StartPassed, sequencer_.row()));
        }
        ledger().master.move(toGo);
    }

    void takeSlaveStep() {
        const Row& row = sequencer_.visit().row;
        if (findCode(row.code)->kind == Kind::StepSlave && row.qs != 0) {
            const Position step{0, static_cast<double>(row.qs)};
            check_.legs.push_back({.row = sequencer_.row(),
                                   .start = ledger().travel() - step,
                                   .travel = step,
                                   .lowestSlave = std::min(0.0, step.slave),
                                   .highestSlave = std::max(0.0, step.slave)});
        }
    }

    void takeMotion() {
        const int index = sectorIndex();
        const Sector& sector = check_.sectors[static_cast<std::size_t>(index)];
        noteJoint(sector.first);
        lastSector_ = index;
        const auto [entry, isNew] =
            entries_.try_emplace({index, skipper_.fingerprint()}, Entry{check_.legs.size(), ledger()});
        if (!isNew) {
            closeLap(entry->second);
            return;
        }
        const Position travel{sector.law.length, sector.law.travel};
        check_.legs.push_back({.row = sector.row,
                               .sector = index,
                               .start = ledger().travel(),
                               .travel = travel,
                               .lowestSlave = sector.extremes.lowestSlave,
                               .highestSlave = sector.extremes.highestSlave,
                               .effort = sector.extremes.effort});
        ledger().move(travel);
        if (isGearing(sector.visit.row)) {
            check_.lap = {.firstLeg = entry->second.leg, .travel = travel};
            check_.ending = Ending::Gears;
        }
    }

    void closeLap(const Entry& first) {
        const auto gainOf = [](const Account& before, const Account& after) {
            return before.timesSet == after.timesSet ? before.counter.distanceTo(after.counter.value()) : 0;
        };
        Lap& lap = check_.lap;
        lap.firstLeg = first.leg;
        for (const Leg& leg : std::span(check_.legs).subspan(first.leg)) {
            lap.travel = lap.travel + leg.travel;
        }
        lap.counterGain = {gainOf(first.ledger.master, ledger().master),
                           gainOf(first.ledger.slave, ledger().slave)};
        check_.ending = Ending::Repeats;
    }

    int sectorIndex() {
        const Visit& visit = sequencer_.visit();
        const Law& law = sequencer_.law();
        // Given the row, the ratio that its first piece starts from tells its laws apart.
        const auto [found, isNew] = sectorIndexes_.try_emplace(
            {sequencer_.row(), std::round(law.slots[0].from / kZeroRatio), visit.in.half > 0},
            static_cast<int>(check_.sectors.size()));
        if (isNew) {
            check_.sectors.push_back(
                {sequencer_.row(), visit, law, extremesOf(law), law.at(0), law.at(law.length)});
            examine(check_.sectors.back());
        }
        return found->second;
    }

    void examine(const Sector& sector) {
        const double mostSpeed = sequencer_.dynamics().mostSpeed;
        if (exceeds(sector.extremes.highestRatio * masterSpeed_, mostSpeed)) {
            note(Fault::of(Warning::SaturatedForwards, sector.row));
        }
        if (exceeds(-sector.extremes.lowestRatio * masterSpeed_, mostSpeed)) {
            note(Fault::of(Warning::SaturatedBackwards, sector.row));
        }
        const std::span<const Piece> pieces = sector.law.pieces();
        for (std::size_t index = 1; index < pieces.size() && !check_.hasAccelerationSteps; ++index) {
            noteAccelerations(pieces[index - 1].at(pieces[index].begin),
                              pieces[index].at(pieces[index].begin));
        }
    }

    void noteAccelerations(const Point& before, const Point& after) {
        // A change of kZeroRatio over the longest row.
        constexpr double kZeroD2 = kZeroRatio / 1e6;
        const double rounding = kZeroD2 + 1e-9 * std::abs(after.d2);
        check_.hasAccelerationSteps =
            check_.hasAccelerationSteps || std::abs(after.d2 - before.d2) > rounding;
    }

    void noteJoint(const Point& after) {
        const Sector* last =
            lastSector_ < 0 ? nullptr : &check_.sectors[static_cast<std::size_t>(lastSector_)];
        const Point before = last != nullptr ? last->last : Point{};
        noteAccelerations(before, after);
        // Sectors whose ratios differ by less than kZeroRatio are taken as one, so allow for that twice.
        if (std::abs(after.ratio - before.ratio) < 4 * kZeroRatio * std::max(1.0, std::abs(after.ratio))) {
            return;
        }
        const RatioStep step{sequencer_.row(), last != nullptr ? last->row : 0, before.ratio, after.ratio};
        const auto known = std::ranges::find(check_.ratioSteps, step.row, &RatioStep::row);
        if (known == check_.ratioSteps.end()) {
            check_.ratioSteps.push_back(step);
        } else if (std::abs(step.to - step.from) > std::abs(known->to - known->from)) {
            *known = step;
        }
    }

    const Table& table_;
    double masterSpeed_;
    Check check_;
    Sequencer sequencer_;
    LoopSkipper skipper_;
    int lastSector_ = -1;
    std::map<std::tuple<int, double, bool>, int> sectorIndexes_;
    std::map<std::pair<int, std::uint64_t>, Entry> entries_;
    std::array<std::bitset<16>, kRowCount + 1> notedWarnings_{};
};

}  // namespace

Check check(const Table& table, const Scales& scales, const Dynamics& dynamics, double masterSpeed) {
    return Walk(table, scales, dynamics, masterSpeed).run();
}

}  // namespace servodesk::camming
