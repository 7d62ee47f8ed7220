#pragma once

#include <map>
#include <ranges>
#include <string_view>
#include <vector>

#include "protocols/simulation/ethercat/controller_memory.h"

namespace servodesk::sim::ecat {

/// With CANopen's numbers.
enum class DataType : std::uint16_t { Bit = 1, I8, I16, I32, U8, U16, U32, Text = 9, Octets, I64 = 0x15 };

enum class Access {
    Read,
    Setting,  ///< may be stored
    Command,  ///< written, but never stored
    Layout,   ///< of the process data: written in PRE-OP only
    Input,    ///< read, and may be mapped
    Output,   ///< written, and may be mapped
};

enum class Abort : std::uint32_t {
    None = 0,
    Toggle = 0x05030000,
    UnknownCommand = 0x05040001,
    UnsupportedAccess = 0x06010000,
    ReadOnly = 0x06010002,
    CountNotZero = 0x06010003,
    NoObject = 0x06020000,
    NotMappable = 0x06040041,
    PdoTooLong = 0x06040042,
    Incompatible = 0x06040043,
    Length = 0x06070010,
    TooLong = 0x06070012,
    TooShort = 0x06070013,
    NoSubIndex = 0x06090011,
    Range = 0x06090030,
    TooHigh = 0x06090031,
    TooLow = 0x06090032,
    NotStored = 0x08000020,
    WrongState = 0x08000022,
    NoData = 0x08000024,
};

struct ObjectSpec {
    std::uint16_t index = 0;
    std::uint8_t subIndex = 0;
    std::string_view name;
    DataType type = DataType::U32;
    Access access = Access::Read;
    std::int64_t initial = 0;
    std::int64_t least = std::numeric_limits<std::int64_t>::min();
    std::int64_t most = std::numeric_limits<std::int64_t>::max();
};

struct Entry : ObjectSpec {
    std::int64_t value = 0;
    /// What it holds after power-on.
    std::int64_t stored = 0;
    /// Of a string, which has a fixed length and no value.
    std::vector<std::uint8_t> bytes;

    bool isWritable() const { return access != Access::Read && access != Access::Input; }
    std::size_t bits() const;
    std::size_t size() const { return (bits() + 7) / 8; }
    /// `raw` cut to the type's width, with its sign.
    std::int64_t fitted(std::int64_t raw) const;
    ByteView content() const;
};

/// A device's objects. An entry never moves, and only adding one allocates.
class ObjectDictionary {
public:
    Entry& add(const ObjectSpec& spec);
    void add(std::span<const ObjectSpec> specs, unsigned indexOffset = 0);
    /// A count at sub-index 0, and `capacity` entries that start with `values`.
    void addList(const ObjectSpec& spec, std::span<const std::uint32_t> values, std::size_t capacity = 0);

    Entry* find(unsigned index, unsigned subIndex = 0);
    /// The value of an entry that exists.
    std::int64_t& at(unsigned index, unsigned subIndex = 0) { return find(index, subIndex)->value; }
    /// In the order of their addresses.
    auto entries() { return std::views::values(entries_); }

    void storeSettings();
    void forgetStored();
    void loadStored();

private:
    std::map<unsigned, Entry> entries_;
};

}  // namespace servodesk::sim::ecat
