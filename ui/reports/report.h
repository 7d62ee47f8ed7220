#pragma once

#include <functional>
#include <optional>
#include <vector>

#include <QCoreApplication>
#include <QFont>

#include "protocols/base/result.h"
#include "ui/charts/chart.h"

namespace servodesk::ui {

struct ReportColumn {
    QString title;
    double weight = 1;  ///< its share of the page's width
    bool isNumber = false;
};

/// An A4 document in light colours, filled from top to bottom. It holds copies, so any thread may save it.
/// Lengths are in pixels at 96 dpi, and all text is shown literally.
class Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    using Drawing = std::function<void(QPainter& painter, const QRectF& room)>;

    /// Each page's foot repeats the title, with the program's version, the date and the page's number.
    Report(const QString& title, const QString& subtitle);

    /// Stays on the page of what follows it.
    void addHeading(const QString& text);
    void addParagraph(const QString& text, QColor Colors::* color = &Colors::text);
    /// Captions with their values, in two columns.
    void addFacts(const std::vector<std::pair<QString, QString>>& facts);
    /// Cells wrap, and the header is repeated on each page.
    void addTable(const std::vector<ReportColumn>& columns, const std::vector<QStringList>& rows);
    /// Below its caption.
    void addChart(const Chart& chart, double height);
    /// The painter has the report's small font.
    void addDrawing(double height, Drawing draw);

    int pageCount() const { return static_cast<int>(paginate().size()); }
    /// Atomic.
    Result<> savePdf(const std::string& path) const;

private:
    struct Block {
        double height = 0;
        Drawing draw;
        bool staysWithNext = false;
        std::optional<std::size_t> header;  ///< the block that comes first if this one starts a page
    };
    struct Cell {
        QString text;
        double weight = 1;
        Qt::Alignment alignment = Qt::AlignLeft;
        QColor Colors::* color = &Colors::text;
    };
    using Page = std::vector<const Block*>;

    void addText(const QString& text, const QFont& font, QColor Colors::* color, double spaceAbove);
    void addCells(const std::vector<Cell>& cells, QColor Colors::* rule);
    std::vector<Page> paginate() const;
    void paintFoot(QPainter& painter, std::size_t page, std::size_t pages) const;

    QString title_;
    QFont font_;
    std::vector<Block> blocks_;
};

}  // namespace servodesk::ui
