#include "protocols/ethercat/slave/coe.h"

#include <algorithm>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/canopen/frames.h"
#include "protocols/ethercat/slave/device_text.h"
#include "protocols/ethercat/slave/sdo.h"
#include "protocols/ethercat/slave/turns.h"

namespace servodesk::ethercat {
namespace {

constexpr std::uint8_t kAskObjectList = 1;
constexpr std::uint8_t kAskObject = 3;
constexpr std::uint8_t kAskEntry = 5;
constexpr std::uint16_t kListOfAllObjects = 1;
constexpr std::size_t kMostArrayEntries = 254;

std::uint16_t assignmentObjectOf(std::size_t syncManager) {
    return static_cast<std::uint16_t>(0x1C10 + syncManager);
}

/// Of an array read by complete access, where subindex 0 takes two bytes. Nothing if it is mis-sized.
std::optional<std::vector<std::uint32_t>> entriesOfWhole(const Bytes& whole, std::size_t entryBytes) {
    if (whole.size() < 2 || (whole.size() - 2) % entryBytes != 0 ||
        (whole.size() - 2) / entryBytes < whole[0]) {
        return std::nullopt;
    }
    std::vector<std::uint32_t> entries(whole[0]);
    for (std::size_t number = 0; number < entries.size(); ++number) {
        entries[number] = static_cast<std::uint32_t>(
            canopen::numberOf(std::span(whole).subspan(2 + number * entryBytes, entryBytes)));
    }
    return entries;
}

tl::unexpected<SdoError> informationCutShort(std::size_t position) {
    return tl::unexpected(
        SdoError{{Cause::Damaged, Text::tr("A description from slave %1 is cut short.").arg(position)}});
}

}  // namespace

struct Coe::Parts {
    Parts(SlaveLink slave, const SlaveDescription& description, Mailbox::OnEmergency onEmergency)
        : mailbox(slave, description, std::move(onEmergency)),
          turns(slave.port().scheduler()),
          triesCompleteAccess(description.coe && description.coe->completeAccess),
          knownPdos(description.pdos) {}

    Task<SdoResult<Bytes>> inform(std::uint8_t opcode, Bytes question, std::size_t echoed) {
        const Turns::Ticket ticket(turns);
        co_await ticket.turn;
        const Task<SdoResult<Bytes>> asking = sdo.inform(opcode, std::move(question), echoed);
        SdoResult<Bytes> answer = co_await asking;
        co_return answer;
    }

