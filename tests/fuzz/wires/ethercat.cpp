#include "app/objects/sdo_information.h"
#include "protocols/ethercat/slave/coe.h"
#include "protocols/ethercat/slave/device_text.h"
#include "protocols/ethercat/slave/scan.h"
#include "protocols/ethercat/slave/sii.h"
#include "protocols/transports/byte_stream.h"
#include "tests/fuzz/wires/feeds.h"

namespace servodesk::fuzz {
namespace {

using ethercat::Datagram;

/// Slaves that are a function.
class PlayedSlaves final : public ethercat::DatagramPort {
public:
    /// `answer` gives false to lose the frame.
    PlayedSlaves(Scheduler& clock, std::function<bool(Datagram&)> answer)
        : clock_(clock), answer_(std::move(answer)) {}

    Scheduler& scheduler() const override { return clock_; }

    Task<Result<std::vector<Datagram>>> transact(std::vector<Datagram> datagrams) override {
        co_await sleepFor(clock_, std::chrono::milliseconds(5));
        for (Datagram& datagram : datagrams) {
            require(datagram.data.size() <= ethercat::kMostDatagramData, "a datagram fits a frame");
            datagram.workingCounter = 1;
            if (!answer_(datagram)) {
                co_return fail(Cause::Timeout, "lost");
            }
        }
        co_return datagrams;
    }

private:
    Scheduler& clock_;
    std::function<bool(Datagram&)> answer_;
};

void fillFrom(std::span<const std::uint8_t> source, std::size_t offset, Bytes& data) {
    for (std::size_t at = 0; at < data.size(); ++at) {
        data[at] = offset + at < source.size() ? source[offset + at] : 0;
    }
}

void trySii(const Bytes& image) {
    require(isUtf8(ethercat::parseSii(image).description.name), "a slave's name is UTF-8");
    require(isUtf8(ethercat::deviceText(image)), "a slave's text is UTF-8");
}

void tryFrame(const Bytes& frame) {
    if (ethercat::isWellFormed(frame)) {
        ethercat::forEachDatagram(std::span(frame), [&frame](ethercat::DatagramView datagram) {
            require(datagram.data().data() + datagram.data().size() + 2 <= frame.data() + frame.size(),
                    "a datagram is inside its frame");
        });
    }
}

/// The input is the number of slaves, the registers that they read as, and their EEPROM.
void tryScan(Input& input) {
    constexpr std::uint16_t eepromControl = 0x0502;
    constexpr std::uint16_t eepromAddress = 0x0504;
    constexpr std::uint16_t eepromData = 0x0508;
    const auto count = static_cast<std::uint16_t>(input.byte() % 4);
    Bytes registers(0x0510);
    for (const int offset : {0x0000, 0x0110, 0x0130, 0x0300, 0x0500}) {
        std::ranges::copy(input.bytes(offset == 0x0500 ? 4 : 20), registers.begin() + offset);
    }
    const Bytes eeprom = input.rest();
    VirtualScheduler clock;
    PlayedSlaves slaves(clock, [&](Datagram& datagram) {
        using ethercat::Command;
        if (datagram.command == Command::Brd) {
            datagram.workingCounter = count;
        } else if (datagram.command == Command::Aprd || datagram.command == Command::Fprd) {
            fillFrom(registers, datagram.offset, datagram.data);
        } else if (datagram.offset == eepromControl && datagram.data.size() >= 6) {
            const std::size_t at =
                2 * std::size_t{ethercat::load<std::uint32_t>(datagram.data, eepromAddress - eepromControl)};
            std::copy_n(datagram.data.begin() + 2, 4, registers.begin() + eepromAddress);
            for (std::size_t index = 0; index < 8; ++index) {
                registers[eepromData + index] = at + index < eeprom.size() ? eeprom[at + index] : 0xFF;
            }
        }
        return true;
    });
    std::ignore = finish(clock, ethercat::scan(slaves));
}

/// A mailbox that answers each mail with up to three of the input's.
class PlayedMailbox {
public:
    static constexpr std::uint16_t kOut = 0x1000;
    static constexpr std::uint16_t kIn = 0x1100;

    explicit PlayedMailbox(Input& input) : input_(input) {}

    bool answer(Datagram& datagram) {
        if (datagram.offset == kOut) {
            waiting_ = input_.byte() % 4;
        } else if (datagram.offset == kIn) {
            waiting_ = std::max(waiting_ - 1, 0);
            const Bytes mail = input_.piece();
            fillFrom(mail, 0, datagram.data);
            return !mail.empty();
        } else if (datagram.data.size() == 16) {
            // Both sync managers are on.
            datagram.data[6] = datagram.data[14] = 1;
            datagram.data[13] = waiting_ > 0 ? 0x08 : 0;
        }
        return true;
    }

private:
    Input& input_;
    int waiting_ = 0;
};

}  // namespace

void feedEthercat(std::string_view bytes) {
    Input input(bytes);
    const int choice = input.byte() % 3;
    if (choice == 0) {
        trySii(input.rest());
    } else if (choice == 1) {
        tryFrame(input.rest());
    } else {
        tryScan(input);
    }
}

void feedCoe(std::string_view bytes) {
    using Use = ethercat::SyncManager::Use;
    Input input(bytes);
    const int choice = input.byte() % 6;
    const std::uint16_t size = input.byte();
    const ethercat::SlaveDescription description{
        .syncManagers = {{Use::MailboxOut, PlayedMailbox::kOut, size},
                         {Use::MailboxIn, PlayedMailbox::kIn, size}},
        .coe = ethercat::CoeAbilities{true, true, true, input.byte() % 2 == 1},
        .mailboxPatience = std::chrono::milliseconds(30)};
    VirtualScheduler clock;
    PlayedMailbox mailbox(input);
    PlayedSlaves slaves(clock, [&mailbox](Datagram& datagram) { return mailbox.answer(datagram); });
    ethercat::Coe coe({slaves, 0}, description);
    const Subscription watch = coe.emergency.connect(
        [](const canopen::Emergency& emergency) { std::ignore = canopen::describe(emergency); });
    if (choice == 0) {
        std::ignore = finish(clock, coe.upload({0x1008, 0}));
    } else if (choice == 1) {
        std::ignore = finish(clock, coe.download({0x1008, 0}, input.piece()));
    } else if (choice == 2) {
        std::ignore = finish(clock, coe.readNumber(0x1008, 0));
    } else if (choice == 3) {
        std::ignore = finish(clock, coe.readAssignedPdos(2, true));
    } else if (choice == 4) {
        std::ignore = finish(
            clock, coe.assignPdos(2, {{.index = 0x1600, .isOutput = true, .entries = {{0x6040, 0, 16}}}}));
    } else {
        std::ignore = finish(clock, readSdoInformation(coe));
    }
}

}  // namespace servodesk::fuzz
