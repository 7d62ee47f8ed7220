#include "app/dictionaries/object_bytes.h"

#include <bit>

#include <QString>

#include "app/dictionaries/data_types.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

bool isReal64(const Parameter& parameter) {
    return parameter.holdsDoubles && parameter.encoding == Encoding::Number;
}

std::vector<std::uint8_t> bytesOfText(const Parameter& parameter, const std::string& text) {
    if (parameter.dataType != kUnicodeString) {
        return {text.begin(), text.end()};
    }
    std::vector<std::uint8_t> bytes;
    for (const char16_t unit : QString::fromStdString(text).toStdU16String()) {
        bytes.push_back(static_cast<std::uint8_t>(unit));
        bytes.push_back(static_cast<std::uint8_t>(unit >> 8U));
    }
    return bytes;
}

std::string textOfBytes(const Parameter& parameter, std::span<const std::uint8_t> bytes) {
    if (parameter.dataType == kUnicodeString) {
        std::u16string units;
        for (std::size_t at = 0; at + 1 < bytes.size() && (bytes[at] | bytes[at + 1]) != 0; at += 2) {
            units += static_cast<char16_t>(bytes[at] | bytes[at + 1] << 8U);
        }
        return QString::fromStdU16String(units).toStdString();
    }
    const QByteArray text = QByteArray::fromStdString({bytes.begin(), std::ranges::find(bytes, 0)});
    return text.isValidUtf8() ? text.toStdString() : QString::fromLatin1(text).toStdString();
}

}  // namespace

std::optional<std::size_t> objectSize(const Parameter& parameter) {
    switch (parameter.encoding) {
        case Encoding::Number: return isReal64(parameter) ? 8 : (parameter.type.bits + 7) / 8;
        case Encoding::Float32: return 4;
        case Encoding::Text:
        case Encoding::Octets: break;
    }
    return std::nullopt;
}

Result<std::vector<std::uint8_t>> toObjectBytes(const Parameter& parameter, const Value& value) {
    if (const Result<> allowed = parameter.check(value); !allowed) {
        return fail(allowed.error());
    }
    const std::optional<std::size_t> size = objectSize(parameter);
    if (!size) {
        return parameter.encoding == Encoding::Text ? bytesOfText(parameter, toText(value))
                                                    : parseBytes(toText(value));
    }
    const Result<std::int64_t> raw = isReal64(parameter)
                                         ? std::bit_cast<std::int64_t>(parameter.toPlotted(value))
                                         : parameter.toRaw(value);
    if (!raw) {
        return fail(raw.error());
    }
    std::vector<std::uint8_t> bytes(*size);
    for (std::size_t at = 0; at < *size; ++at) {
        bytes[at] = static_cast<std::uint8_t>(*raw >> 8 * at);
    }
    return bytes;
}

Result<Value> fromObjectBytes(const Parameter& parameter, std::span<const std::uint8_t> bytes) {
    const std::optional<std::size_t> size = objectSize(parameter);
    if (!size) {
        return parameter.encoding == Encoding::Text ? textOfBytes(parameter, bytes) : formatBytes(bytes);
    }
    if (bytes.size() != *size) {
        return fail(Cause::Rejected, Text::tr("%1 has %2 bits, so it is no %3.")
                                         .arg(parameter.address ? parameter.placeText() : parameter.name,
                                              8 * bytes.size(), parameter.typeName()));
    }
    std::uint64_t pattern = 0;
    for (std::size_t at = 0; at < *size; ++at) {
        pattern |= std::uint64_t{bytes[at]} << 8 * at;
    }
    if (isReal64(parameter)) {
        return std::bit_cast<double>(pattern);
    }
    // Devices send true as 1 or as 0xFF, and some as any other byte but 0.
    if (parameter.type.bits == 1 && parameter.encoding == Encoding::Number) {
        return parameter.fromRaw(pattern != 0 ? 1 : 0);
    }
    return parameter.fromRaw(IntegerType{parameter.encoding == Encoding::Float32 ? 32 : parameter.type.bits,
                                         parameter.type.isSigned}
                                 .fromPattern(pattern));
}

}  // namespace servodesk
