#pragma once

#include <functional>

#include <QCoreApplication>
#include <QWidget>

#include "app/cia402/profile/states.h"
#include "protocols/base/result.h"

class QPushButton;

namespace servodesk::ui {

/// The power state machine with the present state lit, and a button on each arrow that a command takes.
/// The buttons are named "go_" and the arrow's key, as "go_switch_on".
class StateDiagram : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StateDiagram)

public:
    explicit StateDiagram(std::function<void(cia402::Command)> chosen);

    /// `check` says why a command cannot be sent now.
    void showState(std::optional<cia402::State> state, const std::function<Result<>(cia402::Command)>& check);
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QPointF place(QPointF inDesign) const;
    void drawState(QPainter& painter, cia402::State state, const QRectF& inDesign) const;

    std::optional<cia402::State> state_;
    std::vector<QPushButton*> buttons_;
};

}  // namespace servodesk::ui
