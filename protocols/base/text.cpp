#include "protocols/base/text.h"

#include <array>
#include <charconv>
#include <cinttypes>
#include <cmath>
#include <cstdio>

#include <QCoreApplication>

namespace servodesk {

std::string formatNumber(double value) {
    std::array<char, 64> buffer{};
    const double size = std::abs(value);
    const bool plain = size == 0 || (size >= 1e-6 && size < 1e18);
    const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
    // Adding zero turns -0 into 0.
    return {buffer.data(),
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), value + 0.0, format).ptr};
}

std::string formatRounded(double value, int decimals) {
    const double factor = std::pow(10.0, decimals);
    return formatNumber(std::round(value * factor) / factor);
}

std::string formatHex(std::uint64_t value, int digits) {
    std::array<char, 24> text{};
    const int length = std::snprintf(text.data(), text.size(), "0x%0*" PRIX64, digits, value);
    return {text.data(), std::min(static_cast<std::size_t>(length), text.size() - 1)};
}

std::string formatBytes(std::span<const std::uint8_t> bytes) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string text;
    for (const std::uint8_t byte : bytes) {
        if (!text.empty()) {
            text += ' ';
        }
        text += digits[byte >> 4U];
        text += digits[byte & 0x0FU];
    }
    return text;
}

std::string_view trimmed(std::string_view text) {
    const auto isBlank = [](char letter) {
        return letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n';
    };
    while (!text.empty() && isBlank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isBlank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& letter : result) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return result;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    result.append(text);
    return result;
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.emplace_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.emplace_back(text);
    return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        if (&part != parts.data()) {
            text += separator;
        }
        text += part;
    }
    return text;
}

Text Text::tr(const char* source) {
    return Text(QCoreApplication::translate("Text", source).toStdString());
}

std::string Text::fromData(const std::string& source) {
    return QCoreApplication::translate("data", source.c_str()).toStdString();
}

std::string Text::fill(std::initializer_list<std::string> arguments) const {
    std::string result;
    for (std::size_t at = 0; at < text_.size(); ++at) {
        const auto index = static_cast<std::size_t>(text_[at + 1] - '1');
        if (text_[at] == '%' && index < arguments.size()) {
            result += std::data(arguments)[index];
            ++at;
        } else {
            result += text_[at];
        }
    }
    return result;
}

}  // namespace servodesk
