#pragma once

#include "protocols/ethercat/drives/drive.h"

namespace servodesk::ethercat {

/// A terminal's process data as a DIO unit. Entries of up to 8 bits are packed into In and Out in their
/// order, and those of 16 or 32 bits are AI and AO.
class IoUnit {
public:
    IoUnit(const PdoEntries& outputs, const PdoEntries& inputs) : outputs_(outputs), inputs_(inputs) {}

    void describe(core::DioBlock& unit) const;
    void read(std::span<const std::uint8_t> inputs, core::DioBlock& unit) const;
    void write(std::span<std::uint8_t> outputs, const core::DioBlock& unit) const;

private:
    struct Channels {
        explicit Channels(const PdoEntries& entries);

        std::vector<std::size_t> digitalBits;  ///< in the process data
        std::vector<Field> analogue;
    };

    Channels outputs_;
    Channels inputs_;
};

}  // namespace servodesk::ethercat
