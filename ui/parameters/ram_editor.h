#pragma once

#include <QCoreApplication>
#include <QStyledItemDelegate>

#include "app/device/device.h"

namespace servodesk::ui {

/// Edits a cell of the RAM column. Enter sends the value; whatever else ends the edit drops it.
class RamEditor : public QStyledItemDelegate {
    Q_DECLARE_TR_FUNCTIONS(RamEditor)

public:
    using ParameterAt = std::function<ParameterRef(const QModelIndex&)>;

    RamEditor(Device& device, ParameterAt parameterAt, QWidget* view);

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    // Polling must not overwrite what is being typed, and leaving a cell must not send it.
    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}
    void setModelData(QWidget* /*editor*/, QAbstractItemModel* /*model*/,
                      const QModelIndex& /*index*/) const override {}

    /// Why an entry was not sent. Its editor stays open.
    Signal<const QString&> refused;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeChoiceList(const Parameter& parameter, const QString& presentKey, QWidget* parent) const;
    void submit(QWidget* editor);
    void send(const ParameterRef& parameter, const Value& value);

    Device& device_;
    ParameterAt parameterAt_;
    QWidget* view_;
};

}  // namespace servodesk::ui
