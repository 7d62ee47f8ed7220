#pragma once

#include <QCoreApplication>

#include "app/device/device.h"
#include "ui/parameters/cell_painter.h"

namespace servodesk::ui {

/// Edits a value in RAM. Enter or a pick from an open list sends it; whatever else ends the edit drops it.
class RamEditor : public CellPainter {
    Q_DECLARE_TR_FUNCTIONS(RamEditor)

public:
    explicit RamEditor(ParameterTable& table) : CellPainter(table) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void destroyEditor(QWidget* editor, const QModelIndex& index) const override;
    // Polling must not overwrite what is being typed, and leaving a cell must not send it.
    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}
    void setModelData(QWidget* /*editor*/, QAbstractItemModel* /*model*/,
                      const QModelIndex& /*index*/) const override {}

    /// Opens the dialog of a set of named bits.
    void showBits(const ParameterRef& parameter);

    /// Why an entry was not sent. Its editor stays open.
    Signal<const QString&> refused;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Device& device() const;
    QWidget* makeChoiceList(const ParameterRef& parameter, const Reading& present, QWidget* parent) const;
    void submit(QWidget* editor);
    void confirmAndSend(const ParameterRef& parameter, const Value& value);
    void send(const ParameterRef& parameter, const Value& value);
};

}  // namespace servodesk::ui
