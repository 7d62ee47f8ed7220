#include "ui/scope/analysis/xy_page.h"

#include "ui/qt_text.h"

namespace servodesk::ui {

XyPage::XyPage()
    : ChartPage("xy"),
      x_(addChannelBox("X", tr("X: across"), 0)),
      y_(addChannelBox("Y", tr("Y: upwards"), 1)) {
    view().setAccessibleName(tr("XY plot"));
    addButtons();
    view().zoomed = [this] {
        const auto isThinned = [](const ChartCurve& curve) {
            return curve.shape == ChartCurve::Shape::Cloud;
        };
        if (std::ranges::any_of(view().chart().curves, isThinned)) {
            recalculate(true);
        }
    };
}

void XyPage::offerOptions(QMenu& menu) {
    addSwitch(menu, tr("Equal scales"), hasEqualScales_);
}

void XyPage::describe(const XyPoints& points, Outcome& outcome) {
    if (points.pairs == 0) {
        outcome.status = tr("The two channels have no samples together in this range.");
        return;
    }
    outcome.status =
        (points.isInterpolated ? tr("%1 points, at the times of the faster channel.") : tr("%1 points."))
            .arg(points.pairs);
    outcome.warning = points.lost > 0 ? tr("Left out in gaps: %1.").arg(points.lost) : QString();
}

ChartPage::Work XyPage::prepare() {
    const Channel* x = channelIn(*x_);
    const Channel* y = channelIn(*y_);
    if (x == nullptr || y == nullptr) {
        return [](const IsCancelled&) { return Outcome{.status = tr("No channel is shown.")}; };
    }
    const Chart blank{.x = {fullTitleOf(*x), qt(x->unit)},
                      .y = {fullTitleOf(*y), qt(y->unit)},
                      .hasEqualScales = hasEqualScales_};
    XySource across{.holds = x->isDigital};
    XySource upwards{.holds = y->isDigital};
    if (view().keepsZoomFor(blank)) {
        // With a margin, so that a short pan finds its points already there.
        const auto around = [](ValueRange range) {
            return Extent{range.low - range.span() / 8, range.high + range.span() / 8};
        };
        across.visible = around(view().chartLayout().window.x);
        upwards.visible = around(view().chartLayout().window.y);
    }
    return
        [blank, across, upwards, xs = input().tracesOf(*x), ys = input().tracesOf(*y), range = input().range,
         color = input().content.colorIndexOf(y->name).value_or(0)](const IsCancelled& isCancelled) {
            Outcome outcome{blank};
            Extent xExtent;
            Extent yExtent;
            for (const AnalysedTrace& one : xs) {
                const auto other = std::ranges::find(ys, one.overlay, &AnalysedTrace::overlay);
                if (other == ys.end()) {
                    continue;
                }
                XyPoints points = xyPointsOf({one.trace, across.holds, across.visible},
                                             {other->trace, upwards.holds, upwards.visible},
                                             range.shifted(one.origin), isCancelled);
                if (one.overlay == 0) {
                    describe(points, outcome);
                    if (points.pairs == 0) {
                        return outcome;
                    }
                }
                xExtent.add(points.x);
                yExtent.add(points.y);
                outcome.chart.curves.push_back(
                    {std::make_shared<const std::vector<XyPoint>>(std::move(points.points)),
                     points.isThinned ? ChartCurve::Shape::Cloud : ChartCurve::Shape::Path, one.title, color,
                     one.overlay});
            }
            outcome.chart.x.whole = automaticRange(xExtent);
            outcome.chart.y.whole = automaticRange(yExtent);
            return outcome;
        };
}

}  // namespace servodesk::ui
