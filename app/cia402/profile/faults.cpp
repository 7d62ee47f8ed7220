#include "app/cia402/profile/faults.h"

#include <algorithm>

#include "app/cia402/profile/entries.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/slave/coe.h"

namespace servodesk::cia402 {
namespace {

Fault faultOfCode(std::int64_t code) {
    return {describe(ethercat::Emergency{static_cast<std::uint16_t>(code)}),
            Text::tr("The drive reports this CiA 402 error code."),
            Text::tr("Its manual gives the cause and the remedy.")};
}

std::optional<Fault> faultOfTgzBit(const Objects& drive, std::int64_t bit) {
    if (const ParameterRef errors = drive.find(object::kTgzError)) {
        for (const Choice& choice : errors->choices) {
            if (choice.code == bit) {
                return Fault{choice.label, choice.help, choice.remedy};
            }
        }
    }
    return std::nullopt;
}

Task<Result<std::int64_t>> readHistoryEntry(Device& device, int place) {
    return readEntry(device, object::kErrorHistory.at(place), place == 0 ? "u8" : "u32");
}

}  // namespace

std::vector<Fault> presentFaults(const Objects& drive) {
    std::vector<Fault> faults;
    const std::int64_t bits = drive.last(object::kTgzError).value_or(0);
    for (int bit = 0; bit < 32; ++bit) {
        if ((bits >> bit & 1) != 0) {
            faults.push_back(faultOfTgzBit(drive, bit)
                                 .value_or(Fault{Text::tr("Error bit %1").arg(bit),
                                                 Text::tr("The meaning of this bit is not public.")}));
        }
    }
    // Some drives keep the last code after a reset, so it counts only with the fault state.
    if (faults.empty() && isFaulty(stateOf(drive.last(object::kStatusword).value_or(0)))) {
        const std::int64_t code = drive.last(object::kErrorCode).value_or(0);
        faults.push_back(code >= 0x100 ? faultOfCode(code)
                                       : Fault{Text::tr("Fault"), Text::tr("The drive gives no error code."),
                                               Text::tr("Look at its error history and its display.")});
    }
    return faults;
}

Task<std::string> readFaultLabels(Objects drive) {
    const Object source = drive.isTgz() ? object::kTgzError : object::kErrorCode;
    co_await drive.readIfThere(source);
    std::vector<std::string> labels;
    for (const Fault& fault : presentFaults(drive)) {
        labels.push_back(fault.label);
    }
    co_return join(labels, ", ");
}

Task<std::optional<Result<std::vector<Fault>>>> readErrorHistory(Objects drive) {
    using History = Result<std::vector<Fault>>;
    const Result<std::int64_t> count = co_await readHistoryEntry(drive.device(), 0);
    if (!count) {
        co_return count.error().cause == Cause::Rejected ? std::nullopt
                                                         : std::optional(History(fail(count.error())));
    }
    std::vector<Fault> faults;
    for (int place = 1; place <= std::min<std::int64_t>(*count, 254); ++place) {
        const Result<std::int64_t> entry = co_await readHistoryEntry(drive.device(), place);
        if (!entry) {
            co_return History(fail(entry.error()));
        }
        const std::int64_t code = *entry & 0xFFFF;
        if (!drive.isTgz() && code != 0) {
            faults.push_back(faultOfCode(code));
        } else if (code != 0 && std::cmp_equal((*entry >> 16 & 1) + 1, drive.axis())) {
            Fault fault = faultOfTgzBit(drive, *entry >> 24 & 0x3F).value_or(Fault{});
            fault.label += " (" + formatHex(static_cast<std::uint64_t>(code), 4) + ")";
            faults.push_back(fault.label.starts_with(' ') ? faultOfCode(code) : fault);
        }
    }
    co_return History(std::move(faults));
}

}  // namespace servodesk::cia402
