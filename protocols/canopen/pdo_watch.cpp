#include "protocols/canopen/pdo_watch.h"

#include "protocols/base/co_try.h"

namespace servodesk::canopen {
namespace {

/// For a USB adapter and a busy computer.
constexpr std::chrono::milliseconds kPdoSlack{100};

}  // namespace

PdoWatch::PdoWatch(Network& network, int node)
    : network_(network),
      node_(node),
      heard_(network.heard.connect([this](const BusFrame& news) { hear(news); })) {}

void PdoWatch::setNode(int node) {
    node_ = node;
    forget();
}

Task<Result<>> PdoWatch::learn(Transfer transfer) {
    while (!pdos_) {
        const std::uint64_t before = forgettings_;
        CO_TRY_VALUE(read, readTransmitPdos(transfer));
        if (before == forgettings_ && !pdos_) {
            pdos_ = read;
            changed.notify();
        }
    }
    co_return Result<>{};
}

void PdoWatch::forget() {
    ++forgettings_;
    latest_.clear();
    if (std::exchange(pdos_, std::nullopt)) {
        changed.notify();
    }
}

void PdoWatch::noteWrite(std::uint16_t index) {
    if (index >= 0x1800 && index < 0x1C00) {
        forget();
    }
}

const std::vector<TransmitPdo>& PdoWatch::pdos() const {
    static const std::vector<TransmitPdo> none;
    return pdos_ ? *pdos_ : none;
}

const PdoWatch::Arrival* PdoWatch::latest(const TransmitPdo& pdo) const {
    const auto found = latest_.find(pdo.number);
    return found == latest_.end() ? nullptr : &found->second;
}

bool PdoWatch::isFlowing(const TransmitPdo& pdo) const {
    const Arrival* last = latest(pdo);
    return last != nullptr && last->count >= 3 &&
           network_.scheduler().now() - last->time < 2 * last->period + kPdoSlack;
}

void PdoWatch::hear(const BusFrame& news) {
    const CanFrame& frame = news.frame;
    // Another master's download.
    if (nodeOf(frame, kSdoRequestBase) == node_ && (frame.data[0] & 0xE0U) == 0x20) {
        noteWrite(static_cast<std::uint16_t>(numberOf(std::span(frame.data).subspan(1, 2))));
    }
    for (const TransmitPdo& pdo : pdos()) {
        if (!pdo.isValid || pdo.id != frame.id || news.isOurs || !pdo.fits(frame)) {
            continue;
        }
        Arrival& last = latest_[pdo.number];
        const Nanoseconds interval = news.time - last.time;
        // After a pause it is measured afresh.
        const bool isFresh = last.count == 0 || (last.count >= 2 && interval > 2 * last.period + kPdoSlack);
        const Nanoseconds period = isFresh           ? Nanoseconds(0)
                                   : last.count == 1 ? interval
                                                     : (7 * last.period + interval) / 8;
        last = {frame, news.time, network_.syncCount(), isFresh ? 1 : last.count + 1, period};
        arrived.notify(pdo, last);
        return;
    }
}

}  // namespace servodesk::canopen
