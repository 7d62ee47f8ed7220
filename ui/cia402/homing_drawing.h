#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/cia402/profile/homing.h"

namespace servodesk::ui {

/// The way that a homing method takes, over its switch and the index pulses. Positive is to the right.
class HomingDrawing : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(HomingDrawing)

public:
    HomingDrawing();
    void showMethod(const cia402::HomingMethod& method);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// From a place between 0 and 1 that grows towards the switch.
    double xOf(double place) const;
    void drawCaption(QPainter& painter, double place, double y, const QString& text) const;
    void drawSignals(QPainter& painter) const;

    cia402::HomingMethod method_;
};

}  // namespace servodesk::ui
