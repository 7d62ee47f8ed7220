#pragma once

#include <set>

#include "app/dictionaries/data_types.h"
#include "app/dictionaries/description_file.h"

namespace servodesk {

/// The reading of one description file: its warnings, its size, and its numbers.
class FileReading {
public:
    /// In an EDS a leading zero makes a number octal.
    enum class Dialect { Eds, Esi };

    FileReading(std::string path, Dialect dialect) : path_(std::move(path)), dialect_(dialect) {}

    void warn(std::int64_t line, const std::string& cause);

    /// A whole number from 0 to `most`. Absent for an empty text, and with a warning for any other.
    std::optional<std::uint32_t> count(std::int64_t line, std::string_view key, std::string_view text,
                                       std::uint32_t most);
    /// A value of that type (null if it is unknown), in the form of canopen::EntryDescription. Empty, with a
    /// warning, if it cannot be read.
    std::string value(std::int64_t line, std::string_view key, std::string_view text, const DataType* type);

    /// Arrays, shared types and slots let a small file ask for any amount, so every entry passes here.
    void add(canopen::ObjectDescription& object, canopen::EntryDescription entry);
    /// Once it is, add() drops its entry, and finish() fails.
    bool isTooLarge() const;

    /// Sorts the warnings by line.
    Result<DescriptionFile> finish(std::vector<canopen::DeviceDescription> devices);

private:
    std::optional<std::string> integer(std::int64_t line, std::string_view key, std::string_view text);
    std::optional<std::string> sum(std::int64_t line, std::string_view key, std::string_view text);
    std::optional<std::string> real(std::int64_t line, std::string_view key, std::string_view text, int bits);

    std::string path_;
    Dialect dialect_;
    std::set<std::pair<std::int64_t, std::string>> warnings_;
    bool hasMoreWarnings_ = false;
    std::size_t entries_ = 0;
    std::size_t textBytes_ = 0;
};

/// On one line, and cut if it is longer than any real name.
std::string tidyName(std::string_view name);

}  // namespace servodesk
