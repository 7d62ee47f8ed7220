#pragma once

#include <QFont>
#include <QImage>

#include "ui/scope/plot_content.h"

/// Plots for reports: in light colours whatever the theme, with a legend, units and the simulated mark.
namespace servodesk::ui {

/// It holds snapshots of the captures, so any thread may draw it.
struct PlotPicture {
    static constexpr QSize kSmallest{320, 200};
    static constexpr QSize kLargest{8000, 8000};
    static constexpr QSize kUsual{1600, 900};

    PlotContent content;
    TimeRange times;  ///< from the origin
    std::map<std::string, ValueRange> zoomed;
    Cursors cursors;
    QFont font;
};

/// Fills the whole device: an image, an SVG generator, a printer.
void paintPicture(QPaintDevice& device, const PlotPicture& picture);
/// Of exactly `pixels`, within the limits above. For the clipboard.
QImage imageOf(const PlotPicture& picture, QSize pixels = PlotPicture::kUsual);
/// As PNG or SVG, by the name's ending. Atomic.
Result<> savePicture(const std::string& path, const PlotPicture& picture, QSize pixels = PlotPicture::kUsual);

}  // namespace servodesk::ui
