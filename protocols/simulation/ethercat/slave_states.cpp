// The EtherCAT state machine, and what it checks on the way up.

#include <algorithm>

#include "protocols/simulation/ethercat/slave.h"

namespace servodesk::sim::ecat {
namespace {

constexpr unsigned kAlError = 0x10;
constexpr unsigned kAlIdentification = 0x20;
constexpr Time kClimbTime = kMillisecond;
constexpr Time kOpPatience = 2000 * kMillisecond;
constexpr int kSyncsToLock = 4;

bool isSetUpAs(const SyncManagers::Channel& channel, const SyncManagerLayout& layout) {
    // Only the mode and the direction must match: interrupts and the watchdog are the master's choice.
    return channel.isActive && channel.area.start == layout.start &&
           ((channel.control ^ layout.control) & 0x0F) == 0;
}

}  // namespace

void Slave::takeRequest() {
    const unsigned control = controller_.memory()[reg::kAlControl];
    const auto wanted = static_cast<State>(control & 0x0FU);
    showsAlias_ = (control & kAlIdentification) != 0;
    if ((control & kAlError) != 0) {
        code_ = Code::None;
    }
    const State fallback = std::min(state_, State::SafeOp);
    if (code_ != Code::None && wanted > state_) {
        // Nothing goes up before the error is acknowledged.
        showState();
    } else if (wanted == State::Boot) {
        refuse(state_ == State::Init ? Code::NoBootstrap : Code::BadTransition, fallback);
    } else if (wanted != State::Init && wanted != State::PreOp && wanted != State::SafeOp &&
               wanted != State::Op) {
        refuse(Code::UnknownState, fallback);
    } else if (wanted <= state_) {
        enter(wanted);
    } else if (lowByte(wanted) != 2 * lowByte(state_)) {
        refuse(Code::BadTransition, fallback);
    } else {
        requestedAt_ = wanted == goal_ ? requestedAt_ : now_;
        goal_ = wanted;
        showState();
    }
}

void Slave::climb() {
    if (now_ - requestedAt_ < kClimbTime) {
        return;
    }
    if (goal_ == State::Op) {
        awaitOp();
        return;
    }
    Code code = Code::None;
    if (goal_ == State::SafeOp) {
        for (const auto check : {&Slave::checkMappings, &Slave::checkProcessData, &Slave::checkClock}) {
            code = code == Code::None ? (this->*check)() : code;
        }
    } else if (model_.hasMailbox()) {
        code = checkMailbox();
        if (code == Code::None && !controller_.eeprom().takeOver() && device_->isStrict()) {
            code = Code::EepromAccess;
        }
    }
    if (code == Code::None) {
        enter(goal_);
    } else {
        refuse(code, state_);
    }
}

void Slave::awaitOp() {
    const bool needsSync = device_->isStrict() && model_.clockBytes != 0;
    if (!needsSync && !isSyncAlive()) {
        // It gets to OP even if SYNC0 never starts, and then never acts on its outputs.
        takeOutputs();
    }
    Code lack = Code::None;
    if (needsSync && !isSyncAlive()) {
        lack = Code::NoSync;
    } else if (!hasOutputs_) {
        lack = Code::NoValidOutputs;
    } else if (needsSync && syncsServedInARow_ < kSyncsToLock) {
        lack = Code::NotLocked;
    }
    if (lack == Code::None) {
        enter(State::Op);
    } else if (now_ - requestedAt_ >= kOpPatience) {
        refuse(lack, State::SafeOp);
    }
}

void Slave::recheckSetUp() {
    if (const Code code = state_ == State::Init ? Code::None : checkMailbox(); code != Code::None) {
        refuse(code, State::Init);
    }
    if (const Code code = state_ < State::SafeOp ? Code::None : checkProcessData(); code != Code::None) {
        refuse(code, State::PreOp);
    }
}

void Slave::enter(State state) {
    const State before = state_;
    state_ = goal_ = state;
    if (before == State::Op && state != State::Op) {
        device_->loseOutputs();
    }
    for (std::size_t number = 0; number < model_.syncManagers.size(); ++number) {
        const bool isMailbox = model_.syncManagers[number].use < SyncManagerLayout::Use::Outputs;
        controller_.syncManagers().setLocked(number, state < (isMailbox ? State::PreOp : State::SafeOp));
    }
    if (before == State::Init && model_.hasMailbox()) {
        mailbox_.reset();
    }
    if (before < State::SafeOp && state == State::SafeOp) {
        hasOutputs_ = false;
        outputsAt_ = kNever;
        framePeriod_ = 0;
        syncsServedInARow_ = 0;
        putInputs();
    }
    if (state > before && state >= State::SafeOp) {
        syncErrorLevel_ = 0;
        showSync();
    }
    showState();
}

void Slave::refuse(Code code, State fallback) {
    code_ = code;
    enter(fallback);
}

void Slave::showState() {
    Memory& memory = controller_.memory();
    const bool hasError = code_ != Code::None;
    const bool showsAlias = showsAlias_ && !hasError;
    memory[reg::kAlStatus] =
        lowByte(lowByte(state_) | (hasError ? kAlError : 0) | (showsAlias ? kAlIdentification : 0));
    store(memory, reg::kAlCode, showsAlias ? load<std::uint16_t>(memory, reg::kAlias) : lowWord(code_));
}

Slave::Code Slave::checkMailbox() {
    for (std::size_t number = 0; number < 2 && model_.hasMailbox(); ++number) {
        const SyncManagers::Channel& channel = controller_.syncManagers()[number];
        if (!isSetUpAs(channel, model_.syncManagers[number]) ||
            (channel.area.size != model_.mailboxBytes && channel.area.size != model_.smallestMailboxBytes)) {
            return Code::MailboxSetUp;
        }
    }
    return Code::None;
}

Slave::Code Slave::checkMappings() {
    for (std::size_t number = 0; number < model_.syncManagers.size(); ++number) {
        const SyncManagerLayout::Use use = model_.syncManagers[number].use;
        if (use >= SyncManagerLayout::Use::Outputs && !images_[number].resolve(device_->objects(), number)) {
            return use == SyncManagerLayout::Use::Outputs ? Code::OutputMapping : Code::InputMapping;
        }
    }
    return Code::None;
}

Slave::Code Slave::checkProcessData() {
    for (std::size_t number = 0; number < SyncManagers::kCount; ++number) {
        const SyncManagers::Channel& channel = controller_.syncManagers()[number];
        if (number >= model_.syncManagers.size()) {
            if (channel.isActive) {
                return Code::SyncManagerSetUp;
            }
            continue;
        }
        const SyncManagerLayout& layout = model_.syncManagers[number];
        const std::size_t size = images_[number].size();
        const bool isRight =
            size == 0 ? !channel.isActive : isSetUpAs(channel, layout) && channel.area.size == size;
        if (layout.use >= SyncManagerLayout::Use::Outputs && !isRight) {
            return layout.use == SyncManagerLayout::Use::Outputs ? Code::OutputSetUp : Code::InputSetUp;
        }
    }
    return Code::None;
}

Slave::Code Slave::checkClock() {
    const SlaveClock& clock = controller_.clock();
    if (clock.isSyncOn()) {
        return clock.syncPeriod() < model_.shortestCycle ? Code::Sync0Period : Code::None;
    }
    if (controller_.memory()[reg::kSyncActivation] != 0) {
        return Code::ClockSetUp;
    }
    return device_->isStrict() && model_.clockBytes != 0 ? Code::FreeRunRefused : Code::None;
}

}  // namespace servodesk::sim::ecat
