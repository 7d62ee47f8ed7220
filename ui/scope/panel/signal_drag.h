#pragma once

#include <functional>

#include <QCoreApplication>
#include <QPointer>

#include "app/device/dictionary.h"

class QAbstractItemView;
class QLabel;

namespace servodesk {
class Device;
}

namespace servodesk::ui {

class ScopePanel;

/// Lets a device's table send its selected parameters to the window's oscilloscope: by dragging, by its menu
/// and by keys. It does without QDrag, which nests an event loop and would swallow the Stop keys.
class SignalDrag : public QObject {
    Q_DECLARE_TR_FUNCTIONS(SignalDrag)

public:
    using Selection = std::function<std::vector<ParameterRef>()>;

    /// The table owns it.
    SignalDrag(QAbstractItemView& table, Device& device, Selection selection);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Null if the table is in no window that has one.
    ScopePanel* panel() const;
    void begin();
    void moveTo(QPoint point);
    void end();
    bool isOnPanel(QPoint point) const;
    /// With a `menuPoint`, a lone word offers its bits there.
    void send(const std::vector<ParameterRef>& parameters, std::optional<QPoint> menuPoint) const;

    QAbstractItemView& table_;
    Device& device_;
    Selection selection_;
    std::optional<QPoint> pressed_;  ///< on the screen
    std::vector<ParameterRef> dragged_;
    QPointer<QLabel> tag_;
};

}  // namespace servodesk::ui
