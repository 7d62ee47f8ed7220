#include "app/files/text_decoding.h"

#include <array>

#include <QString>
#include <QStringDecoder>

#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

/// Bytes 80 to FF of Windows-1250, the code page of Czech and its neighbours.
constexpr std::u16string_view kUpperHalfOf1250 =
    u"\u20AC\uFFFD\u201A\uFFFD\u201E\u2026\u2020\u2021\uFFFD\u2030\u0160\u2039\u015A\u0164\u017D\u0179"
    u"\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\uFFFD\u2122\u0161\u203A\u015B\u0165\u017E\u017A"
    u"\u00A0\u02C7\u02D8\u0141\u00A4\u0104\u00A6\u00A7\u00A8\u00A9\u015E\u00AB\u00AC\u00AD\u00AE\u017B"
    u"\u00B0\u00B1\u02DB\u0142\u00B4\u00B5\u00B6\u00B7\u00B8\u0105\u015F\u00BB\u013D\u02DD\u013E\u017C"
    u"\u0154\u00C1\u00C2\u0102\u00C4\u0139\u0106\u00C7\u010C\u00C9\u0118\u00CB\u011A\u00CD\u00CE\u010E"
    u"\u0110\u0143\u0147\u00D3\u00D4\u0150\u00D6\u00D7\u0158\u016E\u00DA\u0170\u00DC\u00DD\u0162\u00DF"
    u"\u0155\u00E1\u00E2\u0103\u00E4\u013A\u0107\u00E7\u010D\u00E9\u0119\u00EB\u011B\u00ED\u00EE\u010F"
    u"\u0111\u0144\u0148\u00F3\u00F4\u0151\u00F6\u00F7\u0159\u016F\u00FA\u0171\u00FC\u00FD\u0163\u02D9";

/// Without a mark, UTF-16 shows by the zero halves of its digits, separators and line ends.
std::optional<QStringConverter::Encoding> utf16Kind(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE")) {
        return QStringConverter::Utf16LE;
    }
    if (bytes.starts_with("\xFE\xFF")) {
        return QStringConverter::Utf16BE;
    }
    const std::string_view start = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < start.size(); ++at) {
        zeros[at % 2] += start[at] == '\0' ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) <= start.size() / 8) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

std::optional<std::string> decodeUtf16(std::string_view bytes, QStringConverter::Encoding kind) {
    QStringDecoder decoder(kind);
    const QString text = decoder(QByteArrayView(bytes.data(), std::ssize(bytes)));
    if (decoder.hasError() || bytes.size() % 2 != 0) {
        return std::nullopt;
    }
    return text.toStdString();
}

std::string decodeCodePage(std::string_view bytes, CodePage codePage) {
    QString text;
    text.reserve(std::ssize(bytes));
    for (const char letter : bytes) {
        const auto code = static_cast<unsigned char>(letter);
        // Latin-1 has no letters from 80 to 9F, where Windows keeps its quotes and dashes.
        const bool isItsOwnCode = code < 0x80 || (codePage == CodePage::Latin1 && code >= 0xA0);
        text += QChar(isItsOwnCode ? char16_t{code} : kUpperHalfOf1250[code - 0x80U]);
    }
    return text.toStdString();
}

std::optional<std::string> toUtf8(std::string_view bytes, CodePage codePage) {
    if (const auto kind = utf16Kind(bytes)) {
        return decodeUtf16(bytes, *kind);
    }
    if (bytes.starts_with(kByteOrderMark)) {
        bytes.remove_prefix(kByteOrderMark.size());
    }
    return needsCodePage(bytes) ? decodeCodePage(bytes, codePage) : std::string(bytes);
}

}  // namespace

bool needsCodePage(std::string_view bytes) {
    return !utf16Kind(bytes) && !QByteArrayView(bytes.data(), std::ssize(bytes)).isValidUtf8();
}

std::optional<std::string> decodeText(std::string_view bytes, CodePage codePage) {
    const std::optional<std::string> text = toUtf8(bytes, codePage);
    if (!text || text->find('\0') != std::string::npos) {
        return std::nullopt;
    }
    return withUnixLineEnds(*text);
}

std::string withUnixLineEnds(std::string_view text) {
    std::string result;
    result.reserve(text.size());
    for (std::size_t end = text.find('\r'); end != std::string_view::npos; end = text.find('\r')) {
        result.append(text.data(), end).push_back('\n');
        text.remove_prefix(end + (end + 1 < text.size() && text[end + 1] == '\n' ? 2 : 1));
    }
    result.append(text);
    return result;
}

std::string withPlainSpaces(std::string_view text) {
    // Joining two files leaves the second one's byte-order mark in the middle.
    std::string result = replaced(text, kByteOrderMark, "");
    for (const std::string_view space : {"\u00A0", "\u2009", "\u202F"}) {
        result = replaced(result, space, " ");
    }
    return result;
}

}  // namespace servodesk