    Mailbox mailbox;
    SdoClient sdo{mailbox};
    Turns turns;
    bool triesCompleteAccess;
    std::vector<Pdo> knownPdos;
};

Coe::Coe(SlaveLink slave, const SlaveDescription& description)
    : parts_(std::make_unique<Parts>(slave, description, [this](Bytes message) {
          message.resize(10);
          Emergency news{load<std::uint16_t>(message, 2), message[4]};
          std::copy_n(message.begin() + 5, news.data.size(), news.data.begin());
          emergency.notify(news);
      })) {}

Coe::~Coe() = default;

void Coe::restart() {
    parts_->mailbox.restart();
    parts_->sdo.restart();
}

Task<SdoResult<Bytes>> Coe::upload(SdoAddress address) {
    const Turns::Ticket ticket(parts_->turns);
    co_await ticket.turn;
    SdoResult<Bytes> data = co_await parts_->sdo.upload(address);
    co_return data;
}

Task<SdoResult<>> Coe::download(SdoAddress address, Bytes data) {
    const Turns::Ticket ticket(parts_->turns);
    co_await ticket.turn;
    const Task<SdoResult<>> writing = parts_->sdo.download(address, std::move(data));
    SdoResult<> written = co_await writing;
    co_return written;
}

Task<Result<>> Coe::poll() {
    const Turns::Ticket ticket(parts_->turns);
    co_await ticket.turn;
    CO_CHECK(parts_->mailbox.checkUsable());
    CO_TRY(parts_->mailbox.drain());
    co_return Result<>{};
}

Task<Result<std::uint64_t>> Coe::readNumber(std::uint16_t index, std::uint8_t subIndex) {
    const SdoAddress address{index, subIndex};
    const SdoResult<Bytes> data = co_await upload(address);
    if (!data) {
        co_return fail(data.error().error);
    }
    if (data->empty() || data->size() > sizeof(std::uint64_t)) {
        co_return fail(Cause::Rejected, Text::tr("%1 of slave %2 is no number: it has %3 bytes.")
                                            .arg(nameOf(address), parts_->mailbox.position(), data->size()));
    }
    co_return canopen::numberOf(*data);
}

Task<Result<>> Coe::writeNumber(std::uint16_t index, std::uint8_t subIndex, std::uint64_t value,
                                std::size_t bytes) {
    const Bytes data = canopen::bytesOfNumber(value, bytes);
    const Task<SdoResult<>> writing = download({index, subIndex}, data);
    const SdoResult<> written = co_await writing;
    co_return written ? Result<>() : fail(written.error().error);
}

Task<Result<std::vector<std::uint32_t>>> Coe::readArray(std::uint16_t index, std::size_t entryBytes) {
    if (parts_->triesCompleteAccess) {
        const SdoAddress address{index, 0, true};
        const SdoResult<Bytes> whole = co_await upload(address);
        if (!whole && whole.error().error.cause == Cause::Timeout) {
            co_return fail(whole.error().error);
        }
        if (const auto entries = whole ? entriesOfWhole(*whole, entryBytes) : std::nullopt) {
            co_return *entries;
        }
        // A refusal may be about this object alone, but a wrong size is the slave's way.
        parts_->triesCompleteAccess = !whole;
    }
    CO_TRY_VALUE(count, readNumber(index, 0));
    std::vector<std::uint32_t> entries;
    for (unsigned subIndex = 1; subIndex <= (count & 0xFFU); ++subIndex) {
        CO_TRY_VALUE(entry, readNumber(index, static_cast<std::uint8_t>(subIndex)));
        entries.push_back(static_cast<std::uint32_t>(entry));
    }
    co_return entries;
}

Task<Result<>> Coe::checkArray(std::uint16_t index, std::vector<std::uint32_t> entries,
                               std::size_t entryBytes) {
    CO_TRY_VALUE(held, readArray(index, entryBytes));
    if (held != entries) {
        co_return fail(Cause::Rejected, Text::tr("%1 of slave %2 does not read back as it was written.")
                                            .arg(formatHex(index, 4), parts_->mailbox.position()));
    }
    co_return Result<>{};
}

/// Entry by entry, which every slave takes, and reads them back.
Task<Result<>> Coe::writeArray(std::uint16_t index, std::vector<std::uint32_t> entries,
                               std::size_t entryBytes) {
    if (entries.size() > kMostArrayEntries) {
        co_return fail(Cause::Invalid,
                       Text::tr("%1 cannot hold %2 entries.").arg(formatHex(index, 4), entries.size()));
    }
    const Result<> emptied = co_await writeNumber(index, 0, 0, 1);
    if (!emptied && emptied.error().cause != Cause::Rejected) {
        co_return emptied;
    }
    for (std::size_t number = 0; emptied && number < entries.size(); ++number) {
        CO_TRY(writeNumber(index, static_cast<std::uint8_t>(number + 1), entries[number], entryBytes));
    }
    if (emptied && !entries.empty()) {
        CO_TRY(writeNumber(index, 0, entries.size(), 1));
    }
    // One that cannot be changed will do if it is as wanted.
    const Task<Result<>> checking = checkArray(index, entries, entryBytes);
    const Result<> checked = co_await checking;
    co_return checked || emptied ? checked : emptied;
}

Task<Result<std::vector<Pdo>>> Coe::readAssignedPdos(std::size_t syncManager, bool isOutput) {
    CO_TRY_VALUE(indices, readArray(assignmentObjectOf(syncManager), 2));
    std::vector<Pdo> pdos;
    for (const std::uint32_t index : indices) {
        if (index == 0) {
            continue;
        }
        Pdo pdo{static_cast<std::uint16_t>(index), isOutput, syncManager};
        const auto known = std::ranges::find(parts_->knownPdos, pdo.index, &Pdo::index);
        pdo.isFixed = known != parts_->knownPdos.end() && known->isFixed;
        CO_TRY_VALUE(words, readArray(pdo.index, 4));
        for (const std::uint32_t word : words) {
            pdo.entries.push_back({static_cast<std::uint16_t>(word >> 16U),
                                   static_cast<std::uint8_t>(word >> 8U), static_cast<std::uint8_t>(word)});
        }
        pdos.push_back(std::move(pdo));
    }
    co_return pdos;
}

Task<Result<>> Coe::assignPdos(std::size_t syncManager, std::vector<Pdo> pdos) {
    const std::uint16_t assignment = assignmentObjectOf(syncManager);
    if (!std::ranges::all_of(pdos, &Pdo::isFixed)) {
        // A PDO is mapped while it is not assigned. A refusal comes up again below, if it matters.
        const Result<> emptied = co_await writeNumber(assignment, 0, 0, 1);
        if (!emptied && emptied.error().cause != Cause::Rejected) {
            co_return emptied;
        }
    }
    std::vector<std::uint32_t> indices;
    for (const Pdo& pdo : pdos) {
        indices.push_back(pdo.index);
        std::vector<std::uint32_t> words(pdo.entries.size());
        std::ranges::transform(pdo.entries, words.begin(), [](const PdoEntry& entry) {
            return std::uint32_t{entry.index} << 16U | std::uint32_t{entry.subIndex} << 8U | entry.bits;
        });
        if (!pdo.isFixed) {
            CO_TRY(writeArray(pdo.index, words, 4));
        }
    }
    CO_TRY(writeArray(assignment, indices, 2));
    co_return Result<>{};
}

Task<SdoResult<std::vector<std::uint16_t>>> Coe::listObjects() {
    const Task<SdoResult<Bytes>> asking = parts_->inform(kAskObjectList, bytesOf(kListOfAllObjects), 2);
    const SdoResult<Bytes> list = co_await asking;
    if (!list) {
        co_return tl::unexpected(list.error());
    }
    std::vector<std::uint16_t> indices;
    for (std::size_t at = 2; at + 2 <= list->size(); at += 2) {
        indices.push_back(load<std::uint16_t>(*list, at));
    }
    co_return indices;
}

Task<SdoResult<ObjectInformation>> Coe::describeObject(std::uint16_t index) {
    const Task<SdoResult<Bytes>> asking = parts_->inform(kAskObject, bytesOf(index), 2);
    const SdoResult<Bytes> data = co_await asking;
    if (!data || data->size() < 6) {
        co_return data ? informationCutShort(parts_->mailbox.position()) : tl::unexpected(data.error());
    }
    co_return ObjectInformation{load<std::uint16_t>(*data, 2), (*data)[4], (*data)[5],
                                deviceText(std::span(*data).subspan(6))};
}

Task<SdoResult<EntryInformation>> Coe::describeEntry(std::uint16_t index, std::uint8_t subIndex) {
    // The last byte asks for no unit, default or limits, so the name follows the fixed part.
    const Task<SdoResult<Bytes>> asking =
        parts_->inform(kAskEntry, bytesOf(index | std::uint32_t{subIndex} << 16U), 3);
    const SdoResult<Bytes> data = co_await asking;
    if (!data || data->size() < 10) {
        co_return data ? informationCutShort(parts_->mailbox.position()) : tl::unexpected(data.error());
    }
    co_return EntryInformation{load<std::uint16_t>(*data, 4), load<std::uint16_t>(*data, 6),
                               load<std::uint16_t>(*data, 8), deviceText(std::span(*data).subspan(10))};
}

}  // namespace servodesk::ethercat
