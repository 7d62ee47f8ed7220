#include "protocols/simulation/ethercat/slave.h"

#include <algorithm>

#include "protocols/simulation/ethercat/sii_image.h"

namespace servodesk::sim::ecat {
namespace {

/// A miss adds this much and a served cycle takes one away, so a lone miss is forgiven and two close ones are
/// not.
constexpr int kMissWeight = 3;
constexpr int kSyncErrorLimit = 4;
constexpr Time kTimeToFetchAReply = 50 * kMillisecond;

std::unique_ptr<Device> makeDevice(const EthercatSlaveOptions& options, std::uint32_t serial) {
    switch (options.kind) {
        case EthercatSlaveOptions::Kind::Cia402Drive: return makeGenericDrive(options, serial);
        case EthercatSlaveOptions::Kind::IoTerminal: return makeIoTerminal(options);
        default: return makeTgzDrive(options, serial);
    }
}

}  // namespace

Slave::Slave(const EthercatSlaveOptions& options, std::uint32_t serial)
    : device_(makeDevice(options, serial)),
      model_(device_->model()),
      controller_(model_, makeSiiImage(*device_, options.alias, serial), options.driftPpm),
      mailbox_(controller_.syncManagers(), *device_) {
    restart();
}

void Slave::setPower(bool isOn) {
    if (isOn != isPowered_) {
        isPowered_ = isOn;
        restart();
    }
}

void Slave::restart() {
    device_->restart();
    if (const std::uint16_t alias = device_->configuredAlias(); alias != 0) {
        controller_.eeprom().setAlias(alias);
    }
    controller_.reset(now_);
    state_ = State::Init;
    code_ = Code::None;
    showsAlias_ = false;
    syncAt_ = restartAt_ = kNever;
    enter(State::Init);
}

void Slave::advance(Time frameTime, Time to) {
    if (!isPowered_) {
        runDeviceTo(to);
        return;
    }
    runTo(std::clamp(frameTime, now_, to));
    const Time from = now_;
    if (controller_.takeAlRequest()) {
        takeRequest();
    }
    if (controller_.syncManagers().takeChange()) {
        recheckSetUp();
    }
    if (state_ >= State::SafeOp && !controller_.clock().isSyncOn()) {
        takeOutputs();
    }
    runTo(to);

    if (goal_ != state_) {
        climb();
    }
    if (state_ == State::Op && model_.clockBytes != 0 && device_->isStrict() && !isSyncAlive()) {
        refuse(Code::FatalSync, State::SafeOp);
    }
    if (state_ >= State::SafeOp && !isSyncAlive()) {
        putInputs();
    }
    if (state_ != State::Init && model_.hasMailbox()) {
        mailbox_.serve(from, now_, state_ == State::PreOp);
    }
    if (device_->takePowerCycle()) {
        restartAt_ = now_ + kTimeToFetchAReply;
    } else if (now_ >= restartAt_) {
        restart();
    }
}

bool Slave::isSyncAlive() const {
    const SlaveClock& clock = controller_.clock();
    return clock.isSyncOn() && syncAt_ != kNever && now_ - syncAt_ <= 2 * clock.syncPeriod();
}

void Slave::runTo(Time time) {
    for (;;) {
        const Time sync = controller_.clock().nextSync();
        const Time next = std::min(sync, controller_.watchdogDeadline());
        runDeviceTo(std::min(next, time));
        if (next > time) {
            return;
        }
        if (next == sync) {
            onSync();
        } else {
            onWatchdog();
        }
    }
}

void Slave::runDeviceTo(Time time) {
    while (now_ < time) {
        const Time step = device_->isIdle() ? time - now_ : std::min(time - now_, kMillisecond);
        device_->run(step);
        now_ += step;
    }
}

void Slave::onSync() {
    controller_.clock().passSync();
    syncAt_ = now_;
    if (state_ < State::SafeOp) {
        return;
    }
    putInputs();
    if (takeOutputs()) {
        syncsServedInARow_ = std::min(syncsServedInARow_ + 1, 1000);
        syncErrorLevel_ = std::max(syncErrorLevel_ - 1, 0);
        return;
    }
    syncsServedInARow_ = 0;
    if (state_ == State::Op) {
        ++missedSyncs_;
        syncErrorLevel_ = std::min(syncErrorLevel_ + kMissWeight, 2 * kSyncErrorLimit);
        const bool isError = device_->isStrict() && syncErrorLevel_ > kSyncErrorLimit;
        for (const unsigned index : {kOutputSync, kInputSync}) {
            std::int64_t& missed = device_->objects().at(index, 0x0B);
            missed = std::min<std::int64_t>(missed + 1, 0xFFFF);
            device_->objects().at(index, 0x20) = isError ? 1 : 0;
        }
        if (isError) {
            refuse(Code::SyncError, State::SafeOp);
        }
    }
}

void Slave::onWatchdog() {
    controller_.expireWatchdog();
    hasOutputs_ = false;
    if (state_ == State::Op && model_.hasMailbox()) {
        refuse(Code::Watchdog, State::SafeOp);
    } else if (state_ == State::Op) {
        // A simple terminal stays in OP with its outputs off.
        device_->loseOutputs();
    }
}

bool Slave::takeOutputs() {
    SyncManagers& syncManagers = controller_.syncManagers();
    bool isFresh = false;
    bool isAwaited = false;
    for (std::size_t number = 0; number < model_.syncManagers.size(); ++number) {
        if (model_.syncManagers[number].use != SyncManagerLayout::Use::Outputs ||
            images_[number].size() == 0) {
            continue;
        }
        isAwaited = true;
        if (syncManagers.takeFresh(number)) {
            isFresh = true;
            if (state_ == State::Op) {
                images_[number].unpack(syncManagers.buffer(number));
            }
        }
    }
    hasOutputs_ = hasOutputs_ || isFresh || !isAwaited;
    if (isFresh) {
        measurePeriod();
        if (state_ == State::Op) {
            const SlaveClock& clock = controller_.clock();
            device_->useOutputs({clock.isSyncOn() ? clock.syncPeriod() : framePeriod_, clock.isSyncOn()});
        }
    }
    return isFresh || !isAwaited;
}

void Slave::measurePeriod() {
    if (outputsAt_ != kNever) {
        // A stall, or the burst after it, must not pull the mean far.
        const Time gap = now_ - outputsAt_;
        const Time plausible = std::clamp(gap, framePeriod_ / 2, 2 * framePeriod_);
        framePeriod_ = framePeriod_ < kMicrosecond ? gap : framePeriod_ + (plausible - framePeriod_) / 8;
    }
    outputsAt_ = now_;
}

void Slave::putInputs() {
    device_->showInputs();
    for (std::size_t number = 0; number < model_.syncManagers.size(); ++number) {
        if (model_.syncManagers[number].use == SyncManagerLayout::Use::Inputs) {
            images_[number].pack(controller_.syncManagers().buffer(number));
        }
    }
}

void Slave::showSync() {
    if (!model_.hasMailbox()) {
        return;
    }
    const SlaveClock& clock = controller_.clock();
    ObjectDictionary& objects = device_->objects();
    for (const unsigned index : {kOutputSync, kInputSync}) {
        objects.at(index, 1) = clock.isSyncOn() ? 2 : 0;
        objects.at(index, 2) = clock.isSyncOn() ? clock.syncPeriod() : framePeriod_;
        objects.at(index, 0x20) = 0;
    }
}

}  // namespace servodesk::sim::ecat
