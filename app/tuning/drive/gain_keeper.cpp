#include "app/tuning/drive/gain_keeper.h"

#include <algorithm>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

constexpr std::chrono::milliseconds kRetryPeriod{50};

int turnOf(Role role, double from, double to) {
    switch (role) {
        case Role::PositionGain:
        case Role::SpeedIntegralGain: return to < from ? 0 : 4;
        // Zero is no integral at all.
        case Role::SpeedIntegralTime: return to == 0 || (from != 0 && to > from) ? 0 : 4;
        case Role::SpeedGain: return to < from ? 1 : 3;
        default: return 2;
    }
}

}  // namespace

std::vector<std::string> GainKeeper::inSafeOrder(const Gains& from, const Gains& to) const {
    std::vector<std::string> names;
    names.reserve(to.size());
    for (const auto& entry : to) {
        names.push_back(entry.first);
    }
    std::ranges::stable_sort(names, {}, [&](const std::string& name) {
        const GainRegister* held = registers_.find(name);
        return held != nullptr && from.contains(name) ? turnOf(held->role, from.at(name), to.at(name)) : 2;
    });
    return names;
}

Task<Result<double>> GainKeeper::readOne(std::string name) {
    CO_TRY_VALUE(value, drive_.read(name));
    co_return read_[name] = toNumber(value).value_or(0);
}

Task<Result<Gains>> GainKeeper::read() {
    Gains gains;
    // A copy, as the dictionary may change meanwhile.
    const std::vector<GainRegister> all = registers_.all();
    for (const GainRegister& each : all) {
        CO_TRY_VALUE(value, readOne(each.parameter->name));
        gains[each.parameter->name] = value;
    }
    co_return gains;
}

Gains GainKeeper::shown() const {
    Gains gains;
    for (const GainRegister& each : registers_.all()) {
        const std::string& name = each.parameter->name;
        if (tried_.contains(name)) {
            gains[name] = tried_.at(name);
        } else if (const Reading reading = drive_.reading(name); reading.quality != Quality::Unknown) {
            gains[name] = toNumber(reading.value).value_or(0);
        } else if (read_.contains(name)) {
            gains[name] = read_.at(name);
        }
    }
    return gains;
}

Task<Result<>> GainKeeper::tryOut(Gains gains, Dispatch dispatch) {
    Gains present;
    for (const auto& entry : gains) {
        CO_TRY_VALUE(value, readOne(entry.first));
        const ParameterRef parameter = *drive_.resolve(entry.first);
        CO_CHECK(parameter->check(valueFor(*parameter, entry.second)));
        present[entry.first] = value;
    }
    identity_ = drive_.identity();
    const std::vector<std::string> names = inSafeOrder(present, gains);
    for (const std::string& name : names) {
        const Result<ParameterRef> parameter = drive_.resolve(name);
        CO_CHECK(parameter);
        const Value value = valueFor(**parameter, gains.at(name));
        const bool differs = !(*parameter)->storesAlike(value, present.at(name));
        // Before the write, whose answer may be lost.
        if (differs || good_.contains(name)) {
            good_.try_emplace(name, present.at(name));
            tried_[name] = gains.at(name);
        }
        if (differs) {
            CO_TRY(drive_.writeTemporarily(*parameter, value, dispatch));
        }
    }
    co_return Result<>{};
}

Task<Result<>> GainKeeper::keep() {
    const std::vector<std::string> names = inSafeOrder(good_, tried_);
    for (const std::string& name : names) {
        const Result<ParameterRef> parameter = drive_.resolve(name);
        CO_CHECK(parameter);
        CO_TRY(drive_.writeParameter(*parameter, valueFor(**parameter, tried_.at(name)), {}));
    }
    read_ = overlaid(read_, std::exchange(tried_, {}));
    good_.clear();
    hasRolledBack_ = false;
    co_return Result<>{};
}

