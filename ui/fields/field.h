#pragma once

#include <QCoreApplication>

#include "ui/fields/controls.h"
#include "ui/fields/device_view.h"

class QVBoxLayout;

namespace servodesk::ui {

/// What all fields share: one parameter, why it may not be usable, its mark, its tool tip, the message
/// under it, and writing with read-back.
class Field : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(Field)

protected:
    Field(Device& device, const std::string& name);

    const std::string& name() const { return names().front(); }
    const Parameter& parameter() const { return *parameter_; }

    /// Each of these adds under what is there, and above the message.
    void addRow(QLayout* row);
    /// The mark goes at the row's end.
    void addMarkedRow(QHBoxLayout* row);
    void addHint(QWidget* hint);
    /// `caption`, or else the parameter's label.
    QString captionOr(const QString& caption) const;

    /// `value` is absent if it is not known. Not called while a write is on its way.
    virtual void showValue(const std::optional<Value>& value) = 0;
    void refresh() override;
    void hideEvent(QHideEvent* event) override;

    bool isStale() const;
    bool isWritable() const;
    /// Like isWritable(), and shows the reason if not.
    bool admitsChange();
    void send(Value value);
    /// The value of the latest write, until it has been read back.
    const std::optional<Value>& valueOnItsWay() const { return onItsWay_; }
    /// An empty text clears it.
    void showProblem(const QString& text);

    /// "= 2.5 rev" for a position, in the axis's own unit.
    QString inAxisUnit(const std::optional<Value>& value) const;

private:
    void finishWrite(const Result<>& result);
    void showMessage();
    void showMark();
    QString toolTipText(const Result<>& usable) const;

    ParameterRef parameter_;
    QVBoxLayout* column_;
    QLabel* mark_;
    Remark* message_;
    QString problem_;
    std::optional<Value> onItsWay_;
    int writesUnderWay_ = 0;
    bool wasWritable_ = false;
};

/// The room at the right of each editor that its mark takes.
constexpr int kMarkWidth = 10;

/// Stands for a value that is not known.
inline QString unknownValueText() {
    return QStringLiteral("—");
}

}  // namespace servodesk::ui
