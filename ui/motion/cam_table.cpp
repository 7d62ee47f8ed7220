#include "ui/motion/cam_table.h"

#include <algorithm>

#include <QPainter>

#include "app/cams/gear/typed_table.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {

Result<std::vector<core::CamElement>> parseCamTable(const QString& text) {
    return cams::parseTypedTable(text.toStdString());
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
