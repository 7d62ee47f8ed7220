#include "protocols/transports/shared_can_adapters.h"

#include <algorithm>
#include <utility>

#include "protocols/base/text.h"
#include "protocols/transports/adapters.h"
#include "protocols/transports/handlers.h"

namespace servodesk {

class SharedCanAdapters::Hub : public std::enable_shared_from_this<Hub> {
public:
    Hub(std::unique_ptr<CanBus> bus, std::string settings)
        : bus_(std::move(bus)), settings_(std::move(settings)) {
        bus_->onFrame = [this](const CanFrame& frame) {
            forEachMember([&frame](const Member& member) { callHandler(member.station->onFrame, frame); });
        };
        bus_->onLost = [this](const Error& error) {
            isOpen_ = false;
            forEachMember([&error](Member& member) {
                member.isListening = false;
                callHandler(member.station->onLost, error);
            });
        };
    }

    const std::string& settings() const { return settings_; }

    void join(CanBus* station, std::function<void(Result<>)> done) {
        leave(station);
        members_.push_back(std::make_shared<Member>(Member{station, std::move(done)}));
        if (isOpen_) {
            finishOpening({});
        } else if (!std::exchange(isOpening_, true)) {
            bus_->open([this](const Result<>& result) { finishOpening(result); });
        }
    }

    void leave(const CanBus* station) {
        std::erase_if(members_, [station](const auto& member) { return member->station == station; });
        if (members_.empty() && (isOpen_ || isOpening_)) {
            isOpen_ = isOpening_ = false;
            bus_->close();
        }
    }

    void send(const CanBus* station, const CanFrame& frame) {
        if (std::ranges::any_of(members_, [station](const auto& member) {
                return member->station == station && member->isListening;
            })) {
            bus_->send(frame);
        }
    }

private:
    struct Member {
        CanBus* station;
        std::function<void(Result<>)> opening;
        bool isListening = false;
    };

    /// A handler may close or destroy any station.
    void forEachMember(const std::function<void(Member&)>& action, bool onlyListening = true) {
        const std::shared_ptr<Hub> alive = shared_from_this();
        for (const std::shared_ptr<Member>& member : std::vector(members_)) {
            if (std::ranges::count(members_, member) > 0 && (member->isListening || !onlyListening)) {
                action(*member);
            }
        }
    }

    void finishOpening(const Result<>& result) {
        isOpening_ = false;
        isOpen_ = result.has_value();
        const auto tell = [&result](Member& member) {
            if (member.opening) {
                member.isListening = result.has_value();
                std::exchange(member.opening, nullptr)(result);
            }
        };
        forEachMember(tell, false);
    }

    std::unique_ptr<CanBus> bus_;
    std::string settings_;
    std::vector<std::shared_ptr<Member>> members_;
    bool isOpen_ = false;
    bool isOpening_ = false;
};

class SharedCanAdapters::Station final : public CanBus {
public:
    explicit Station(std::shared_ptr<Hub> hub) : hub_(std::move(hub)) {}
    ~Station() override { hub_->leave(this); }

    void open(std::function<void(Result<>)> done) override { hub_->join(this, std::move(done)); }
    void close() override { hub_->leave(this); }
    void send(const CanFrame& frame) override { hub_->send(this, frame); }

private:
    std::shared_ptr<Hub> hub_;
};

Result<std::unique_ptr<CanBus>> SharedCanAdapters::makeStation(const std::string& adapter,
                                                               const std::string& port, int bitrate) {
    const std::string settings = adapter + ", " + std::to_string(bitrate) + " b/s";
    const std::lock_guard lock(mutex_);
    std::shared_ptr<Hub> hub = hubs_[port].lock();
    if (hub && hub->settings() != settings) {
        return fail(Cause::Refused, Text::tr("%1 is already open as %2.").arg(port, hub->settings()));
    }
    if (!hub) {
        Result<std::unique_ptr<CanBus>> bus = makeCanBus(adapter, port, bitrate);
        if (!bus) {
            return bus;
        }
        hub = std::make_shared<Hub>(std::move(*bus), settings);
        hubs_[port] = hub;
    }
    return std::make_unique<Station>(std::move(hub));
}

}  // namespace servodesk
