#include "ui/cams/panels/figure_strip.h"

#include <array>

#include <QPainter>

#include "ui/cams/panels/figure_lines.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {

FigureStrip::FigureStrip(const CamDocument& document) : document_(document) {
    setObjectName("camFigures");
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFixedHeight(2 * fontMetrics().height() + kGap);
}

std::vector<FigureStrip::Tile> FigureStrip::tiles() const {
    const cams::CamDesign& design = document_.design();
    const cams::Review& review = document_.review();
    const cams::Figures& figures = review.figures;
    std::vector<Tile> tiles{{figures.isPartial       ? tr("As far as it runs")
                             : review.curves.repeats ? tr("Lap")
                                                     : tr("Master travel"),
                             lapText(design, figures)}};
    for (const FigureLine& line : figureLinesOf(design, review)) {
        if (line.limit == &cams::SlaveLimits::stroke) {
            // The stroke has the lead-in in it, which a lap has not.
            tiles.push_back(
                figures.travelsOn
                    ? Tile{tr("Travel a lap"), figureText(figures.slaveTravel, line.unit), line.isExceeded}
                    : Tile{line.caption, line.value, line.isExceeded});
        } else if (line.limit == &cams::SlaveLimits::acceleration) {
            tiles.push_back(
                {line.caption, figures.hasRatioSteps ? tr("steps of speed") : line.value, line.isExceeded});
        }
    }
    const std::optional<cams::LineSpeedLimit>& highest = figures.highestLineSpeed;
    const bool isTooFast = highest && design.lineSpeed > highest->lineSpeed * (1 + 1e-9);
    const bool isKnown = knowsHighestLineSpeed(design, figures);
    tiles.push_back({tr("Highest line speed"),
                     isKnown ? highestLineSpeedText(design, figures) : tr("needs limits"), isTooFast});
    return tiles;
}

void FigureStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), colors().surface);
    painter.fillRect(kGap, 0, width() - 2 * kGap, 1, colors().border);
    QFont strong = font();
    strong.setWeight(QFont::DemiBold);
    const std::vector<Tile> all = tiles();
    // The lap has the longest text, and the stroke the shortest.
    constexpr std::array kShares{0.3, 0.19, 0.255, 0.255};
    QRect room(kGap, kGap / 2 + 1, 0, height() - kGap);
    for (std::size_t index = 0; const Tile& tile : all) {
        const auto share = static_cast<int>(kShares.at(index++) * (width() - kGap));
        room.setWidth(share - kGap / 2);
        painter.setFont(font());
        painter.setPen(colors().muted);
        painter.drawText(room, Qt::AlignTop,
                         fontMetrics().elidedText(tile.caption, Qt::ElideRight, room.width()));
        painter.setFont(strong);
        painter.setPen(tile.isExceeded ? colors().danger : colors().text);
        painter.drawText(room, Qt::AlignBottom,
                         painter.fontMetrics().elidedText(tile.value, Qt::ElideRight, room.width()));
        room.translate(share, 0);
    }
}

}  // namespace servodesk::ui
