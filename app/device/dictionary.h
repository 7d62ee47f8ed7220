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
    /// Null if there is none. Ignores letter case.
    ParameterRef find(std::string_view name) const;

    /// Adds a parameter, or replaces the one of that name.
    void put(Parameter parameter);

private:
    std::string family_;
    std::vector<ParameterRef> parameters_;
    std::map<std::string, std::size_t, std::less<>> indexByName_;
};

}  // namespace servodesk
