#include "app/dictionaries/file_reading.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "app/dictionaries/described_values.h"
#include "app/files/digits.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::size_t kMostWarnings = 1000;
constexpr std::size_t kMostEntries = 300'000;
constexpr std::size_t kMostTextBytes = 64 * kMebibyte;

std::optional<std::uint64_t> hexIn(std::string_view text) {
    const bool isHex =
        text.size() > 2 && (text[0] == '0' || text[0] == '#') && (text[1] == 'x' || text[1] == 'X');
    return isHex ? parseDigits<std::uint64_t>(text.substr(2), 16) : std::nullopt;
}

/// Of what FileReading::integer() gave, unless it is negative.
std::optional<std::uint64_t> sizeIn(std::string_view number) {
    return number.starts_with("0x") ? hexIn(number) : parseDigits<std::uint64_t>(number, 10);
}

std::string keyAndText(std::string_view key, std::string_view text) {
    return std::string(key) + " \"" + tidyName(text) + "\"";
}

}  // namespace

std::string tidyName(std::string_view name) {
    constexpr std::size_t kLongestName = 200;
    std::size_t length = std::min(name.size(), kLongestName);
    while (length > 0 && length < name.size() && (name[length] & 0xC0) == 0x80) {
        --length;
    }
    std::string tidy(trimmed(name.substr(0, length)));
    std::ranges::replace_if(tidy, [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, ' ');
    return length < name.size() ? tidy + "…" : tidy;
}

void FileReading::warn(std::int64_t line, const std::string& cause) {
    if (warnings_.size() < kMostWarnings) {
        warnings_.emplace(line, cause);
    } else {
        hasMoreWarnings_ = true;
    }
}

std::optional<std::string> FileReading::integer(std::int64_t line, std::string_view key,
                                                std::string_view text) {
    const std::string sign = text.starts_with('-') ? "-" : "";
    const std::string_view digits = text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
    if (const std::optional<std::uint64_t> hex = hexIn(digits)) {
        return sign + formatHex(*hex, static_cast<int>(std::min<std::size_t>(digits.size() - 2, 16)));
    }
    const std::optional<std::uint64_t> decimal = parseDigits<std::uint64_t>(digits, 10);
    if (decimal && (dialect_ == Dialect::Esi || digits.size() == 1 || digits[0] != '0')) {
        return (*decimal == 0 ? "" : sign) + std::to_string(*decimal);
    }
    if (decimal) {
        const std::uint64_t size = parseDigits<std::uint64_t>(digits, 8).value_or(*decimal);
        std::string number = (size == 0 ? "" : sign) + std::to_string(size);
        warn(line,
             size == *decimal
                 ? Text::tr("%1 has leading zeros. It is read as %2.").arg(keyAndText(key, text), number)
                 : Text::tr("%1 starts with 0, which makes it octal. It is read as %2.")
                       .arg(keyAndText(key, text), number));
        return number;
    }
    const Result<std::int64_t> whole = parseInteger(text);
    if (!whole) {
        return std::nullopt;
    }
    warn(line,
         Text::tr("%1 should be a plain whole number. It is read as %2.").arg(keyAndText(key, text), *whole));
    return std::to_string(*whole);
}

std::optional<std::string> FileReading::sum(std::int64_t line, std::string_view key, std::string_view text) {
    std::uint64_t total = 0;
    int nodes = 0;
    for (const std::string& part : split(text, '+')) {
        if (lowered(trimmed(part)) == "$nodeid") {
            ++nodes;
            continue;
        }
        const std::optional<std::uint64_t> term = sizeIn(integer(line, key, trimmed(part)).value_or(""));
        if (!term || total + *term < total) {
            return std::nullopt;
        }
        total += *term;
    }
    return nodes == 1 ? std::optional(formatHex(total, 1) + std::string(kPlusNodeId)) : std::nullopt;
}

std::optional<std::string> FileReading::real(std::int64_t line, std::string_view key, std::string_view text,
                                             int bits) {
    const std::optional<std::uint64_t> pattern = hexIn(text);
    const bool isPattern = pattern && *pattern != 0 && std::ssize(text) - 2 == bits / 4;
    Result<double> number = parseNumber(pattern ? std::to_string(*pattern) : std::string(text));
    if (isPattern) {
        number = bits == 64 ? std::bit_cast<double>(*pattern)
                            : *toNumber(Parameter{.encoding = Encoding::Float32}.fromRaw(
                                  static_cast<std::int64_t>(*pattern)));
    }
    if (!number || !std::isfinite(*number)) {
        return std::nullopt;
    }
    if (isPattern) {
        warn(line,
             Text::tr("%1 is read as the bits of a real number: %2.").arg(keyAndText(key, text), *number));
    }
    return formatNumber(*number);
}

std::optional<std::uint32_t> FileReading::count(std::int64_t line, std::string_view key,
                                                std::string_view text, std::uint32_t most) {
    if (text.empty()) {
        return std::nullopt;
    }
    const std::optional<std::uint64_t> number = sizeIn(integer(line, key, text).value_or(""));
    if (!number || *number > most) {
        warn(
            line,
            Text::tr("%1 is no whole number from 0 to %2, and is ignored.").arg(keyAndText(key, text), most));
        return std::nullopt;
    }
    return static_cast<std::uint32_t>(*number);
}

std::string FileReading::value(std::int64_t line, std::string_view key, std::string_view text,
                               const DataType* type) {
    if (text.empty() || (type != nullptr && type->form == DataType::Form::Text)) {
        return std::string(text);
    }
    std::optional<std::string> result;
    if (type != nullptr && type->form == DataType::Form::Bytes) {
        const bool hasPrefix = lowered(text.substr(0, 2)) == "0x";
        if (const auto bytes = parseBytes(text.substr(hasPrefix ? 2 : 0)); bytes || text == "0") {
            result = bytes ? formatBytes(*bytes) : "";
        }
    } else if (type != nullptr && type->form == DataType::Form::Real) {
        result = real(line, key, text, type->bits);
    } else if (text.find('$') != std::string_view::npos) {
        result = sum(line, key, text);
    } else if (const std::string word = lowered(text.substr(0, 6)); word == "true" || word == "false") {
        result = word == "true" ? "1" : "0";
    } else {
        result = integer(line, key, text);
    }
    if (!result) {
        warn(line, Text::tr("%1 cannot be read, and is ignored.").arg(keyAndText(key, text)));
    } else if (type != nullptr && type->isInteger() &&
               !fitsInteger(result->substr(0, result->find('+')), type->integer())) {
        warn(
            line,
            Text::tr("%1 does not fit the type %2, and is not used.").arg(keyAndText(key, text), type->name));
    }
    return result.value_or("");
}

void FileReading::add(canopen::ObjectDescription& object, canopen::EntryDescription entry) {
    ++entries_;
    for (const std::string* text : {&object.name, &entry.name, &entry.defaultValue, &entry.configuredValue,
                                    &entry.lowLimit, &entry.highLimit, &entry.comment, &entry.unit}) {
        textBytes_ += text->size();
    }
    for (const auto& [code, text] : entry.namedCodes) {
        textBytes_ += sizeof(Choice) + text.size();
    }
    if (!isTooLarge()) {
        object.entries.push_back(std::move(entry));
    }
}

bool FileReading::isTooLarge() const {
    return entries_ > kMostEntries || textBytes_ > kMostTextBytes;
}

Result<DescriptionFile> FileReading::finish(std::vector<canopen::DeviceDescription> devices) {
    if (isTooLarge()) {
        return fail(
            Cause::Invalid,
            Text::tr("%1 is too large: it describes more than %2 entries, or more than %3 MiB of text.")
                .arg(path_, kMostEntries, kMostTextBytes / kMebibyte));
    }
    DescriptionFile file{std::move(devices)};
    for (const auto& [line, cause] : warnings_) {
        file.warnings.push_back(path_ + ":" + std::to_string(line) + ": " + cause);
    }
    if (hasMoreWarnings_) {
        file.warnings.push_back(Text::tr("%1 has more flaws than these %2.").arg(path_, kMostWarnings));
    }
    return file;
}

}  // namespace servodesk
