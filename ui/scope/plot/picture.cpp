#include "ui/scope/plot/picture.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>

#include "app/files/file_io.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/scope/plot_painter.h"

namespace servodesk::ui {
namespace {

QSize withinLimits(QSize pixels) {
    return pixels.expandedTo(PlotPicture::kSmallest).boundedTo(PlotPicture::kLargest);
}

bool labelsEverything(const PlotLayout& layout) {
    return std::ranges::all_of(layout.lanes, [](const PlotLane& lane) {
        const auto isLabelled = [](const PlotScale& scale) { return !scale.labelArea.isEmpty(); };
        return lane.unnamedCount == 0 && (lane.isDigital || std::ranges::all_of(lane.scales, isLabelled));
    });
}

bool writeSvg(QIODevice& out, const PlotPicture& picture, QSize pixels) {
    QSvgGenerator svg;
    svg.setOutputDevice(&out);
    svg.setSize(pixels);
    svg.setViewBox(QRect({}, pixels));
    svg.setResolution(96);
    // Qt writes these two as they are.
    svg.setTitle(qt(picture.content.capture->device).toHtmlEscaped().simplified());
    svg.setDescription(qt(picture.content.capture->notes).toHtmlEscaped().simplified());
    paintPicture(svg, picture);
    return out.size() > 0;
}

}  // namespace

void paintPicture(QPaintDevice& device, const PlotPicture& picture) {
    constexpr int kFontPixels = 12;
    constexpr QSizeF kLargestUnscaled(1600, 900);
    constexpr double kSmallestScale = 0.02;
    QPainter painter(&device);
    QFont font = picture.font;
    font.setPixelSize(kFontPixels);
    font.setHintingPreference(QFont::PreferNoHinting);  // its widths then hold at any scale
    painter.setFont(font);
    const TextCache text(painter.fontMetrics());
    const QSizeF size = QSizeF(device.width(), device.height()) / device.devicePixelRatio();
    PlotViewport viewport{.times = picture.times,
                          .zoomed = picture.zoomed,
                          .cursors = picture.cursors,
                          .theme = Theme::Light,
                          .isPicture = true};
    // A large picture is an enlarged one. It cannot scroll, so it shrinks until all lanes fit.
    double scale = std::max(
        1.0, std::min(size.width() / kLargestUnscaled.width(), size.height() / kLargestUnscaled.height()));
    PlotLayout layout;
    while (true) {
        viewport.bounds = QRectF({}, size / scale).toAlignedRect();
        layout = layOutPlot(picture.content, viewport, text);
        if (layout.lastFirstLane > 0 && scale > kSmallestScale) {
            scale *= 0.95;
        } else if (!viewport.listsChannels && !labelsEverything(layout)) {
            viewport.listsChannels = true;
        } else {
            break;
        }
    }
    painter.scale(scale, scale);
    paintPlot(painter, layout, picture.content, {}, text);
}

QImage imageOf(const PlotPicture& picture, QSize pixels) {
    QImage image(withinLimits(pixels), QImage::Format_RGB32);
    if (!image.isNull()) {
        paintPicture(image, picture);
    }
    return image;
}

Result<> savePicture(const std::string& path, const PlotPicture& picture, QSize pixels) {
    const bool isSvg = qt(path).endsWith(".svg", Qt::CaseInsensitive);
    if (!isSvg && !qt(path).endsWith(".png", Qt::CaseInsensitive)) {
        return fail(Cause::Invalid, Text::tr("A picture's name must end in .png or .svg: %1").arg(path));
    }
    if (!sampledRange(picture.content.capture.get()) || picture.content.shownChannels().empty()) {
        return fail(Cause::Invalid, Text::tr("There is no trace to draw."));
    }
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (!(isSvg ? writeSvg(bytes, picture, withinLimits(pixels))
                : imageOf(picture, pixels).save(&bytes, "PNG"))) {
        return fail(Cause::Invalid, Text::tr("There is not enough memory for a picture of this size."));
    }
    return writeFile(path, {bytes.data().constData(), static_cast<std::size_t>(bytes.size())});
}

}  // namespace servodesk::ui
