#include "protocols/canopen/port.h"

#include <utility>

#include "protocols/base/text.h"

namespace servodesk::canopen {

Port::Port(Scheduler& scheduler, std::shared_ptr<TrafficLog> traffic, std::string name, BusFactory makeBus)
    : scheduler_(scheduler),
      traffic_(std::move(traffic)),
      name_(std::move(name)),
      makeBus_(std::move(makeBus)),
      closed_(Error{Cause::PortLost, Text::tr("The port %1 is not open.").arg(name_)}),
      syncTimer_(scheduler) {}

void Port::open(int bitrate, std::function<void(Result<>)> done) {
    if (!closed_ && bitrate == bitrate_) {
        done({});
        return;
    }
    opening_.push_back(std::move(done));
    if (opening_.size() > 1) {
        return;
    }
    if (!bus_ || bitrate != bitrate_) {
        if (!closed_) {
            closeWith({Cause::PortLost, Text::tr("The bit rate of %1 is changing.").arg(name_)});
        }
        bus_.reset();
        Result<std::unique_ptr<CanBus>> made = makeBus_(bitrate);
        if (!made) {
            opened(fail(made.error()));
            return;
        }
        bitrate_ = bitrate;
        bus_ = std::move(*made);
        bus_->onFrame = [this](const CanFrame& frame) { receive(frame); };
        bus_->onLost = [this](const Error& error) {
            note(TrafficEntry::Kind::Problem, error.message);
            closeWith({Cause::PortLost, error.message});
            onLost(*closed_);
        };
    }
    bus_->open([this](const Result<>& result) { opened(result); });
}

void Port::opened(const Result<>& result) {
    if (result) {
        note(TrafficEntry::Kind::Event, Text::tr("open"));
        closed_.reset();
    } else if (closed_->message != result.error().message) {
        note(TrafficEntry::Kind::Problem, result.error().message);
        closed_->message = result.error().message;
    }
    for (const auto& done : std::exchange(opening_, {})) {
        done(closed_ ? fail(*closed_) : Result<>());
    }
}

void Port::closeWith(const Error& error) {
    closed_ = error;
    for (auto& [node, channel] : channels_) {
        channel.failAll(error);
    }
}

SdoChannel& Port::channelOf(int node) {
    const auto sender = [this](const CanFrame& frame, bool isRoutine) {
        if (frame.id == syncId_) {
            syncPausedUntil_ = scheduler_.now() + kSyncPause;
        }
        send(frame, isRoutine);
    };
    return channels_.try_emplace(node, scheduler_, node, name_, sender).first->second;
}

void Port::transfer(int node, SdoRequest request, SdoChannel::Completion done) {
    if (closed_) {
        done(tl::unexpected(SdoError{*closed_}));
        return;
    }
    const bool isProbe = request.isProbe;
    channelOf(node).submit(std::move(request),
                           [this, isProbe, done = std::move(done)](SdoResult<SdoAnswer> answer) {
                               if (!answer && answer.error().error.isLinkFailure() && !isProbe && !closed_) {
                                   note(TrafficEntry::Kind::Problem, answer.error().error.message);
                               }
                               done(std::move(answer));
                           });
}

void Port::sendInTurn(int node, const CanFrame& frame, const Dispatch& dispatch,
                      SdoChannel::Completion done) {
    if (closed_) {
        done(tl::unexpected(SdoError{*closed_}));
    } else {
        channelOf(node).submit(frame, dispatch, std::move(done));
    }
}

void Port::sendNow(const CanFrame& frame) {
    if (!closed_) {
        send(frame, true);
    }
}

void Port::produceSync(std::uint16_t id, Nanoseconds period) {
    syncId_ = id;
    if (std::exchange(syncPeriod_, period) == period) {
        return;
    }
    syncTimer_.stop();
    if (period > Nanoseconds(0)) {
        tickSync(scheduler_.now());
    }
}

void Port::tickSync(Nanoseconds due) {
    const Nanoseconds now = scheduler_.now();
    if (now >= syncPausedUntil_) {
        sendNow({.id = syncId_});
    }
    // After a stall it never catches up.
    const Nanoseconds next = due + syncPeriod_ > now ? due + syncPeriod_ : now + syncPeriod_;
    syncTimer_.startAt(next, [this, next] { tickSync(next); });
}

void Port::send(const CanFrame& frame, bool isRoutine) {
    bus_->send(frame);
    log(TrafficEntry::Kind::Sent, frame, isRoutine);
    if (!nodeOf(frame, kSdoRequestBase)) {
        onFrame({frame, scheduler_.now(), true});
    }
}

void Port::receive(const CanFrame& frame) {
    const Nanoseconds now = scheduler_.now();
    if (const std::optional<int> node = nodeOf(frame, kSdoReplyBase)) {
        SdoChannel& channel = channelOf(*node);
        log(TrafficEntry::Kind::Received, frame, channel.isRoutine());
        channel.take(frame);
        return;
    }
    if (frame.id == syncId_) {
        syncPausedUntil_ = now + kSyncPause;
    }
    const std::optional<Heartbeat> beat = decodeHeartbeat(frame);
    const bool isNews =
        frame.id == 0 || nodeOf(frame, kEmergencyBase) || (beat && beat->state == NmtState::BootUp);
    log(TrafficEntry::Kind::Received, frame, !isNews);
    onFrame({frame, now, false});
}

void Port::log(TrafficEntry::Kind kind, const CanFrame& frame, bool isRoutine) const {
    traffic_->add({scheduler_.now(), name_, kind, formatFrame(frame), describeFrame(frame), isRoutine});
}

void Port::note(TrafficEntry::Kind kind, std::string text) const {
    traffic_->add({scheduler_.now(), name_, kind, {}, std::move(text)});
}

}  // namespace servodesk::canopen
