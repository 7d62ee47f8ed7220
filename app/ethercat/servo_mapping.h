#pragma once

#include "protocols/ethercat/bus/axis_map.h"

/// Editing which drive is behind which servo, in the text of a TGM.INI.
namespace servodesk {

/// One axis of a drive on the bus. All but its servo belongs to the drive, and goes with it to another servo.
struct MappedAxis {
    std::size_t position = 0;
    std::size_t axis = 0;  ///< from 0
    /// Its slave's alias, if that is not 0 and no other has it.
    std::optional<std::uint32_t> node;
    std::optional<std::size_t> servo;
    std::uint32_t type = 0;
    /// 0 unless it is a TGZ.
    std::uint16_t tgzOutputPdo = 0;
    /// 0 on a generic drive that has had no servo, until the user chooses.
    std::uint32_t resolutionBits = 0;
    std::int32_t feedbackType = core::ServoSettings{}.feedbackType;

    bool operator==(const MappedAxis&) const = default;
};

/// In bus order, of a master's plans and settings.
std::vector<MappedAxis> mappingOf(std::span<const ethercat::SlavePlan> plans, const core::Settings& settings);

using ethercat::hasMapping;

/// Replaces the mapping in `iniText`. Limits stay with their servo's number.
Result<std::string> withMapping(const std::string& iniText, std::span<const MappedAxis> axes);
std::string withoutMapping(const std::string& iniText);

}  // namespace servodesk
