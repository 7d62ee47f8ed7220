#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace servodesk::motion {

/// An INI file that is edited in place: what is not set stays as it was, comments and order included.
/// Sections and keys ignore letter case.
class IniDocument {
public:
    /// `text` is as readTextFile() gives it.
    explicit IniDocument(std::string_view text = {});

    std::string text() const;

    std::optional<std::string> value(std::string_view section, std::string_view key) const;
    /// Adds the key, and the section, if need be.
    void set(std::string_view section, std::string_view key, std::string_view value);
    void remove(std::string_view section, std::string_view key);

private:
    std::vector<std::string> lines_;
};

}  // namespace servodesk::motion
