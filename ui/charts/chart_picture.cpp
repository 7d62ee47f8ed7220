#include "ui/charts/chart_picture.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>

#include "app/files/file_io.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/theme/palettes.h"

namespace servodesk::ui {
namespace {

constexpr QRect kChartPage(0, 0, 1600, 900);

void paintChartPage(QPaintDevice& device, const ChartPicture& picture) {
    QPainter painter(&device);
    QFont font = picture.font;
    font.setPixelSize(16);
    painter.setFont(font);
    painter.fillRect(kChartPage, colorsOf(Theme::Light).surface);
    painter.setPen(colorsOf(Theme::Light).text);
    QRect room = kChartPage.adjusted(2 * kGap, 2 * kGap, -2 * kGap, -2 * kGap);
    for (const QString& line : picture.chart.caption) {
        QRect used;
        painter.drawText(room, Qt::TextWordWrap, line, &used);
        room.setTop(used.bottom() + kGap / 2);
    }
    paintChart(painter, picture.chart,
               layOutChart(picture.chart, picture.zoom, room.adjusted(0, kGap, 0, 0), font), Theme::Light);
}

}  // namespace

QImage ChartPicture::image() const {
    QImage image(kChartPage.size(), QImage::Format_RGB32);
    paintChartPage(image, *this);
    return image;
}

Result<> ChartPicture::save(const std::string& path) const {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (lowered(path).ends_with(".svg")) {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setSize(kChartPage.size());
        svg.setViewBox(kChartPage);
        paintChartPage(svg, *this);
    } else if (!lowered(path).ends_with(".png") || !image().save(&bytes, "PNG")) {
        return fail(Cause::Invalid, Text::tr("A picture's name must end in .png or .svg: %1").arg(path));
    }
    return writeFile(path, bytes.data().toStdString());
}

}  // namespace servodesk::ui
