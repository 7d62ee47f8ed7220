#include "app/dictionaries/eds_sections.h"

#include <charconv>

#include "protocols/base/text.h"

namespace servodesk {
namespace {

std::string asKey(std::string_view text) {
    std::string key = lowered(text);
    std::erase_if(key, [](char letter) { return letter == ' ' || letter == '\t'; });
    return key;
}

/// Removes a hex number from the front.
std::optional<std::uint64_t> takeHex(std::string_view& rest) {
    rest.remove_prefix(rest.starts_with("0x") ? 2 : 0);
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(rest.begin(), rest.end(), number, 16);
    rest = {end, rest.end()};
    return error == std::errc() ? std::optional(number) : std::nullopt;
}

class EdsScanner {
public:
    explicit EdsScanner(FileReading& reading) : reading_(reading) {}

    void scan(std::string_view text) {
        ++line_;
        if (text.empty() || text[0] == ';' || text[0] == '#' || text.starts_with("//") || text == "\x1A") {
            return;
        }
        if (text[0] == '[') {
            open(text);
        } else if (const std::size_t equals = text.find('='); equals == std::string_view::npos) {
            reading_.warn(
                line_,
                Text::tr("\"%1\" is neither a section nor KEY=VALUE, and is ignored.").arg(tidyName(text)));
        } else if (section_ != nullptr) {
            addField(trimmed(text.substr(0, equals)), trimmed(text.substr(equals + 1)));
        }
    }

    EdsSections takeSections() { return std::move(sections_); }

private:
    void addField(std::string_view key, std::string_view text) {
        const auto [field, isNew] = section_->fields.try_emplace(asKey(key), EdsField{line_, text});
        if (!isNew && field->second.text != text) {
            reading_.warn(line_, Text::tr("%1 is given twice. The one in line %2 counts.")
                                     .arg(tidyName(key), field->second.line));
        }
    }

    void open(std::string_view text) {
        const std::size_t end = text.find(']');
        const std::string_view name = text.substr(0, end).substr(1);
        if (end == std::string_view::npos) {
            reading_.warn(line_, Text::tr("The section [%1] lacks its closing bracket.").arg(tidyName(name)));
        }
        section_ = placeOf(name);
        if (section_ != nullptr && section_->line != 0) {
            reading_.warn(line_, Text::tr("The section [%1] is given twice. The one in line %2 counts.")
                                     .arg(tidyName(name), section_->line));
            section_ = nullptr;
        } else if (section_ != nullptr) {
            section_->line = line_;
        }
    }

    /// Null for a section that is of no use.
    EdsSection* placeOf(std::string_view name) {
        const std::string key = asKey(name);
        std::string_view rest = key;
        const std::optional<std::uint64_t> index = takeHex(rest);
        const bool startsWithDigit = !key.empty() && key[0] >= '0' && key[0] <= '9';
        if (!startsWithDigit && key.size() - rest.size() != 4) {
            return otherSection(key);
        }
        if (index && *index <= 0xFFFF) {
            if (EdsSection* section = partOfObject(static_cast<std::uint16_t>(*index), rest)) {
                return section;
            }
        }
        if (startsWithDigit && !key.ends_with("objectlinks") && !key.ends_with("denotation")) {
            reading_.warn(line_, Text::tr("The section [%1] names no index and sub-index, and is ignored.")
                                     .arg(tidyName(name)));
        }
        return nullptr;
    }

    EdsSection* otherSection(const std::string& key) {
        for (const std::string_view wanted : {"fileinfo", "deviceinfo", "devicecomissioning",
                                              "mandatoryobjects", "optionalobjects", "manufacturerobjects"}) {
            // The standard itself spells "commissioning" with one m.
            if (replaced(key, "mm", "m") == wanted) {
                return &sections_.others[std::string(wanted)];
            }
        }
        return nullptr;
    }

    EdsSection* partOfObject(std::uint16_t index, std::string_view part) {
        if (part.empty()) {
            std::optional<EdsSection>& own = sections_.objects[index].own;
            return own ? &*own : &own.emplace();
        }
        if (part == "name" || part == "value") {
            return part == "name" ? &sections_.objects[index].names : &sections_.objects[index].values;
        }
        if (!part.starts_with("sub")) {
            return nullptr;
        }
        part.remove_prefix(3);
        const std::optional<std::uint64_t> subIndex = takeHex(part);
        if (!subIndex || *subIndex > 0xFF || !part.empty()) {
            return nullptr;
        }
        return &sections_.objects[index].subEntries[static_cast<std::uint8_t>(*subIndex)];
    }

    FileReading& reading_;
    EdsSections sections_;
    EdsSection* section_ = nullptr;
    std::int64_t line_ = 0;
};

}  // namespace

std::string_view EdsField::bare() const {
    return trimmed(text.substr(0, std::min({text.find(';'), text.find("//"), text.find(" #")})));
}

EdsField EdsSection::operator[](std::string_view key) const {
    const auto found = fields.find(key);
    return found == fields.end() ? EdsField{line} : found->second;
}

EdsSections readEdsSections(std::string_view text, FileReading& reading) {
    EdsScanner scanner(reading);
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size() - 1) + 1;
        scanner.scan(trimmed(text.substr(0, end)));
        text.remove_prefix(end);
    }
    return scanner.takeSections();
}

}  // namespace servodesk
