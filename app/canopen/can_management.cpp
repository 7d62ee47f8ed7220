// What CanLink sends besides SDOs: NMT, SYNC and our own heartbeat. All of it needs control.
#include <algorithm>
#include <array>

#include "app/canopen/can_link.h"
#include "app/device/device.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::canopen {
namespace {

constexpr std::chrono::milliseconds kLookAgain{10};

/// A slower heartbeat is not waited for.
constexpr std::chrono::milliseconds kLongestConfirmingPeriod{1500};

/// A controller that has been silent for longer counts as gone.
constexpr std::chrono::seconds kControllerMemory{3};

bool mayCommandMotion(const MappedObject& object) {
    // The controlword, the mode and the targets, on any axis. The maker's own objects may be anything.
    constexpr std::array<unsigned, 7> kCommanding{0x040, 0x042, 0x060, 0x071, 0x07A, 0x0C1, 0x0FF};
    const unsigned index = object.address.index;
    return index >= 0x2000 && (index < 0x6000 || std::ranges::count(kCommanding, index % 0x800) > 0);
}

class HeartbeatSender {
public:
    HeartbeatSender(Scheduler& scheduler, Nanoseconds period, std::function<void()> send)
        : period_(period), send_(std::move(send)), timer_(scheduler) {
        beat();
    }

private:
    void beat() {
        send_();
        timer_.start(period_, [this] { beat(); });
    }

    Nanoseconds period_;
    std::function<void()> send_;
    Timer timer_;
};

}  // namespace

Task<Result<>> CanLink::sendNmt(NmtCommand command) {
    CO_CHECK(device().checkControlled());
    if (needsPowerOff(command) && node_.state() != NmtState::Stopped) {
        const std::string action = Text::tr("NMT \"%1\"").arg(nameOf(command));
        CO_CHECK(device().checkReady());
        CO_TRY(device().requirePowerOff(action));
        CO_CHECK(device().checkControlled());
    }
    CO_TRY(sendNmtUnchecked(command, {}));
    co_return Result<>{};
}

Task<Result<>> CanLink::sendNmtUnchecked(NmtCommand command, Dispatch dispatch) {
    const bool resets = command == NmtCommand::ResetNode || command == NmtCommand::ResetCommunication;
    const Nanoseconds sentAt = scheduler().now();
    expectsBootUp_ = resets;
    const Task<Result<>> sending =
        network().sendInTurn(settings_.node, encodeNmt({command, settings_.node}), dispatch);
    Result<> result = co_await sending;
    if (result && resets) {
        pdos_.forget();
        device().noteFailure({Cause::PortLost, Text::tr("Node %1 is restarting.").arg(settings_.node)});
        co_await awaitBootUp(sentAt);
    } else if (result) {
        const NmtState wanted = command == NmtCommand::Start  ? NmtState::Operational
                                : command == NmtCommand::Stop ? NmtState::Stopped
                                                              : NmtState::PreOperational;
        result = co_await awaitState(wanted);
    }
    expectsBootUp_ = false;
    record("NMT", nameOf(command), result);
    co_return result;
}

Task<Done> CanLink::awaitBootUp(Nanoseconds since) {
    // It may come back as another node.
    const auto hasBooted = [since](const auto& sign) { return sign.second.bootedAt > since; };
    while (std::ranges::none_of(network().signs(), hasBooted) && scheduler().now() < since + kLongestBoot) {
        co_await sleepFor(scheduler(), kLookAgain);
    }
    co_return Done{};
}

Task<Result<>> CanLink::awaitState(NmtState wanted) {
    const Nanoseconds period = node_.heartbeatPeriod();
    if (period == Nanoseconds(0) || period > kLongestConfirmingPeriod) {
        co_return Result<>{};
    }
    // The first heartbeat may have been on its way already.
    const Nanoseconds until = scheduler().now() + 2 * period + std::chrono::milliseconds(200);
    const auto isThere = [&] { return node_.isStateConfirmed() && node_.state() == wanted; };
    while (!isThere() && scheduler().now() < until) {
        co_await sleepFor(scheduler(), kLookAgain);
        co_await network().catchUp();
    }
    if (isThere()) {
        co_return Result<>{};
    }
    co_return node_.isStateConfirmed()
        ? fail(Cause::Rejected, Text::tr("Node %1 was asked to be %2, and says that it is %3.")
                                    .arg(settings_.node, nameOf(wanted), nameOf(*node_.state())))
        : fail(Cause::Timeout,
               Text::tr("Node %1 has sent no heartbeat since the command.").arg(settings_.node));
}

