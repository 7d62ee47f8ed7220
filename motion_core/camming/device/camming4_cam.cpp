// How a CAMMING4 device follows its table.
#include "motion_core/camming/device/camming4.h"
#include "motion_core/camming/device/start_check.h"

namespace servodesk::camming {

/// A servo is a machine, so it never starts towards an error. The simulated axis runs until it comes to one.
Refusal Camming4::checkTable() {
    if (!hasServoSlave() || isTableChecked_) {
        return Refusal::None;
    }
    if (const Fault error = foreseenError(block_.table, derived_.scales)) {
        raise(error);
        return Refusal::Error;
    }
    isTableChecked_ = !firstCellOutOfRange(block_.table);
    return isTableChecked_ ? Refusal::None : Refusal::BadValue;
}

void Camming4::startCam() {
    const Scales& scales = derived_.scales;
    camOrigin_ = {master_.count(), setPoint_};
    camZero_ = {master_.countOf(0), slave_.countOf(0)};
    camShift_ = {};
    ratioBefore_ = 0;
    startedTarget_.reset();
    block_.states.camex = 1;
    findShownCells();
    cursor_.start(
        block_.table, scales, derived_.dynamics,
        {master_.value() * scales.masterUmPerCount, slave_.valueAt(setPoint_) * scales.slaveUmPerCount},
        masterSpeed_);
    Own& own = block_.own;
    own.masterTravel = own.swapMaster = own.swapSlave = 0;
    own.swaps = 0;
    takeCursor();
    showCells();
}

void Camming4::stopCam() {
    // The step of a 180 in the last sample is no speed to brake from.
    const double countsPerRatio = slaveCounts(block_.own.masterSpeed);
    const auto [lowest, highest] =
        std::minmax({ratioBefore_ * countsPerRatio, block_.own.ratio * countsPerRatio});
    const double speed = std::clamp(setSpeed_, lowest, highest);
    leaveCam();
    positioner_.place(setPoint_, speed, derived_.sampleS);
    positioner_.runAt(0, derived_.rates);
}

bool Camming4::beginEscort() {
    // A cam that waits at a 160 must not begin now.
    if (!isFollowingCam() || cursor_.state() != Cursor::State::Running ||
        master().kind != MasterKind::WritePosition) {
        return false;
    }
    escort_ = {block_.table, master_, slaveGain_};
    return true;
}

std::optional<double> Camming4::escort(double masterPosition) {
    if (!escort_ || !cursor_.isActive()) {
        return std::nullopt;
    }
    const double before = cursor_.point().slave;
    escort_->master.follow(masterPosition);
    cursor_.follow(escort_->table,
                   (escort_->master.count() - camOrigin_.master) * derived_.scales.masterUmPerCount);
    if (cursor_.state() == Cursor::State::Failed) {
        return std::nullopt;
    }
    return slaveCounts(cursor_.point().slave - before) / escort_->slaveGain;
}

void Camming4::followCam() {
    if (masterObstacle_ != Refusal::None) {
        enterEmergency(masterObstacle_ == Refusal::MasterLost ? EmergencyCause::MasterLost
                                                              : EmergencyCause::MasterCircle);
        return;
    }
    Own& own = block_.own;
    ratioBefore_ = own.ratio;
    const int rowBefore = cursor_.row();
    const double inRowBefore = cursor_.inRow().master;
    const Cursor::Successor next{block_.next, {block_.nextHandoverRow, block_.nextHandoverRatio}};
    own.masterTravel = (master_.count() - camOrigin_.master) * derived_.scales.masterUmPerCount;
    cursor_.follow(block_.table, own.masterTravel, masterSpeed_, own.isSwapPending != 0 ? &next : nullptr);
    if (cursor_.hasSwapped()) {
        takeNextTable();
        ++own.swaps;
        own.swapMaster = own.masterTravel - cursor_.inLap().master;
        own.swapSlave = cursor_.point().slave - cursor_.inLap().slave;
    }
    // A row may be followed by itself.
    if (cursor_.row() != rowBefore || cursor_.inRow().master < inRowBefore) {
        showCells();
    }
    takeCursor();
}

void Camming4::takeCursor() {
    Own& own = block_.own;
    own.slaveTravel = cursor_.point().slave;
    own.ratio = cursor_.point().ratio;
    const Position inLap = cursor_.inLap();
    own.lapMaster = inLap.master;
    own.lapSlave = inLap.slave;
    own.laps = static_cast<std::int32_t>(cursor_.laps());
    block_.variables.rowex = cursor_.row();
    block_.variables.codeMex = cursor_.codeM();
    setPoint_ = camOrigin_.slave + slaveCounts(own.slaveTravel);
    if (const Position shift = cursor_.shift(); shift != camShift_) {
        // From the whole shift, since a sum of each lap's would drift.
        master_.load(camZero_.master + masterCounts(shift.master), 0);
        slave_.load(camZero_.slave + slaveCounts(shift.slave), 0);
        camShift_ = shift;
        showCounters();
    }
    for (const Fault fault : cursor_.raised()) {
        raise(fault);
    }
    if (!cursor_.isActive()) {
        leaveCam();
    }
}

void Camming4::leaveCam() {
    if (std::exchange(block_.states.camex, 0) == 0) {
        return;
    }
    block_.states.sync = 0;
    block_.own.ratio = 0;
    // An output that follows it may work a knife.
    block_.variables.codeMex = 0;
    if (block_.own.isSwapPending != 0) {
        takeNextTable();
    }
}

void Camming4::takeNextTable() {
    block_.table = block_.next;
    isTableChecked_ = false;
    block_.own.isSwapPending = 0;
    findShownCells();
}

void Camming4::findShownCells() {
    shownRowCount_ = 0;
    for (int row = 1, used = block_.table.usedRows(); row <= used; ++row) {
        if (isWrittenByDevice(meaningOf(block_.table.row(row).code, Column::Qma))) {
            shownRows_[shownRowCount_++] = static_cast<std::uint8_t>(row);
        }
    }
}

void Camming4::showCells() {
    for (const int row : std::span(shownRows_).first(shownRowCount_)) {
        block_.table.row(row).qma = cursor_.shownQma(block_.table, row);
    }
}

/// `offset` is within the table.
Refusal Camming4::writeCell(std::size_t offset, std::int32_t value) {
    const int row = static_cast<int>(offset / sizeof(Row)) + 1;
    const Column column = kColumns[offset % sizeof(Row) / sizeof value];
    const bool changesGearing = cursor_.isGearing() && (column == Column::Qs || column == Column::Qsa);
    if (isFollowingCam() && row == cursor_.row() && !changesGearing) {
        raise(Fault::of(Error::WriteToRunningRow, row));
        return Refusal::RunningRow;
    }
    block_.table.row(row)[column] = value;
    if (column != Column::M) {
        isTableChecked_ = false;
        recalculatingSamples_ = std::max(recalculatingSamples_, 1);
    }
    if (column == Column::G && isFollowingCam()) {
        findShownCells();
    }
    return Refusal::None;
}

}  // namespace servodesk::camming
