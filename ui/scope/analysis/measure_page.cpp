#include "ui/scope/analysis/measure_page.h"

#include <array>
#include <cmath>

#include <QAbstractTableModel>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QToolButton>

#include "app/files/spreadsheet_text.h"
#include "protocols/base/text.h"
#include "ui/charts/chart.h"
#include "ui/qt_text.h"
#include "ui/scope/plot/device_pixels.h"
#include "ui/scope/plot/short_titles.h"
#include "ui/scope/plot/time_labels.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {

/// The channels' titles are the row headers, which stay in place when the table scrolls.
class MeasureModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(MeasureModel)

public:
    enum Column { Unit, AtA, AtB, Difference, Min, Max, Mean, Rms, PeakToPeak, Samples, Lost, ColumnCount };

    struct Row {
        QString title;
        QString overlayTitle;  ///< empty for the capture itself
        int color = 0;
        std::array<double, ColumnCount> values{};
        std::array<QString, ColumnCount> texts;
    };

    using QAbstractTableModel::QAbstractTableModel;

    const std::vector<Row>& rows() const { return rows_; }

    /// True if they are other rows than before.
    bool setRows(std::vector<Row> rows) {
        const bool areOthers = !std::ranges::equal(rows, rows_, [](const Row& one, const Row& other) {
            return one.title == other.title && one.color == other.color;
        });
        if (areOthers) {
            beginResetModel();
            rows_ = std::move(rows);
            endResetModel();
        } else if (!rows.empty()) {
            rows_ = std::move(rows);
            Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, ColumnCount - 1));
        }
        return areOthers;
    }

    static QString heading(int column) {
        return QStringList{tr("Unit"), tr("A"),   tr("B"),         tr("B − A"),   tr("Min"), tr("Max"),
                           tr("Mean"), tr("RMS"), tr("Peak-peak"), tr("Samples"), tr("Lost")}
            .value(column);
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(rows_.size());
    }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : ColumnCount; }

    QVariant data(const QModelIndex& cell, int role) const override {
        const Row& row = rows_[static_cast<std::size_t>(cell.row())];
        switch (role) {
            case Qt::DisplayRole: return row.texts[static_cast<std::size_t>(cell.column())];
            case Qt::TextAlignmentRole: return alignmentOf(cell.column());
            case Qt::ForegroundRole:
                return cell.column() == Lost && row.values[Lost] > 0 ? colors().warning : QVariant();
            default: return {};
        }
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Horizontal) {
            if (role == Qt::TextAlignmentRole) {
                return alignmentOf(section);
            }
            return role == Qt::DisplayRole ? heading(section) : QVariant();
        }
        if (section >= rowCount({})) {
            return {};
        }
        const Row& row = rows_[static_cast<std::size_t>(section)];
        switch (role) {
            case Qt::DisplayRole: return row.title;
            case Qt::ToolTipRole: return plainToolTip(row.title);
            default: return {};
        }
    }

