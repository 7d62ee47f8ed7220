#include "app/objects/drive_catalogue.h"
#include "app/objects/joined_reader.h"
#include "protocols/canopen/node_watch.h"
#include "protocols/canopen/pdo_timeline.h"
#include "protocols/canopen/scan.h"
#include "tests/fuzz/wires/peer.h"

namespace servodesk::fuzz {
namespace {

/// The mapping of a node whose first PDO is synchronous, and whose second comes by a timer.
Task<canopen::SdoResult<canopen::SdoAnswer>> twoPdos(canopen::SdoRequest request) {
    const auto [index, sub] = request.address;
    const std::uint8_t number = index & 0xFFU;
    if (number > 1) {
        co_return tl::unexpected(canopen::SdoError{{Cause::Rejected, "aborted"}, canopen::kAbortNoObject});
    }
    Bytes data{10, 0};
    if (index >= 0x1A00) {
        data = sub == 0 ? Bytes{1} : Bytes{32, 0, 0x64, 0x60};
    } else if (sub == 1) {
        data = {0x81, static_cast<std::uint8_t>(1 + number), 0, 0};
    } else if (sub == 2) {
        data = {static_cast<std::uint8_t>(number == 0 ? 1 : 255)};
    }
    co_return canopen::SdoAnswer{data};
}

/// The node's frames come in answer to our SYNC.
void listenToNode(Peer& peer, canopen::Network& network) {
    canopen::NodeWatch node(network, 1);
    node.setHeartbeatPeriod(std::chrono::milliseconds(100));
    canopen::PdoWatch pdos(network, 1);
    require(finish(peer.clock, pdos.learn(twoPdos)) && pdos.pdos().size() == 2, "the mapping is read");
    canopen::PdoTimeline timeline;
    const Subscription syncs = network.heard.connect([&](const canopen::BusFrame& news) {
        if (news.frame.id == network.syncId()) {
            timeline.noteSync(network.syncCount(), news.time);
        }
    });
    const Subscription arrivals = pdos.arrived.connect([&](const auto& pdo, const auto& arrival) {
        if (arrival.count == 1) {
            timeline.follow(pdo, arrival);
        } else {
            std::ignore = timeline.take(pdo.number, arrival);
        }
    });
    const Subscription sync = network.produceSync(std::chrono::milliseconds(10));
    peer.clock.advanceUntil([&peer] { return peer.input.atEnd(); }, std::chrono::seconds(20));
    peer.clock.advance(std::chrono::milliseconds(400));
}

}  // namespace

void feedCanopenNode(std::string_view bytes) {
    Peer peer{Input(bytes)};
    const int choice = peer.input.byte() % 3;
    canopen::Network network(
        peer.clock, peer.clock, std::make_shared<TrafficLog>(), "fuzz", 500'000,
        [&peer](int) -> Result<std::unique_ptr<CanBus>> { return std::make_unique<PeerBus>(peer); });
    require(finish(peer.clock, network.open()).has_value(), "the bus opens");
    const canopen::Transfer transfer = canopen::transferTo(network, 1);
    if (choice == 0) {
        listenToNode(peer, network);
    } else if (choice == 1) {
        const Result<DriveFacts> facts = finish(peer.clock, readDriveFacts(transfer));
        require(!facts || (isUtf8(facts->identity.name) && isUtf8(facts->identity.software)),
                "a node's texts are UTF-8");
    } else {
        JoinedReader reader;
        for (int count = 0; count < 3; ++count) {
            std::ignore = finish(peer.clock, reader.read(transfer, {.address = {0x2310, 0}}));
        }
    }
}

}  // namespace servodesk::fuzz
