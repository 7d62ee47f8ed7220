#include "ui/motion/cam_table.h"

#include <algorithm>

#include <QPainter>
#include <QRegularExpression>

#include "app/files/numbers.h"
#include "protocols/base/text.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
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

Result<std::vector<core::CamElement>> parseCamTable(const QString& text) {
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

CamPreview::CamPreview() {
    setObjectName("camPreview");
    setMinimumSize(12 * kGap, 5 * kGap);
}

void CamPreview::setTable(const std::vector<core::CamElement>& table, bool isIncremental) {
    std::vector<core::CamElement> knots = table;
    if (!table.empty()) {
        knots.insert(knots.begin(), isIncremental ? 0 : table.back());
    }
    if (knots != knots_) {
        knots_ = std::move(knots);
        setToolTip(knots_.empty() ? QString() : tr("One pass. Elements: %1").arg(table.size()));
        update();
    }
}

void CamPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colors().border);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    if (knots_.empty()) {
        painter.setPen(colors().muted);
        painter.drawText(rect(), Qt::AlignCenter, tr("Preview"));
        return;
    }
    const QRectF area = QRectF(rect()).adjusted(kGap, kGap, -kGap, -kGap);
    const auto [low, high] = std::ranges::minmax(knots_);
    const double span = std::max(1.0, static_cast<double>(high) - low);
    QPolygonF line;
    for (const double knot : knots_) {
        const double share = static_cast<double>(line.size()) / static_cast<double>(knots_.size() - 1);
        line << QPointF(area.left() + share * area.width(),
                        area.bottom() - (knot - low) / span * area.height());
    }
    // Qt takes seconds to widen a line of very many points.
    painter.setPen(QPen(isEnabled() ? colors().accent : colors().muted, line.size() < width() ? 1.5 : 0));
    painter.drawPolyline(line);
}

}  // namespace servodesk::ui