private:
    static QVariant alignmentOf(int column) {
        return (Qt::AlignVCenter | (column == Unit ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }

    std::vector<Row> rows_;
};

namespace {

/// The style sheet's header would drop the text beside a swatch.
class MeasureRowHeader : public QHeaderView {
public:
    MeasureRowHeader(const MeasureModel& model, QWidget* parent)
        : QHeaderView(Qt::Vertical, parent), model_(model) {}

    QSize sizeHint() const override {
        constexpr int kWidestTitle = 200;
        int widest = 0;
        for (const MeasureModel::Row& row : model_.rows()) {
            if (row.overlayTitle.isEmpty()) {
                widest = std::max(widest, fontMetrics().horizontalAdvance(row.title));
            }
        }
        return {std::min(widest, kWidestTitle) + 3 * kGap + 2, 0};
    }

protected:
    void paintSection(QPainter* painter, const QRect& area, int section) const override {
        const MeasureModel::Row& row = model_.rows().at(static_cast<std::size_t>(section));
        const bool isOverlay = !row.overlayTitle.isEmpty();
        painter->fillRect(area.left() + kGap / 2, area.center().y(), 10, 3,
                          faded(traceColor(row.color), isOverlay ? 0.4F : 1));
        const QRect room = area.adjusted(5 * kGap / 2, 0, -kGap / 2, 0);
        painter->setPen(isOverlay ? colors().muted : colors().text);
        painter->drawText(room, Qt::AlignVCenter | Qt::TextSingleLine,
                          isOverlay
                              ? fontMetrics().elidedText(row.overlayTitle, Qt::ElideRight, room.width())
                              : shortenedAmong(row.title, channelTitles(), room.width(), fontMetrics()));
    }

private:
    QStringList channelTitles() const {
        QStringList titles;
        for (const MeasureModel::Row& row : model_.rows()) {
            if (row.overlayTitle.isEmpty()) {
                titles << row.title;
            }
        }
        return titles;
    }

    const MeasureModel& model_;
};

/// Plain text. Through the style sheet, the cells would take longer to paint than the traces do.
class MeasureCellPainter : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& cell) const override {
        if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_HasFocus)) {
            QStyledItemDelegate::paint(painter, option, cell);
            return;
        }
        const QVariant color = cell.data(Qt::ForegroundRole);
        painter->setPen(color.isValid() ? color.value<QColor>() : colors().text);
        painter->drawText(option.rect.adjusted(kGap - 1, 0, 1 - kGap, 0),
                          cell.data(Qt::TextAlignmentRole).toInt() | Qt::TextSingleLine,
                          cell.data().toString());
    }
};

/// Of the nearest sample, but none from across a gap.
double valueAtCursor(const AnalysedTrace& analysed, std::optional<Nanoseconds> cursor) {
    if (!cursor) {
        return std::nan("");
    }
    const Trace& trace = analysed.trace;
    const Nanoseconds time = *cursor + analysed.origin;
    const std::optional<std::size_t> nearest = trace.nearest(time);
    if (!nearest) {
        return std::nan("");
    }
    const Nanoseconds found = trace.time(*nearest);
    const bool isInGap = found != time && std::isnan(trace.value(found < time ? *nearest + 1 : *nearest - 1));
    return isInGap ? std::nan("") : trace.value(*nearest);
}

MeasureModel::Row measuredRow(const AnalysisInput& input, const Channel& channel,
                              const AnalysedTrace& analysed) {
    const Statistics between = analysed.trace.statistics(input.range.shifted(analysed.origin));
    const double a = valueAtCursor(analysed, input.cursors.a);
    const double b = valueAtCursor(analysed, input.cursors.b);
    MeasureModel::Row row{
        analysed.overlay == 0 ? fullTitleOf(channel) : fullTitleOf(channel) + " · " + analysed.title,
        analysed.overlay == 0 ? QString() : analysed.title,
        input.content.colorIndexOf(channel.name).value_or(0),
        {0, a, b, b - a, between.min, between.max, between.mean, between.rms, between.peakToPeak(),
         static_cast<double>(between.count), static_cast<double>(between.lost)}};
    const QString unit = row.texts[MeasureModel::Unit] = qt(channel.unit);
    for (std::size_t column = MeasureModel::AtA; column < row.values.size(); ++column) {
        // The mean of a sine is rounding noise, which would read like a measurement.
        const bool isNoise = column == MeasureModel::Mean && std::abs(between.mean) < between.rms * 1e-14;
        row.texts[column] = formatMeasured(isNoise ? 0 : row.values[column], unit, between.peakToPeak());
    }
    return row;
}

}  // namespace

MeasurePage::MeasurePage() : MeasurePage(new QTableView) {}

MeasurePage::MeasurePage(QTableView* table)
    : AnalysisPage("measure", table), table_(table), model_(new MeasureModel(this)) {
    table_->setVerticalHeader(new MeasureRowHeader(*model_, table_));
    table_->setObjectName("measureTable");
    table_->setAccessibleName(tr("Measurements"));
    table_->setModel(model_);
    makeCompact(table_);
    table_->setItemDelegate(new MeasureCellPainter(table_));
    table_->setAlternatingRowColors(true);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->verticalHeader()->show();
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table_->verticalHeader()->setHighlightSections(false);
    table_->horizontalHeader()->setStretchLastSection(false);
    table_->setCornerButtonEnabled(false);
    table_->setMinimumHeight(3 * fontMetrics().height());
    table_->installEventFilter(this);
    connect(addButton("Copy", "copy", tr("Copy the table, with every digit")), &QToolButton::clicked, this,
            &MeasurePage::copy);
}

