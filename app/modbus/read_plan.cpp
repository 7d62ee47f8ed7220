#include "app/modbus/read_plan.h"

#include <numeric>

#include "app/device/address_options.h"
#include "app/files/numbers.h"
#include "protocols/modbus/simulator.h"

namespace servodesk::modbus {

Result<ServerModel> ServerModel::of(const DeviceAddress& address) {
    Result<> checked = checkOptions(address, {{"variables", {}},
                                              {"unit", {}},
                                              {"offset", {}},
                                              {"multiplier", {}},
                                              {"stride", {}},
                                              {"words", choicesOf(VariableRow::Words)}});
    const auto number = [&](const std::string& key, std::size_t lowest,
                            std::size_t highest) -> std::optional<std::uint32_t> {
        if (!address.options.contains(key)) {
            return std::nullopt;
        }
        const Result<std::uint64_t> value = parseUnsigned(address.option(key));
        if (!value || *value < lowest || *value > highest) {
            checked = fail(Cause::Invalid, Text::tr("%1: \"%2\" is not a whole number from %3 to %4.")
                                               .arg(key, address.option(key), lowest, highest));
        }
        return static_cast<std::uint32_t>(value.value_or(0));
    };
    const std::size_t lastByte = sizeOf(core::Memory::Data) - 1;
    const Layout usual = address.port == "sim" ? kSimulatedLayout : Layout{};
    const ServerModel server{number("offset", 0, lastByte).value_or(usual.offset),
                             number("multiplier", 1, lastByte).value_or(usual.multiplier),
                             number("stride", 1, lastByte), lowered(address.option("words")) == "high-first",
                             static_cast<std::uint8_t>(number("unit", 0, 255).value_or(1))};
    return checked.map([&server] { return server; });
}

Result<Access> accessTo(const Variable& variable, const ServerModel& server) {
    const Parameter& parameter = variable.parameter;
    std::uint32_t first = variable.place;
    if (variable.isByOffset) {
        first = (variable.place - server.offset) / server.multiplier;
        if (variable.place < server.offset || (variable.place - server.offset) % server.multiplier != 0 ||
            first + variable.wordCount > kAddressCount) {
            return fail(
                Cause::Refused,
                Text::tr("%1: no register is at byte %2 of TGM_Data with Offset %3 and Multiplier %4.")
                    .arg(parameter.name, variable.place, server.offset, server.multiplier));
        }
    }
    if (const std::uint32_t stride = server.stride.value_or(server.multiplier);
        variable.wordCount > 1 && stride != 2) {
        return fail(
            Cause::Refused,
            Text::tr("%1 has %2 bits, and registers that are %3 bytes apart reach only the lowest 16. "
                     "Set Multiplier=2 in the controller's TGM.INI and multiplier=2 here. For a server "
                     "that is no TG Motion, set only the latter.")
                .arg(parameter.name, parameter.type.bits, stride));
    }
    return Access{variable.table, static_cast<std::uint16_t>(first), variable.wordCount};
}

std::vector<JoinedRead> planReads(const std::vector<Access>& wanted, const ServerModel& server,
                                  int widestGap) {
    // With Multiplier 2 it is all one whether a server steps by that or sends contiguous bytes.
    const bool joinsRegisters = server.stride.value_or(2) == server.multiplier;
    const bool joinsBits = server.stride == server.multiplier;
    std::vector<std::size_t> order(wanted.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](std::size_t at) { return std::pair(wanted[at].table, wanted[at].first); });
    std::vector<JoinedRead> reads;
    for (const std::size_t at : order) {
        const Access& next = wanted[at];
        if (Access* last = reads.empty() ? nullptr : &reads.back().access;
            last != nullptr && last->table == next.table &&
            (holdsBits(next.table) ? joinsBits : joinsRegisters)) {
            const int count = std::max<int>(last->count, next.first + next.count - last->first);
            if (next.first <= last->first + last->count + widestGap && count <= int{kMostRegistersRead}) {
                last->count = static_cast<std::uint16_t>(count);
                reads.back().members.push_back(at);
                continue;
            }
        }
        reads.push_back({next, {at}});
    }
    return reads;
}

}  // namespace servodesk::modbus
