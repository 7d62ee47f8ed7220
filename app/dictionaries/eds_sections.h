#pragma once

#include <map>

#include "app/dictionaries/file_reading.h"

/// An EDS or a DCF as an INI file. It points into the text, which must outlive it.
namespace servodesk {

struct EdsField {
    std::int64_t line = 0;
    std::string_view text;

    /// Without a comment at its end, which only a name or a text could not be told from.
    std::string_view bare() const;
};

struct EdsSection {
    std::int64_t line = 0;
    /// Keys are in lower case, without blanks.
    std::map<std::string, EdsField, std::less<>> fields;

    /// If it is absent: an empty text at the section's line.
    EdsField operator[](std::string_view key) const;
};

/// The sections that make up one object.
struct EdsObject {
    std::optional<EdsSection> own;
    std::map<std::uint8_t, EdsSection> subEntries;
    /// Of compact sub-objects.
    EdsSection names;
    EdsSection values;
};

struct EdsSections {
    std::map<std::uint16_t, EdsObject> objects;
    /// By their names, written as keys are.
    std::map<std::string, EdsSection, std::less<>> others;
};

/// Of two sections or keys with one name, the first counts.
EdsSections readEdsSections(std::string_view text, FileReading& reading);

}  // namespace servodesk
