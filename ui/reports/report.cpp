#include "ui/reports/report.h"

#include <cmath>

#include <QBuffer>
#include <QDate>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>

#include "app/files/file_io.h"
#include "app/version.h"
#include "protocols/base/text.h"
#include "ui/theme/palettes.h"

namespace servodesk::ui {
namespace {

constexpr int kReportDpi = 96;
/// Within an A4 page of 794 by 1123.
constexpr QRectF kReportBody(60, 52, 684, 1000);
constexpr double kCellPadding = 3;
constexpr int kWrapped = Qt::TextWordWrap;

const Colors& inks() {
    return colorsOf(Theme::Light);
}

QFont resized(QFont font, int pixels, QFont::Weight weight = QFont::Normal) {
    font.setPixelSize(pixels);
    font.setWeight(weight);
    // Hinted widths are those of a screen, and would space a printed page unevenly.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

double wrappedHeight(const QString& text, const QFont& font, double width) {
    return std::ceil(QFontMetricsF(font).boundingRect(QRectF(0, 0, width, 0), kWrapped, text).height());
}

}  // namespace

Report::Report(const QString& title, const QString& subtitle)
    : title_(title), font_(resized(QGuiApplication::font(), 11)) {
    addText(title, resized(font_, 22, QFont::DemiBold), &Colors::text, 0);
    addParagraph(subtitle, &Colors::muted);
    addDrawing(kGap + 2, [](QPainter& painter, const QRectF& room) {
        painter.fillRect(room.adjusted(0, kGap, 0, 0), inks().accent);
    });
}

void Report::addText(const QString& text, const QFont& font, QColor Colors::* color, double spaceAbove) {
    const double height = wrappedHeight(text, font, kReportBody.width()) + spaceAbove + kCellPadding;
    addDrawing(height, [=](QPainter& painter, const QRectF& room) {
        painter.setFont(font);
        painter.setPen(inks().*color);
        painter.drawText(room.adjusted(0, spaceAbove, 0, 0), kWrapped, text);
    });
}

void Report::addHeading(const QString& text) {
    addText(text, resized(font_, 13, QFont::DemiBold), &Colors::text, 1.5 * kGap);
    blocks_.back().staysWithNext = true;
}

void Report::addParagraph(const QString& text, QColor Colors::* color) {
    // A block for each line, so that long notes can turn the page.
    for (const QString& line : text.split(u'\n', Qt::SkipEmptyParts)) {
        addText(line, font_, color, 1);
    }
}

void Report::addCells(const std::vector<Cell>& cells, QColor Colors::* rule) {
    double weights = 0;
    for (const Cell& cell : cells) {
        weights += cell.weight;
    }
    const double unit = kReportBody.width() / weights;
    double height = 0;
    for (const Cell& cell : cells) {
        height = std::max(height, wrappedHeight(cell.text, font_, cell.weight * unit - kGap));
    }
    addDrawing(height + 2 * kCellPadding, [=, font = font_](QPainter& painter, const QRectF& room) {
        painter.setFont(font);
        double left = room.left();
        for (const Cell& cell : cells) {
            painter.setPen(inks().*cell.color);
            painter.drawText(
                QRectF(left, room.top() + kCellPadding, cell.weight * unit - kGap, room.height()),
                cell.alignment.toInt() | kWrapped, cell.text);
            left += cell.weight * unit;
        }
        painter.fillRect(QRectF(room.left(), room.bottom() - 0.6, room.width(), 0.6), inks().*rule);
    });
}

void Report::addFacts(const std::vector<std::pair<QString, QString>>& facts) {
    const std::size_t lines = (facts.size() + 1) / 2;
    for (std::size_t line = 0; line < lines; ++line) {
        std::vector<Cell> cells;
        for (const std::size_t index : {line, line + lines}) {
            const auto [caption, value] = index < facts.size() ? facts[index] : std::pair<QString, QString>();
            cells.push_back({.text = caption, .weight = 2, .color = &Colors::muted});
            cells.push_back({.text = value, .weight = 3});
        }
        addCells(cells, &Colors::grid);
    }
}

void Report::addTable(const std::vector<ReportColumn>& columns, const std::vector<QStringList>& rows) {
    const auto addLine = [&](const QStringList& texts, QColor Colors::* color, QColor Colors::* rule) {
        std::vector<Cell> cells;
        cells.reserve(columns.size());
        for (const ReportColumn& column : columns) {
            cells.push_back({texts.value(std::ssize(cells)), column.weight,
                             column.isNumber ? Qt::AlignRight : Qt::AlignLeft, color});
        }
        addCells(cells, rule);
    };
    QStringList titles;
    for (const ReportColumn& column : columns) {
        titles << column.title;
    }
    const std::size_t header = blocks_.size();
    addLine(titles, &Colors::muted, &Colors::muted);
    blocks_.back().staysWithNext = !rows.empty();
    for (const QStringList& row : rows) {
        addLine(row, &Colors::text, &Colors::border);
        blocks_.back().header = header;
    }
}

void Report::addChart(const Chart& chart, double height) {
    for (const QString& line : chart.caption) {
        addText(line, font_, &Colors::muted, 1);
        blocks_.back().staysWithNext = true;
    }
    addDrawing(height, [chart](QPainter& painter, const QRectF& room) {
        paintChart(painter, chart, layOutChart(chart, {}, room.adjusted(0, kGap / 2.0, 0, 0), painter.font()),
                   Theme::Light);
    });
}

void Report::addDrawing(double height, Drawing draw) {
    blocks_.push_back({std::min(height, kReportBody.height()), std::move(draw)});
}

std::vector<Report::Page> Report::paginate() const {
    std::vector<Page> pages(1);
    double used = 0;
    for (auto block = blocks_.begin(); block != blocks_.end(); ++block) {
        double needed = block->height;
        for (auto held = block; held->staysWithNext && held + 1 != blocks_.end(); ++held) {
            needed += held[1].height;
        }
        if (used > 0 && used + needed > kReportBody.height()) {
            pages.emplace_back();
            used = 0;
            if (block->header) {
                pages.back().push_back(&blocks_[*block->header]);
                used = pages.back().back()->height;
            }
        }
        pages.back().push_back(&*block);
        used += block->height;
    }
    return pages;
}

void Report::paintFoot(QPainter& painter, std::size_t page, std::size_t pages) const {
    const QRectF foot(kReportBody.left(), kReportBody.bottom() + 2 * kGap, kReportBody.width(), 2 * kGap);
    painter.setFont(resized(font_, 9));
    painter.setPen(inks().muted);
    painter.drawText(foot, Qt::AlignLeft,
                     QFontMetricsF(painter.font()).elidedText(title_, Qt::ElideRight, foot.width() / 2));
    painter.drawText(foot, Qt::AlignRight,
                     tr("ServoDesk %1 · %2 · page %3 of %4")
                         .arg(programVersion(), QDate::currentDate().toString(Qt::ISODate))
                         .arg(page)
                         .arg(pages));
}

Result<> Report::savePdf(const std::string& path) const {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    writer.setResolution(kReportDpi);
    writer.setTitle(title_);
    writer.setCreator("ServoDesk");
    QPainter painter;
    if (!painter.begin(&writer)) {
        return fail(Cause::File, Text::tr("The pages of %1 cannot be drawn.").arg(path));
    }
    const std::vector<Page> pages = paginate();
    for (std::size_t page = 0; page < pages.size(); ++page) {
        if (page > 0) {
            writer.newPage();
        }
        double top = kReportBody.top();
        for (const Block* block : pages[page]) {
            painter.save();
            painter.setFont(resized(font_, 10));
            block->draw(painter, QRectF(kReportBody.left(), top, kReportBody.width(), block->height));
            painter.restore();
            top += block->height;
        }
        paintFoot(painter, page + 1, pages.size());
    }
    painter.end();
    return writeFile(path, bytes.data().toStdString());
}

}  // namespace servodesk::ui
