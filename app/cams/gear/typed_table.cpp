#include "app/cams/gear/typed_table.h"

#include <utility>

#include <QRegularExpression>

#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

/// A space parts elements, but a Czech spreadsheet also parts thousands with it. Empty if there is no doubt.
QString doubtfulSpaceIn(const QString& text) {
    static const QRegularExpression kPaddedGroup(R"((?<!\S)-?[1-9]\d{0,2} 0\d\d(?!\d))");
    static const QRegularExpression kCellBreak(R"([\t\r\n;,]+)");
    if (const QRegularExpressionMatch padded = kPaddedGroup.match(text); padded.hasMatch()) {
        return padded.captured();
    }
    // With another separator, the space is in doubt if each cell could be one number.
    const QStringList cells = text.trimmed().split(kCellBreak, Qt::SkipEmptyParts);
    QString doubtful;
    for (const QString& cell : cells) {
        if (const QString content = cell.trimmed(); content.contains(u' ')) {
            if (!parseInteger(content.toStdString())) {
                return {};
            }
            doubtful = doubtful.isEmpty() ? content : doubtful;
        }
    }
    return cells.size() > 1 ? doubtful : QString();
}

}  // namespace

Result<std::vector<core::CamElement>> parseTypedTable(std::string_view typed) {
    const QString text = QString::fromUtf8(typed.data(), std::ssize(typed));
    if (const QString doubtful = doubtfulSpaceIn(text); !doubtful.isEmpty()) {
        return fail(
            Cause::Invalid,
            Text::tr("\"%1\" may be one number or several. Remove the space, or put a comma before it.")
                .arg(doubtful.toStdString()));
    }
    static const QRegularExpression kSeparator(R"([\s;]+|,(?=\s|$))");
    std::vector<core::CamElement> table;
    for (const QString& word : text.split(kSeparator, Qt::SkipEmptyParts)) {
        const auto refuse = [&table](const std::string& reason) {
            return fail(Cause::Invalid,
                        Text::tr("Element %1 of the table: %2").arg(table.size() + 1, reason));
        };
        if (word.contains(u',')) {
            return refuse(
                Text::tr("put a space after each comma, so that none is taken for a decimal comma."));
        }
        const Result<std::int64_t> number = parseInteger(word.toStdString());
        if (!number) {
            return refuse(number.error().message);
        }
        if (!std::in_range<core::CamElement>(*number)) {
            return refuse(Text::tr("%1 does not fit 32 bits.").arg(*number));
        }
        table.push_back(static_cast<core::CamElement>(*number));
    }
    if (table.empty()) {
        return fail(Cause::Invalid, Text::tr("Type or paste the cam's table, in whole increments."));
    }
    return table;
}

}  // namespace servodesk::cams
