#pragma once

#include <map>
#include <memory>

#include "app/device/parameter.h"

namespace servodesk {

/// Stays valid when the device's dictionary is replaced; look the name up again to see the new one.
using ParameterRef = std::shared_ptr<const Parameter>;

class Dictionary {
public:
    explicit Dictionary(std::string family = {}) : family_(std::move(family)) {}

    /// The built-in description of a family ("tga"), with published addresses only.
    static const Dictionary& builtIn(const std::string& family);

    const std::string& family() const { return family_; }
    /// In the description's order, which is also the order of a restore.
    const std::vector<ParameterRef>& parameters() const { return parameters_; }
    /// Null if there is none. Ignores letter case, and "Axis1." in front.
    ParameterRef find(std::string_view name) const;
    /// The entry of a CANopen object, or a TGZ's 32-bit register. Null if there is none.
    ParameterRef findAt(std::uint32_t index, std::uint8_t subIndex = 0) const;

    /// Adds a parameter, or replaces the one of that name.
    void put(Parameter parameter);
    /// Lets find() take another spelling of a name that is there. It never hides a name.
    void addAlias(std::string_view alias, std::string_view name);

private:
    std::string family_;
    std::vector<ParameterRef> parameters_;
    std::map<std::string, std::size_t, std::less<>> indexByName_;
    std::map<std::string, std::size_t, std::less<>> indexByAlias_;
    std::map<std::pair<std::uint32_t, std::uint8_t>, std::size_t> indexByObject_;
};

}  // namespace servodesk
