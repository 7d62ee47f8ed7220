#include "protocols/ethercat/drives/io_unit.h"

#include <algorithm>

namespace servodesk::ethercat {

IoUnit::Channels::Channels(const PdoEntries& entries) {
    std::size_t bit = 0;
    for (const PdoEntry& entry : entries) {
        if (entry.index != 0 && entry.bits <= 8) {
            for (std::size_t at = 0; at < entry.bits && digitalBits.size() < 8 * sizeof(core::DioBlock::in);
                 ++at) {
                digitalBits.push_back(bit + at);
            }
        } else if (entry.index != 0 && entry.bits <= 32 && analogue.size() < core::DioBlock{}.ai.size()) {
            analogue.push_back({bit, entry.bits});
        }
        bit += entry.bits;
    }
}

void IoUnit::describe(core::DioBlock& unit) const {
    unit.inBytes = static_cast<std::uint32_t>((inputs_.digitalBits.size() + 7) / 8);
    unit.outBytes = static_cast<std::uint32_t>((outputs_.digitalBits.size() + 7) / 8);
    unit.aiCount = static_cast<std::uint32_t>(inputs_.analogue.size());
    unit.aoCount = static_cast<std::uint32_t>(outputs_.analogue.size());
}

void IoUnit::read(std::span<const std::uint8_t> inputs, core::DioBlock& unit) const {
    unit.in = {};
    for (std::size_t channel = 0; channel < inputs_.digitalBits.size(); ++channel) {
        unit.in[channel / 32] |=
            static_cast<std::uint32_t>(Field{inputs_.digitalBits[channel], 1}.read(inputs) << channel % 32);
    }
    for (std::size_t channel = 0; channel < inputs_.analogue.size(); ++channel) {
        unit.ai[channel] = static_cast<std::int32_t>(inputs_.analogue[channel].readSigned(inputs));
    }
}

void IoUnit::write(std::span<std::uint8_t> outputs, const core::DioBlock& unit) const {
    for (std::size_t channel = 0; channel < outputs_.digitalBits.size(); ++channel) {
        Field{outputs_.digitalBits[channel], 1}.write(outputs, unit.out[channel / 32] >> channel % 32);
    }
    for (std::size_t channel = 0; channel < outputs_.analogue.size(); ++channel) {
        // Too large a value must not wrap round to the opposite end.
        const Field field = outputs_.analogue[channel];
        const std::int64_t half = std::int64_t{1} << (field.bits - 1);
        field.write(outputs,
                    static_cast<std::uint64_t>(std::clamp<std::int64_t>(unit.ao[channel], -half, half - 1)));
    }
}

}  // namespace servodesk::ethercat