Task<Result<>> CanLink::sendStorageCommand(StorageCommand command, Dispatch dispatch) {
    if (command != StorageCommand::Restart) {
        CO_TRY(ObjectLink::sendStorageCommand(command, dispatch));
        co_return Result<>{};
    }
    CO_CHECK(device().checkControlled());
    CO_TRY(sendNmtUnchecked(NmtCommand::ResetNode, dispatch));
    co_return Result<>{};
}

bool CanLink::hasJustHeard(std::uint16_t id) const {
    const auto heard = pdoHeardAt_.find(id);
    return heard != pdoHeardAt_.end() && scheduler().now() - heard->second < kControllerMemory;
}

bool CanLink::hearsReceivePdos() const {
    return std::ranges::any_of(pdoHeardAt_, [this](const auto& entry) {
        // By default they are 0x200, 0x300, 0x400 and 0x500 plus the node.
        const std::uint16_t id = entry.first;
        return id > 0x200 && id < kSdoReplyBase && (id & 0x80U) == 0 && hasJustHeard(id);
    });
}

Task<Result<>> CanLink::checkNoOtherController() {
    if (std::ranges::none_of(pdoHeardAt_, [this](const auto& entry) { return hasJustHeard(entry.first); })) {
        co_return Result<>{};
    }
    CO_TRY_VALUE(pdos,
                 readReceivePdos(transferFunction(), [this](std::uint16_t id) { return hasJustHeard(id); }));
    for (const ReceivePdo& pdo : pdos) {
        if (pdo.objects.empty() || std::ranges::any_of(pdo.objects, mayCommandMotion)) {
            co_return fail(Cause::Refused,
                           Text::tr("Another controller sends node %1 its RPDO %2 (%3). The drive would obey "
                                    "that, even after Stop. Stop or disconnect the controller first.")
                               .arg(settings_.node, pdo.number, formatHex(pdo.id, 3)));
        }
    }
    co_return Result<>{};
}

Task<Result<>> CanLink::setOperational(bool isOperational) {
    if (isOperational) {
        CO_TRY(checkNoOtherController());
    }
    const NmtState wanted = isOperational ? NmtState::Operational : NmtState::PreOperational;
    if (node_.state() != wanted || !node_.isStateConfirmed() || node_.pulse() != NodeWatch::Pulse::Beating) {
        CO_TRY(sendNmt(isOperational ? NmtCommand::Start : NmtCommand::PreOperational));
    }
    co_return Result<>{};
}

std::optional<bool> CanLink::isOperational() const {
    return node_.state() ? std::optional(node_.state() == NmtState::Operational) : std::nullopt;
}

Result<> CanLink::checkMaySync() const {
    if (network().hearsForeignSync()) {
        return fail(Cause::Refused, Text::tr("Another node sends SYNC on %1.").arg(settings_.port));
    }
    return device().checkControlled();
}

Task<Result<>> CanLink::sendSync(Dispatch dispatch) {
    CO_CHECK(checkMaySync());
    CO_TRY(network().sendInTurn(settings_.node, {.id = network().syncId()}, dispatch));
    co_return Result<>{};
}

Result<> CanLink::startSync(Nanoseconds period) {
    // A SYNC and four PDOs must leave room for the SDO that stops an axis.
    const Nanoseconds shortest = std::chrono::ceil<std::chrono::milliseconds>(
        std::max<Nanoseconds>(kShortestSyncPeriod, 7 * frameTime(settings_.bitrate)));
    if (period < shortest || period > kLongestSyncPeriod) {
        return fail(Cause::Invalid,
                    Text::tr("At %1 kb/s the SYNC period is from %2 to %3 ms.")
                        .arg(settings_.bitrate / 1000, formatRounded(toSeconds(shortest) * 1000, 0),
                             kLongestSyncPeriod.count()));
    }
    return checkMaySync().map([&] {
        sync_ = network().produceSync(period);
        syncPeriod_ = period;
        controlWatch_ = device().changed.connect([this] {
            if (!device().isControlled()) {
                stopSync();
            }
        });
        record("SYNC", Text::tr("every %1 ms").arg(formatRounded(toSeconds(period) * 1000, 3)), {});
        changed.notify();
    });
}

void CanLink::stopSync() {
    if (std::exchange(sync_, nullptr)) {
        record("SYNC", Text::tr("off"), {});
        changed.notify();
    }
}

Subscription CanLink::sendHeartbeats(Nanoseconds period) {
    return std::make_shared<HeartbeatSender>(
        scheduler(), period, [this, isAlive = std::weak_ptr(subscriptions_.front())] {
            if (!isAlive.expired() && device().isControlled()) {
                network().sendNow(encodeHeartbeat({settings_.hostNode, NmtState::Operational}));
            }
        });
}

}  // namespace servodesk::canopen
