#include "protocols/ethercat/slave/shared_frames.h"

namespace servodesk::ethercat {
namespace {

std::size_t bytesInFrame(const std::vector<Datagram>& datagrams) {
    std::size_t bytes = 0;
    for (const Datagram& datagram : datagrams) {
        bytes += kDatagramOverhead + datagram.data.size();
    }
    return bytes;
}

}  // namespace

Task<Result<std::vector<Datagram>>> SharedFrames::transact(std::vector<Datagram> datagrams) {
    const Pending<Reply> pending;
    waiting_.push_back({std::move(datagrams), pending.resolver()});
    sendSoon();
    Reply reply = co_await pending;
    co_return reply;
}

void SharedFrames::sendSoon() {
    // Waiting for the frames that are out brings procedures back into step.
    if (framesOut_ == 0 && !waiting_.empty() && !timer_.isActive()) {
        timer_.start(Nanoseconds(0), [this] { sendFrames(); });
    }
}

void SharedFrames::sendFrames() {
    while (!waiting_.empty()) {
        std::vector<Share> shares;
        std::vector<Datagram> frame;
        for (std::size_t used = kFrameHeaderBytes; !waiting_.empty(); waiting_.pop_front()) {
            used += bytesInFrame(waiting_.front().datagrams);
            if (used > kLongestFrame && !shares.empty()) {
                break;
            }
            frame.insert(frame.end(), waiting_.front().datagrams.begin(), waiting_.front().datagrams.end());
            shares.push_back(std::move(waiting_.front()));
        }
        ++framesOut_;
        frames_.run(port_.transact(std::move(frame)),
                    [this, shares = std::move(shares)](const Reply& reply) { handOut(shares, reply); });
    }
}

void SharedFrames::handOut(const std::vector<Share>& shares, const Reply& reply) {
    // Posted, since a procedure that ends may take this object with it.
    scheduler().post([shares, reply] {
        std::ptrdiff_t at = 0;
        for (const Share& share : shares) {
            const std::ptrdiff_t from = std::exchange(at, at + std::ssize(share.datagrams));
            share.resolve(reply ? Reply(std::vector(reply->begin() + from, reply->begin() + at)) : reply);
        }
    });
    --framesOut_;
    sendSoon();
}

}  // namespace servodesk::ethercat
