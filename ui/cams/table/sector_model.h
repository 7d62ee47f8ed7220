#pragma once

#include <QAbstractTableModel>
#include <QCoreApplication>

#include "ui/cams/cam_document.h"
#include "ui/cams/plots/cam_diagram.h"

namespace servodesk::ui {

/// The 128 rows of the document's table. Its line 0 is row 1.
class SectorModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(SectorModel)

public:
    enum Section { Number, Code, Qm, Qs, Qma, Qsa, CodeM, Ratio, SectionCount };

    struct Cell {
        QString text;
        QString briefText;  ///< stands in where the text does not fit
        QString unit;
        bool isUnused = false;
        bool isFaint = false;  ///< nobody types it, or its row is never reached
        bool isText = false;
        CamConcern concern = CamConcern::None;

        bool operator==(const Cell&) const = default;
    };

    SectorModel(CamDocument& document, QObject* parent);

    static std::optional<camming::Column> columnOf(int section);

    CamDocument& document() const { return document_; }
    Cell cell(const QModelIndex& index) const;
    bool restsOnOurReading(int row) const { return !noteOf(row).reading.empty(); }
    /// What the cell holds, its unit and its range; or what the row's code does.
    QString helpOf(const QModelIndex& index) const;
    /// Each starts with its number. Empty for a cell that takes any number.
    QStringList choicesOf(const QModelIndex& index) const;
    /// The table as it would be with `text` in that cell.
    Result<camming::Table> withText(const QModelIndex& index, const QString& text) const;

    int runningRow() const { return runningRow_; }
    void setRunningRow(int row);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : camming::kRowCount;
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : SectionCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    /// All that a row's cells are made from, so that a drag repaints only the rows that it changes.
    struct Line {
        camming::Row row;
        bool isReached = false;
        bool hasReading = false;
        std::optional<double> exitRatio;
        CamConcern concern = CamConcern::None;
        std::array<CamConcern, camming::kColumns.size()> concerns{};

        bool operator==(const Line&) const = default;
    };

    const cams::RowNote& noteOf(int row) const;
    Cell valueCell(const Line& line, camming::Column column) const;
    QString tipOf(const QModelIndex& index) const;
    void follow();
    void followCurrentCode();
    void repaintRow(int row);

    CamDocument& document_;
    std::vector<Line> lines_;
    cams::CamDesign units_;  ///< the design without its rows
    std::int32_t headerCode_ = 0;
    int runningRow_ = 0;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