void GainKeeper::fallBackTo(const Gains& good) {
    const Gains present = shown();
    identity_ = drive_.identity();
    for (const auto& [name, value] : good) {
        if (present.contains(name) && (present.at(name) != value || good_.contains(name))) {
            good_[name] = value;
            tried_.try_emplace(name, present.at(name));
        }
    }
}

Task<Result<>> GainKeeper::writeGood(Priority priority) {
    CO_CHECK(drive_.checkReady());
    // All are queued at once, so that none waits for another's read-back.
    std::vector<Task<Result<>>> writing;
    for (const std::string& name : inSafeOrder(tried_, good_)) {
        const Result<ParameterRef> parameter = drive_.resolve(name);
        const Reading last = drive_.reading(name);
        const bool isBack = last.quality == Quality::Good && sameValue(last.value, good_.at(name)) &&
                            !drive_.displacedSettings().contains(name);
        if (parameter && !isBack) {
            writing.push_back(drive_.writeParameter(*parameter, valueFor(**parameter, good_.at(name)),
                                                    {.priority = priority}));
        }
    }
    Result<> all;
    for (const Task<Result<>>& task : writing) {
        const Result<> written = co_await task;
        all = all ? written : all;
    }
    if (all) {
        read_ = overlaid(read_, std::exchange(good_, {}));
        tried_.clear();
    }
    co_return all;
}

Task<Result<>> GainKeeper::rollBack() {
    if (!hasTrial()) {
        co_return Result<>{};
    }
    if (retrying_ && !retrying_->isDone()) {
        co_return fail(Cause::PortLost, Text::tr("The drive is not back yet."));
    }
    const Result<> written = co_await writeGood();
    hasRolledBack_ = written.has_value();
    if (!written) {
        retrying_ = retry();
    }
    co_return written;
}

Task<Done> GainKeeper::retry() {
    while (hasTrial()) {
        co_await sleepFor(drive_.scheduler(), kRetryPeriod);
        const Identity& now = drive_.identity();
        if (now.model != identity_.model || now.firmware != identity_.firmware ||
            now.serial != identity_.serial) {
            good_.clear();
            tried_.clear();
        } else if (drive_.isReady() && drive_.isControlled()) {
            const Result<> written = co_await writeGood();
            if (written) {
                drive_.notice.notify(Severity::Information,
                                     Text::tr("The settings from before the tuning test are back."));
            } else if (!written.error().isLinkFailure()) {
                drive_.notice.notify(Severity::Error,
                                     Text::tr("The settings from before the tuning test are not back. %1")
                                         .arg(written.error().message));
                good_.clear();
                tried_.clear();
            }
        }
    }
    recovered.notify();
    co_return Done{};
}

void GainKeeper::leaveToDrive() {
    retrying_.reset();
    if (hasTrial()) {
        drive_.run(inherit(drive_, registers_, std::exchange(good_, {}), tried_, identity_), [](Done) {});
    }
}

Task<Done> GainKeeper::inherit(Device& drive, GainRegisters registers, Gains good, Gains tried,
                               Identity identity) {
    GainKeeper heir(drive, registers);
    heir.good_ = std::move(good);
    heir.tried_ = std::move(tried);
    heir.identity_ = std::move(identity);
    if (drive.isControlled()) {
        // In turn, since a trial's write may still be in the queue.
        std::ignore = co_await heir.writeGood(Priority::Normal);
    }
    co_await heir.retry();
    co_return Done{};
}

Task<Result<>> GainKeeper::edit(Gains gains) {
    CO_TRY_VALUE(present, read());
    const std::vector<std::string> names = inSafeOrder(present, gains);
    for (const std::string& name : names) {
        const Result<ParameterRef> parameter = drive_.resolve(name);
        CO_CHECK(parameter);
        if (!present.contains(name) || present.at(name) != gains.at(name)) {
            CO_TRY(drive_.write(name, valueFor(**parameter, gains.at(name))));
            read_[name] = gains.at(name);
        }
    }
    co_return Result<>{};
}

}  // namespace servodesk::tuner
