#include "protocols/canopen/scan.h"

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::canopen {

Transfer transferTo(Network& network, int node) {
    return [&network, node](SdoRequest request) { return network.transfer(node, std::move(request)); };
}

std::string noNodeFound() {
    return Text::tr(
        "No node answers. Check the drives' supply, the bit rate and the terminators. A TGZ needs "
        "UseCANbus = 1.");
}

Task<Result<bool>> answers(Network& network, int node) {
    const SdoRequest probe{
        .address = {0x1000, 0}, .patience = std::chrono::milliseconds(300), .isProbe = true};
    const SdoResult<SdoAnswer> answer = co_await network.transfer(node, probe);
    if (!answer && answer.error().error.cause == Cause::PortLost) {
        co_return fail(answer.error().error);
    }
    co_return answer || answer.error().error.cause != Cause::Timeout;
}

Task<Result<std::vector<FoundNode>>> scan(Network& network, std::function<void(double)> progress) {
    CO_TRY(network.open());
    // A burst would overrun an adapter's queue, and hold up a running machine's PDOs.
    const Nanoseconds pause =
        std::max<Nanoseconds>(std::chrono::milliseconds(3), 5 * frameTime(network.bitrate()));
    const Nanoseconds heardSince = network.scheduler().now() - std::chrono::seconds(3);
    std::vector<Task<Result<bool>>> probes;
    for (int node = 1; node <= kHighestNode; ++node) {
        probes.push_back(answers(network, node));
        co_await sleepFor(network.scheduler(), pause);
        if (progress) {
            progress(0.9 * node / kHighestNode);
        }
    }
    std::vector<bool> answered;
    for (const Task<Result<bool>>& probe : probes) {
        const Result<bool> result = co_await probe;
        CO_CHECK(result);
        answered.push_back(*result);
    }
    std::vector<FoundNode> found;
    for (int node = 1; node <= kHighestNode; ++node) {
        FoundNode next{node};
        if (const auto sign = network.signs().find(node); sign != network.signs().end() &&
                                                          sign->second.time >= heardSince &&
                                                          sign->second.state != NmtState::BootUp) {
            next.state = sign->second.state;
        }
        if (answered[static_cast<std::size_t>(node - 1)]) {
            const Task<Result<NodeIdentity>> reading = readIdentity(transferTo(network, node));
            const Result<NodeIdentity> identity = co_await reading;
            next.identity = identity.value_or(NodeIdentity());
            next.problem = identity ? std::string() : identity.error().message;
        } else if (next.state) {
            next.problem = Text::tr("It sends heartbeats, but answers no SDO.").arg();
        } else {
            continue;
        }
        found.push_back(next);
    }
    co_return found;
}

}  // namespace servodesk::canopen
