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
    struct Line {
        enum class Kind { Blank, Section, Key, Unreadable };

        Kind kind = Kind::Blank;  ///< a comment is blank
        std::string text;
        std::string section;  ///< of a Section line, as spelled
        std::string key;      ///< as spelled
        std::string value;    ///< without quotes and comment
        /// Where in `text` the value is.
        std::size_t valueAt = 0;
        std::size_t valueLength = 0;
    };

    /// `text` is as readTextFile() gives it.
    explicit IniDocument(std::string_view text = {});

    std::string text() const;
    const std::vector<Line>& lines() const { return lines_; }

    /// The first, if the key is given twice.
    std::optional<std::string> value(std::string_view section, std::string_view key) const;
    /// Adds the key, and the section, if need be.
    void set(std::string_view section, std::string_view key, std::string_view value);
    void remove(std::string_view section, std::string_view key);

    /// What two spellings of a name share: lower case, no spaces, and no zeros that pad an index.
    static std::string plainName(std::string_view name);

private:
    /// The indices of a section's heading and keys, or of one key's lines.
    std::vector<std::size_t> find(std::string_view section, std::optional<std::string_view> key) const;

    std::vector<Line> lines_;
    bool endsWithNewline_ = true;
};

}  // namespace servodesk::motion
