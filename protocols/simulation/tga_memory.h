#pragma once

#include <vector>

#include "protocols/simulation/tga_addresses.h"
#include "protocols/simulation/tga_options.h"

namespace servodesk::sim {

/// 64K words. A double word has its low word first, and addresses wrap.
class TgaMemory {
public:
    std::uint16_t word(Address at) const { return words_[at]; }
    std::uint32_t dword(Address at) const {
        return word(at) | static_cast<std::uint32_t>(word(static_cast<Address>(at + 1))) << 16U;
    }
    std::int16_t i16(Address at) const { return static_cast<std::int16_t>(word(at)); }
    std::int32_t i32(Address at) const { return static_cast<std::int32_t>(dword(at)); }
    bool isOn(Address at) const { return word(at) != 0; }

    /// These keep the low bits.
    void setWord(Address at, std::int64_t value) { words_[at] = static_cast<std::uint16_t>(value); }
    void setDword(Address at, std::int64_t value) {
        setWord(at, value);
        setWord(static_cast<Address>(at + 1), value >> 16U);
    }
    /// These round and saturate.
    void setI16(Address at, double value);
    void setI32(Address at, double value);

    void copyFrom(const TgaMemory& source, AddressRange range);
    /// The words that the EEPROM stores.
    void copySettingsFrom(const TgaMemory& source);

private:
    std::vector<std::uint16_t> words_ = std::vector<std::uint16_t>(0x10000);
};

/// The settings of a new drive, tuned softly for the simulated motor.
TgaMemory factorySettings(const TgaOptions& options);

/// A 24 V supply, a small flywheel, and nothing else connected.
TgaMemory defaultSurroundings();

}  // namespace servodesk::sim
