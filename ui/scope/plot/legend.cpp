#include "ui/scope/plot/legend.h"

#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

/// A picture is seen without the window around it.
std::vector<LegendEntry> headingOf(const Capture& capture) {
    using Kind = LegendEntry::Kind;
    std::vector<LegendEntry> entries;
    if (capture.simulated) {
        entries.push_back({.text = qt(Text::tr("Simulated")), .kind = Kind::Warning});
    }
    if (!capture.damage.empty()) {
        entries.push_back({.text = qt(capture.damage), .kind = Kind::Warning});
    }
    QStringList facts{qt(capture.device), qt(capture.created)};
    if (!capture.trigger.empty()) {
        facts << qt(Text::tr("Trigger: %1").arg(capture.trigger));
    }
    facts.removeAll(QString());
    if (!facts.isEmpty()) {
        entries.push_back({.text = facts.join(" · "), .kind = Kind::Plain});
    }
    return entries;
}

void addCaptures(std::vector<LegendEntry>& legend, const PlotContent& content) {
    const std::vector<PlotOverlay> overlays = content.allOverlays();
    if (!content.capture->note.empty() || !content.overlays.empty()) {
        const std::string& note = content.capture->note;
        legend.push_back({.text = note.empty() ? qt(Text::tr("This capture")) : qt(note)});
    }
    for (std::size_t index = 0; index < overlays.size(); ++index) {
        QString title = overlays[index].title;
        if (overlays[index].capture->simulated && !content.capture->simulated) {
            title = qt(Text::tr("Simulated: %1").arg(title.toStdString()));
        }
        legend.push_back({.text = title, .isOverlay = true, .overlay = index});
    }
}

void addChannels(std::vector<LegendEntry>& legend, const std::vector<PlotLane>& lanes) {
    for (const PlotLane& lane : lanes) {
        for (const PlotScale& scale : lane.scales) {
            // A scale that had no room for its labels is given here.
            const QString range = formatSample(scale.range.low) + " … " + formatSample(scale.range.high) +
                                  u' ' + qt(scale.traces.front().channel->unit);
            for (const PlotTrace& trace : scale.traces) {
                legend.push_back({.text = lane.isDigital ? trace.title : trace.title + ": " + range,
                                  .color = trace.color});
            }
        }
    }
}

}  // namespace

// Side by side if they fit; else one above the other, where a changed number stands out; else shortened.
std::vector<LegendEntry> layOutLegend(const PlotContent& content, const std::vector<PlotLane>& lanes,
                                      const PlotViewport& viewport, QRect bounds, const TextCache& text) {
    std::vector<LegendEntry> legend =
        viewport.isPicture ? headingOf(*content.capture) : std::vector<LegendEntry>();
    addCaptures(legend, content);
    if (viewport.listsChannels) {
        addChannels(legend, lanes);
    }
    QPoint corner = bounds.topLeft();
    int rows = 1;
    for (LegendEntry& entry : legend) {
        entry.text = entry.text.simplified();
        const int swatch = entry.kind == LegendEntry::Kind::Line ? PlotLayout::kLegendSwatchWidth : 0;
        const int width = swatch + text.width(entry.text) + kGap;
        if (corner.x() > bounds.left() && corner.x() + width > bounds.right()) {
            corner = {bounds.left(), corner.y() + text.height()};
            ++rows;
        }
        entry.area = QRect(corner, QSize(std::min(width, bounds.width()), text.height()));
        corner.rx() += width + kGap;
    }
    const int mostRows = std::max(2, bounds.height() / text.height() / (viewport.isPicture ? 2 : 6));
    if (rows > mostRows) {
        const int perRow = (static_cast<int>(legend.size()) + mostRows - 1) / mostRows;
        const int pitch = bounds.width() / perRow;
        for (int index = 0; LegendEntry & entry : legend) {
            entry.area = QRect(bounds.left() + index % perRow * pitch,
                               bounds.top() + index / perRow * text.height(), pitch - kGap, text.height());
            ++index;
        }
    }
    return legend;
}

}  // namespace servodesk::ui
