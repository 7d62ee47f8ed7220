#include "ui/scope/plot_layout.h"

#include "ui/qt_text.h"
#include "ui/scope/plot/lanes.h"
#include "ui/scope/plot/legend.h"
#include "ui/scope/time_window.h"

namespace servodesk::ui {
namespace {

constexpr int kLaneSpacing = 5;
constexpr int kScrollBarWidth = 6;

double shareOfTime(Nanoseconds time, TimeRange range) {
    return toSeconds(time - range.from) / toSeconds(range.length());
}

/// Room for a name, or for the two labels that make a scale.
int leastPitchOf(const PlotLane& lane, const TextCache& text) {
    return (lane.isDigital ? text.height() - 2 : 2 * text.height() - 4) + kLaneSpacing;
}

/// Gives as many lanes as fit their tops and heights, and `layout.area` its height.
void stackLanes(PlotLayout& layout, const TextCache& text) {
    std::vector<PlotLane>& lanes = layout.lanes;
    const int room = layout.area.height() + kLaneSpacing;
    layout.lastFirstLane = lanes.size() - 1;
    for (int taken = leastPitchOf(lanes.back(), text); layout.lastFirstLane > 0; --layout.lastFirstLane) {
        taken += leastPitchOf(lanes[layout.lastFirstLane - 1], text);
        if (taken > room) {
            break;
        }
    }
    layout.firstLane = std::min(layout.viewport.firstLane, layout.lastFirstLane);
    int spare = room - leastPitchOf(lanes[layout.firstLane], text);
    std::size_t end = layout.firstLane + 1;
    for (; end < lanes.size() && leastPitchOf(lanes[end], text) <= spare; ++end) {
        spare -= leastPitchOf(lanes[end], text);
    }
    const std::span<PlotLane> inView = std::span(lanes).subspan(layout.firstLane, end - layout.firstLane);
    // Digital lanes stay thin, and the others share what is left.
    auto analogCount = static_cast<int>(std::ranges::count(inView, false, &PlotLane::isDigital));
    const int digitalCount = static_cast<int>(inView.size()) - analogCount;
    const int digitalExtra =
        std::clamp(spare / (digitalCount + 8 * analogCount), 0, analogCount > 0 ? 6 : 24);
    spare -= digitalExtra * digitalCount;
    int top = layout.area.top();
    for (PlotLane& lane : inView) {
        const int extra = lane.isDigital ? digitalExtra : spare / analogCount--;
        spare -= lane.isDigital ? 0 : extra;
        lane.area = QRect(0, top, 1, std::max(leastPitchOf(lane, text) + extra - kLaneSpacing, 1));
        top = lane.area.bottom() + 1 + kLaneSpacing;
    }
    layout.area.setBottom(top - kLaneSpacing - 1);
}

void addScrollBar(PlotLayout& layout) {
    const QRect& area = layout.area;
    layout.scrollTrack =
        QRect(area.right() + 3 - kScrollBarWidth, area.top(), kScrollBarWidth, area.height());
    const auto count = static_cast<int>(layout.lanes.size());
    const auto steps = static_cast<int>(layout.lastFirstLane);
    const int height = std::min(std::max(area.height() * (count - steps) / count, 2 * kGap), area.height());
    const int top = area.top() + (area.height() - height) * static_cast<int>(layout.firstLane) / steps;
    layout.scrollThumb = QRect(layout.scrollTrack.left(), top, kScrollBarWidth, height);
    layout.area.setRight(layout.scrollTrack.left() - 3);
}

/// The labels of as many scales as fit into `room`, from x = 0 leftwards. Gives their width.
int addScaleLabels(PlotLane& lane, const std::string& selected, int room, const TextCache& text) {
    // Low lanes pack their labels tightly; tall ones can afford air.
    const double lines = static_cast<double>(lane.area.height()) / text.height();
    const double steps = std::min(lines / 1.15, 2.5 + lines / 3);
    int width = 0;
    const auto add = [&](PlotScale& scale) {
        scale.ticks = valueTicks(scale.range, scale.showsCounts ? std::min(steps, scale.range.span()) : steps,
                                 qt(scale.traces.front().channel->unit));
        for (const Tick& tick : scale.ticks) {
            scale.labelWidth = std::max(scale.labelWidth, text.width(tick.label));
        }
        if (width > 0 && width + scale.labelWidth + kGap > room) {
            return false;
        }
        width += scale.labelWidth + kGap;
        scale.labelArea = QRect(-width, lane.area.top(), scale.labelWidth + kGap, lane.area.height());
        return true;
    };
    if (std::ranges::all_of(lane.scales, add) || lane.scaleOf(selected) == nullptr ||
        !lane.scaleOf(selected)->labelArea.isEmpty()) {
        return width;
    }
    width = 0;
    bool isAdding = false;
    for (PlotScale& scale : lane.scales) {
        scale.labelArea = {};
        isAdding = (isAdding || scale.has(selected)) && add(scale);
    }
    return width;
}

/// Gives the width that the titles take of `room`.
int shortenTitles(std::vector<PlotLane>& lanes, int room, const TextCache& text) {
    std::vector<PlotTrace*> traces;
    QStringList titles;
    int widest = 0;
    for (PlotLane& lane : lanes) {
        for (PlotScale& scale : lane.scales) {
            for (PlotTrace& trace : scale.traces) {
                traces.push_back(&trace);
                titles << trace.title;
                widest = std::max(widest, text.width(trace.title));
            }
        }
    }
    const QStringList& shown = widest <= room ? titles : text.shortened(titles, room);
    for (qsizetype index = 0; PlotTrace * trace : traces) {
        trace->shortTitle = shown[index++];
    }
    return std::min(widest, room);
}

/// Beside the lane, since inside it they could hide a spike.
void addNames(PlotLane& lane, const std::string& selected, int width, const TextCache& text) {
    std::vector<PlotTrace*> traces;
    int selectedIndex = 0;
    for (PlotScale& scale : lane.scales) {
        for (PlotTrace& trace : scale.traces) {
            selectedIndex = trace.channel->name == selected ? static_cast<int>(traces.size()) : selectedIndex;
            traces.push_back(&trace);
        }
    }
    const auto count = static_cast<int>(traces.size());
    const int rows = std::max((lane.area.height() + kLaneSpacing) / text.height(), 1);
    const int named = count <= rows ? count : std::max(rows - 1, 1);
    const int first = std::max(selectedIndex + 1 - named, 0);
    const int top = lane.area.top() + (lane.area.height() - std::min(count, rows) * text.height()) / 2;
    QRect row(lane.area.right() + 1 + kGap, top, width, text.height());
    for (int index = first; index < first + named; ++index) {
        traces[static_cast<std::size_t>(index)]->nameArea = row;
        row.translate(0, text.height());
    }
    lane.unnamedCount = count - named;
    lane.unnamedArea = named < rows && named < count ? row : QRect();
}

void placeAcross(PlotLayout& layout, const TextCache& text) {
    const PlotViewport& viewport = layout.viewport;
    const int width = layout.area.width();
    int left = viewport.leastLeft;
    for (PlotLane& lane : layout.lanes) {
        if (!lane.area.isEmpty() && !lane.isDigital) {
            left = std::max(
                left, layout.area.left() + addScaleLabels(lane, viewport.selected, width * 3 / 10, text));
        }
    }
    left = std::clamp(left, layout.area.left(), std::max(layout.area.center().x(), layout.area.left()));
    const int nameRoom = viewport.isPicture ? width / 4 : std::max(width / 7, std::min(width / 4, 12 * kGap));
    const int nameWidth = shortenTitles(layout.lanes, nameRoom, text);
    layout.area.setLeft(left);
    layout.area.setWidth(std::max(layout.area.width() - nameWidth - kGap, 1));
    for (PlotLane& lane : layout.lanes) {
        if (lane.area.isEmpty()) {
            continue;
        }
        lane.area = QRect(left, lane.area.top(), layout.area.width(), lane.area.height());
        for (PlotScale& scale : lane.scales) {
            scale.labelArea.translate(left, 0);
        }
        addNames(lane, viewport.selected, nameWidth, text);
    }
}

/// None in a view that is too low to spare the room.
int overviewHeightFor(int height) {
    constexpr int kLeastViewHeight = 150;
    return height < kLeastViewHeight ? 0 : std::clamp(height / 14, 16, 48);
}

}  // namespace

bool PlotScale::has(const std::string& channel) const {
    return std::ranges::any_of(traces,
                               [&](const PlotTrace& trace) { return trace.channel->name == channel; });
}

const PlotScale* PlotLane::scaleOf(const std::string& channel) const {
    const auto found =
        std::ranges::find_if(scales, [&](const PlotScale& scale) { return scale.has(channel); });
    return found == scales.end() ? nullptr : &*found;
}

Nanoseconds PlotLayout::timeAt(double x) const {
    return times.from + scaled(times.length(), shareAt(x));
}

double PlotLayout::xOf(Nanoseconds time) const {
    return xAt(shareOfTime(time, times));
}

const PlotLane* PlotLayout::laneAt(int y) const {
    const PlotLane* found = nullptr;
    for (const PlotLane& lane : lanes) {
        if (!lane.area.isEmpty() && (found == nullptr || y >= lane.area.top() - kLaneSpacing / 2)) {
            found = &lane;
        }
    }
    return found;
}

Nanoseconds PlotLayout::overviewTimeAt(double x) const {
    return allTimes.from +
           scaled(allTimes.length(), std::clamp((x - overview.left()) / overview.width(), 0.0, 1.0));
}

double PlotLayout::overviewXOf(Nanoseconds time) const {
    return overview.left() + std::clamp(shareOfTime(time, allTimes), 0.0, 1.0) * overview.width();
}

QRect PlotLayout::overviewWindow() const {
    constexpr double kLeastWidth = 9;
    const double left = overviewXOf(times.from);
    const double width = overviewXOf(times.to) - left;
    const double shownWidth = std::max(width, kLeastWidth);
    return {qRound(left - (shownWidth - width) / 2), overview.top(), qRound(shownWidth), overview.height()};
}

PlotLayout layOutPlot(const PlotContent& content, const PlotViewport& viewport, const TextCache& text) {
    const QRect bounds = viewport.bounds.adjusted(kGap, kGap / 2, -kGap, 0);
    PlotLayout layout{
        .times = viewport.times, .area = bounds, .lanes = lanesOf(content, viewport), .viewport = viewport};
    if (layout.lanes.empty()) {
        return layout;
    }
    layout.legend = layOutLegend(content, layout.lanes, viewport, bounds, text);
    layout.allTimes = content.wholeRange();
    const bool hasOverview = content.hasOverview && !viewport.isPicture;
    const int overviewHeight = hasOverview ? overviewHeightFor(viewport.bounds.height()) : 0;
    const int axisHeight = text.height() + 2;
    layout.area.setTop((layout.legend.empty() ? bounds.top() : layout.legend.back().area.bottom()) +
                       kGap / 2);
    layout.area.setBottom(bounds.bottom() - axisHeight - 6 - (overviewHeight > 0 ? overviewHeight + 5 : 0));

    stackLanes(layout, text);
    if (layout.lastFirstLane > 0) {
        addScrollBar(layout);
    }
    placeAcross(layout, text);

    layout.axis =
        QRect(bounds.left() - kGap / 2, layout.area.bottom() + 4, bounds.width() + kGap, axisHeight);
    TimeAxis axis = timeAxisOf(viewport.times, layout.area.width(), text);
    layout.timeBase = std::move(axis.base);
    layout.timeTicks = std::move(axis.ticks);
    layout.flags = layOutFlags(viewport.cursors, !content.capture->trigger.empty(), viewport.times,
                               layout.area, layout.axis, text);
    if (overviewHeight > 0 && layout.allTimes.length().count() > 0) {
        // It keeps its width while labels come and go, so it need not be drawn again.
        layout.overview = QRect(bounds.left(), layout.axis.bottom() + 3, bounds.width(), overviewHeight);
    }
    return layout;
}

}  // namespace servodesk::ui
