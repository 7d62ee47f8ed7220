#include "app/motion/ini_document.h"

#include <algorithm>
#include <ranges>

#include "app/files/text_decoding.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

/// Unusual spaces become as many plain ones as they have bytes, so that places stay the same.
std::string iniBlanked(std::string text) {
    if (std::ranges::any_of(text, [](char letter) { return (letter & 0x80) != 0 || letter == '\x1A'; })) {
        // The last is the mark that DOS editors end a file with.
        for (const std::string_view space : {"\uFEFF", "\u00A0", "\u2009", "\u202F", "\x1A"}) {
            text = replaced(text, space, std::string(space.size(), ' '));
        }
    }
    return text;
}

std::string_view withoutIniComment(std::string_view line) {
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (line[at] == '"' && line.find('"', at + 1) != std::string_view::npos) {
            at = line.find('"', at + 1);
        } else if (line[at] == ';' || line[at] == '#' ||
                   (line.substr(at, 2) == "//" && (at == 0 || line[at - 1] != ':'))) {
            return line.substr(0, at);
        }
    }
    return line;
}

IniDocument::Line readIniLine(std::string text) {
    using Kind = IniDocument::Line::Kind;
    const std::string blanked = iniBlanked(text);
    const std::string_view content = trimmed(withoutIniComment(blanked));
    IniDocument::Line line{.text = std::move(text)};
    if (content.empty()) {
        return line;
    }
    line.kind = Kind::Unreadable;
    const std::size_t equals = content.find('=');
    if (content.starts_with('[')) {
        if (content.ends_with(']') && equals == std::string_view::npos) {
            line.kind = Kind::Section;
            line.section = trimmed(content.substr(1, content.size() - 2));
        }
    } else if (equals != 0 && equals != std::string_view::npos) {
        line.kind = Kind::Key;
        line.key = trimmed(content.substr(0, equals));
        std::string_view value = content.substr(equals + 1);
        value.remove_prefix(value.size() - trimmed(value).size());
        if (value.size() >= 2 && value.starts_with('"') && value.ends_with('"')) {
            value = value.substr(1, value.size() - 2);
        }
        line.valueAt = static_cast<std::size_t>(value.data() - blanked.data());
        line.valueLength = value.size();
        line.value = withPlainSpaces(line.text.substr(line.valueAt, line.valueLength));
    }
    return line;
}

}  // namespace

IniDocument::IniDocument(std::string_view text) {
    std::vector<std::string> lines = split(withUnixLineEnds(text), '\n');
    endsWithNewline_ = lines.back().empty();
    if (endsWithNewline_) {
        lines.pop_back();
    }
    lines_.reserve(lines.size());
    for (std::string& line : lines) {
        lines_.push_back(readIniLine(std::move(line)));
    }
}

std::string IniDocument::text() const {
    std::string text;
    for (const Line& line : lines_) {
        text.append(line.text).append(endsWithNewline_ || &line != &lines_.back() ? "\n" : "");
    }
    return text;
}

std::string IniDocument::plainName(std::string_view name) {
    std::string plain;
    for (const char letter : lowered(name)) {
        if (letter >= '0' && letter <= '9' && plain.ends_with("[0")) {
            plain.back() = letter;
        } else if (letter != ' ' && letter != '\t') {
            plain += letter;
        }
    }
    return plain;
}

std::vector<std::size_t> IniDocument::find(std::string_view section,
                                           std::optional<std::string_view> key) const {
    const std::string wantedSection = plainName(section);
    const std::string wantedKey = plainName(key.value_or(""));
    std::vector<std::size_t> found;
    bool isInside = wantedSection.empty();
    for (std::size_t index = 0; index < lines_.size(); ++index) {
        const Line& line = lines_[index];
        if (line.kind == Line::Kind::Section) {
            isInside = plainName(line.section) == wantedSection;
        }
        if (isInside && (key ? line.kind == Line::Kind::Key && plainName(line.key) == wantedKey
                             : line.kind != Line::Kind::Blank)) {
            found.push_back(index);
        }
    }
    return found;
}

std::optional<std::string> IniDocument::value(std::string_view section, std::string_view key) const {
    const std::vector<std::size_t> found = find(section, key);
    return found.empty() ? std::nullopt : std::optional(lines_[found.front()].value);
}

void IniDocument::set(std::string_view section, std::string_view key, std::string_view value) {
    const std::vector<std::size_t> found = find(section, key);
    for (const std::size_t index : found) {
        Line& line = lines_[index];
        line = readIniLine(line.text.replace(line.valueAt, line.valueLength, value));
    }
    if (!found.empty()) {
        return;
    }
    const std::vector<std::size_t> own = find(section, std::nullopt);
    std::size_t place = own.empty() ? 0 : own.back() + 1;
    if (own.empty() && !section.empty()) {
        if (!lines_.empty() && !trimmed(lines_.back().text).empty()) {
            lines_.emplace_back();
        }
        lines_.push_back(readIniLine("[" + std::string(section) + "]"));
        place = lines_.size();
    }
    endsWithNewline_ = endsWithNewline_ || place == lines_.size();
    lines_.insert(lines_.begin() + static_cast<std::ptrdiff_t>(place),
                  readIniLine(std::string(key) + "=" + std::string(value)));
}

void IniDocument::remove(std::string_view section, std::string_view key) {
    const std::vector<std::size_t> found = find(section, key);
    for (const std::size_t index : std::views::reverse(found)) {
        lines_.erase(lines_.begin() + static_cast<std::ptrdiff_t>(index));
    }
}

}  // namespace servodesk::motion
