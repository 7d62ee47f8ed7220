#pragma once

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace servodesk {

/// The shortest decimal that reads back to the same double, with a point in every locale.
std::string formatNumber(double value);
/// Rounded for people: at most `decimals` places, with no trailing zeros.
std::string formatRounded(double value, int decimals);
/// "0x01A6"
std::string formatHex(std::uint64_t value, int digits);
/// "2B D1 A6"
std::string formatBytes(std::span<const std::uint8_t> bytes);

std::string_view trimmed(std::string_view text);
/// ASCII letters only, which is all that names and keywords use.
std::string lowered(std::string_view text);
/// Every `from`, which is not empty, becomes `to`.
std::string replaced(std::string_view text, std::string_view from, std::string_view to);
std::vector<std::string> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// tr() for code that keeps Qt out of its headers: `Text::tr("No port %1.").arg(name)`. All text is UTF-8.
class Text {
#ifdef SERVODESK_FOR_LUPDATE_ONLY
    // lupdate reads this although no compiler does, and files all Text::tr() strings under "Text".
    Q_DECLARE_TR_FUNCTIONS(Text)
#endif

public:
    static Text tr(const char* source);
    /// Translates a label or help text that came from a description file.
    static std::string fromData(const std::string& source);

    /// Fills %1 to %9 in one pass, so a "%2" inside an argument stays text.
    template <class... Arguments>
    std::string arg(const Arguments&... arguments) const {
        return fill({spell(arguments)...});
    }

    // NOLINTNEXTLINE(google-explicit-constructor): a Text without arguments is used as a string.
    operator std::string() const { return text_; }

private:
    explicit Text(std::string text) : text_(std::move(text)) {}
    std::string fill(std::initializer_list<std::string> arguments) const;

    static std::string spell(std::string_view text) { return std::string(text); }
    static std::string spell(const Text& text) { return text.text_; }
    static std::string spell(double number) { return formatNumber(number); }
    static std::string spell(std::integral auto number) { return std::to_string(number); }

    std::string text_;
};

}  // namespace servodesk
