#include "protocols/ethercat/slave/scan.h"

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/slave/eeprom.h"
#include "protocols/ethercat/slave/registers.h"
#include "protocols/ethercat/slave/shared_frames.h"
#include "protocols/ethercat/slave/sii.h"

namespace servodesk::ethercat {
namespace {

Task<Result<FoundSlave>> examineSlave(SlaveLink slave) {
    CO_TRY_VALUE(chip, slave.read(esc::kChipType, 0x14));
    CO_TRY_VALUE(health, readHealth(slave));
    FoundSlave found{.position = slave.position(),
                     .alias = load<std::uint16_t>(chip, esc::kAlias),
                     .fmmuCount = chip[4],
                     .syncManagerCount = chip[5],
                     .stampsPorts = (chip[8] & 0x04U) != 0,
                     .has64BitClock = (chip[8] & 0x08U) != 0,
                     .health = health};
    const Result<Bytes> image = co_await readSii(slave);
    if (!image && image.error().isLinkFailure()) {
        co_return fail(image.error());
    }
    SiiContent content = image ? parseSii(*image) : SiiContent{.problem = image.error().message};
    found.description = std::move(content.description);
    found.siiProblem = std::move(content.problem);
    co_return found;
}

}  // namespace

Task<Result<SlaveHealth>> readHealth(SlaveLink slave) {
    CO_TRY_VALUE(reply, transactPatiently(
                            slave.port(),
                            {slave.reading(esc::kStationAddress, 2), slave.reading(esc::kLinkStatus, 2),
                             slave.reading(esc::kAlStatus, 6), slave.reading(esc::kErrorCounters, 0x14)}));
    // The counters are not checked: a chip that lacks them leaves their zeros.
    for (std::size_t number = 0; number < 3; ++number) {
        if (reply[number].workingCounter != 1) {
            co_return fail(slave.unanswered(reply[number]));
        }
    }
    SlaveHealth health{load<std::uint16_t>(reply[0].data), AlStatus::from(reply[2].data)};
    const Bytes& counters = reply[3].data;
    for (std::size_t port = 0; port < health.ports.size(); ++port) {
        // Frames pass a port that has communication and is not looped back.
        health.ports[port] = {(reply[1].data[1] >> (2 * port) & 3U) == 2, counters[2 * port],
                              counters[2 * port + 1], counters[0x08 + port], counters[0x10 + port]};
    }
    co_return health;
}

Task<Result<std::size_t>> countSlaves(DatagramPort& port) {
    const std::vector<Datagram> everyone(1, Datagram{Command::Brd, 0, esc::kChipType, Bytes(2)});
    const Task<Result<std::vector<Datagram>>> counting = transactPatiently(port, everyone);
    const Result<std::vector<Datagram>> reply = co_await counting;
    if (!reply && reply.error().cause != Cause::Timeout) {
        co_return fail(reply.error());
    }
    co_return reply ? reply->front().workingCounter : 0;
}

Task<Result<SlaveIdentity>> readIdentity(SlaveLink slave) {
    CO_TRY_VALUE(bytes, readEeprom(slave, kSiiIdentityAt, kSiiIdentityBytes));
    co_return siiIdentity(bytes);
}

Error noSlaveFound() {
    return {Cause::Timeout,
            Text::tr(
                "No slave answers. Check that the cable goes to the first slave's IN port, and that the "
                "slave has power. On a gigabit adapter, a TGZ that comes first needs C-Enable_1G = 5, saved, "
                "and a restart.")};
}

void findParents(std::span<FoundSlave> slaves) {
    // The ports that lead to slaves not met yet. A frame leaves by 3, 1 and 2 in turn, and the next is last.
    std::vector<std::pair<std::size_t, std::size_t>> open;
    for (FoundSlave& slave : slaves) {
        if (!open.empty()) {
            slave.parent = open.back().first;
            slave.parentPort = open.back().second;
            open.pop_back();
        } else if (slave.position > 0) {
            // Its neighbour does not report the link, so a line is the best guess.
            slave.parent = slave.position - 1;
            slave.parentPort = 1;
        }
        for (const std::size_t port : {2U, 1U, 3U}) {
            if (slave.health.ports[port].hasLink) {
                open.emplace_back(slave.position, port);
            }
        }
    }
}

Task<Result<std::vector<FoundSlave>>> scan(DatagramPort& port) {
    CO_TRY_VALUE(count, countSlaves(port));
    if (count == 0) {
        co_return fail(noSlaveFound());
    }
    SharedFrames shared(port);
    std::vector<Task<Result<FoundSlave>>> examinations;
    examinations.reserve(count);
    for (std::size_t position = 0; position < count; ++position) {
        examinations.push_back(examineSlave(SlaveLink(shared, position)));
    }
    // All run to their ends, also after a failure, so that each gives its EEPROM back.
    std::vector<Result<FoundSlave>> results;
    for (const Task<Result<FoundSlave>>& examination : examinations) {
        Result<FoundSlave> result = co_await examination;
        results.push_back(std::move(result));
    }
    CO_TRY_VALUE(countAfter, countSlaves(port));
    if (countAfter != count) {
        co_return fail(Cause::Damaged,
                       Text::tr("The bus changed from %1 to %2 slaves during the scan. Check the "
                                "cables, and scan again.")
                           .arg(count, countAfter));
    }
    std::vector<FoundSlave> slaves;
    for (Result<FoundSlave>& result : results) {
        CO_CHECK(result);
        slaves.push_back(std::move(*result));
    }
    findParents(slaves);
    co_return slaves;
}

}  // namespace servodesk::ethercat
