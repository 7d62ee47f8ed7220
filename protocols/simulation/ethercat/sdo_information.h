#pragma once

#include "protocols/simulation/ethercat/object_dictionary.h"

namespace servodesk::sim::ecat {

/// Describes a dictionary to the master. Messages start with the two bytes of the CoE header.
class SdoInformation {
public:
    /// The headers, and a list type or an index.
    static constexpr std::size_t kShortestRequest = 8;

    explicit SdoInformation(ObjectDictionary& objects) : objects_(objects) {}

    void reset() { size_ = sent_ = 0; }
    void take(ByteView request);
    void refuse(Abort code);
    bool hasFragment() const { return sent_ < size_; }
    /// Gives the length used.
    std::size_t nextFragment(ByteSpan reply);

private:
    void listObjects(std::uint16_t listType);
    void describeObject(std::uint16_t index);
    void describeEntry(std::uint16_t index, std::uint8_t subIndex);
    template <class... Values>
    void put(Values... values);
    void putName(std::string_view name);

    ObjectDictionary& objects_;
    std::uint8_t opcode_ = 0;
    std::array<std::uint8_t, 512> answer_{};
    std::size_t size_ = 0;
    std::size_t sent_ = 0;
};

}  // namespace servodesk::sim::ecat
