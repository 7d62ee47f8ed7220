#pragma once

#include <QAbstractTableModel>
#include <QCoreApplication>

#include "ui/cams/cam_document.h"

namespace servodesk::ui {

/// The segments of a document's GEAR design. Every change goes through the document.
class SegmentModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(SegmentModel)

public:
    enum Column { Law, Master, Slave, EndRatio, ColumnCount };

    SegmentModel(CamDocument& document, QObject* parent);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// A law by its index in kGearLaws, and a number as typed.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// One step of undo.
    void editSegments(const QString& label,
                      const std::function<void(std::vector<cams::GearSegment>&)>& change);

    /// Why the last entry was not taken.
    Signal<const QString&> refused;

private:
    /// Null while the document shows a cam that has no such segment.
    const cams::GearSegment* segmentAt(int row) const;
    bool isEditable(const QModelIndex& index) const;
    QString textOf(const QModelIndex& index, bool isExact) const;
    const cams::Finding* findingAt(int row) const;
    void follow();

    CamDocument& document_;
    int rows_ = 0;
    std::size_t shown_ = 0;
    Subscription subscription_;
};

}  // namespace servodesk::ui