void MeasurePage::recalculate(bool /*hasOnlyGrown*/) {
    std::vector<MeasureModel::Row> rows;
    for (const Channel* channel : input().content.shownChannels()) {
        for (const AnalysedTrace& analysed : input().tracesOf(*channel)) {
            rows.push_back(measuredRow(input(), *channel, analysed));
        }
    }
    const bool areOthers = model_->setRows(std::move(rows));
    const Cursors& cursors = input().cursors;
    table_->setColumnHidden(MeasureModel::AtA, !cursors.a);
    table_->setColumnHidden(MeasureModel::AtB, !cursors.b);
    table_->setColumnHidden(MeasureModel::Difference, !cursors.between());
    fitColumns(areOthers);
    showStatus(model_->rows().empty() ? tr("No channel is shown.") : cursorText());
}

/// While the rows are the same they only widen, so that the numbers do not dance as a cursor moves.
void MeasurePage::fitColumns(bool mayShrink) {
    const QFontMetrics metrics = table_->fontMetrics();
    const int digit = metrics.horizontalAdvance(u'0');
    for (int column = 0; column < MeasureModel::ColumnCount; ++column) {
        if (table_->isColumnHidden(column)) {
            continue;
        }
        int width = metrics.horizontalAdvance(MeasureModel::heading(column));
        for (const MeasureModel::Row& row : model_->rows()) {
            const QString& text = row.texts[static_cast<std::size_t>(column)];
            width = std::max(width, column == MeasureModel::Unit ? metrics.horizontalAdvance(text)
                                                                 : digit * static_cast<int>(text.size()));
        }
        table_->setColumnWidth(column,
                               std::max(width + 2 * kGap, mayShrink ? 0 : table_->columnWidth(column)));
    }
}

QString MeasurePage::cursorText() const {
    const Cursors& cursors = input().cursors;
    if (!cursors.between()) {
        return tr("%1. Set cursors A and B to measure between them.").arg(input().rangeText());
    }
    const auto exact = [](Nanoseconds time) { return formatTime(time, Nanoseconds(1)); };
    const Nanoseconds apart = *cursors.b - *cursors.a;
    const QString text = tr("A %1 · B %2 · B − A %3").arg(exact(*cursors.a), exact(*cursors.b), exact(apart));
    return apart == Nanoseconds(0) ? text
                                   : tr("%1 (%2 Hz)").arg(text, formatSample(1 / std::abs(toSeconds(apart))));
}

void MeasurePage::copy() const {
    QString text = tr("Channel");
    for (int column = 0; column < MeasureModel::ColumnCount; ++column) {
        text += u'\t' + MeasureModel::heading(column);
    }
    const auto cell = [](const QString& name) { return qt(clipboardCell(name.toStdString())); };
    for (const MeasureModel::Row& row : model_->rows()) {
        text += u'\n' + cell(row.title) + u'\t' + cell(row.texts[MeasureModel::Unit]);
        for (const double value : std::span(row.values).subspan(MeasureModel::AtA)) {
            text += u'\t' + (std::isfinite(value) ? qt(formatNumber(value)) : QString());
        }
    }
    QGuiApplication::clipboard()->setText(
        text + u'\n' + (input().cursors.between() ? cursorText() : input().rangeText()) + u'\n');
}

bool MeasurePage::eventFilter(QObject* /*watched*/, QEvent* event) {
    const bool isKey = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    if (!isKey || !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy)) {
        return false;
    }
    if (event->type() == QEvent::KeyPress) {
        copy();
    }
    event->accept();
    return true;
}

}  // namespace servodesk::ui
