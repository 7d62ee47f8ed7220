#pragma once

#include <QCoreApplication>
#include <QPushButton>

#include "protocols/base/signal.h"

namespace servodesk::ui {

/// Joins every Stop button and key of the program to the window that holds the axes.
class StopLine {
public:
    static StopLine& instance();

    /// Some axis is under control, so there is something to stop.
    bool isArmed() const { return armed_; }
    void setArmed(bool armed);

    Signal<> pulled;
    Signal<> armedChanged;

private:
    bool armed_ = false;
};

/// Stops every controlled axis, as soon as it is pressed. Put one in each window that can cover the main one.
class StopButton : public QPushButton {
    Q_DECLARE_TR_FUNCTIONS(StopButton)

public:
    explicit StopButton(QWidget* parent = nullptr);
};

/// While it exists, Esc and F12 stop in every window, dialog and popup. Esc then does its usual job too.
class StopKeys : public QObject {
public:
    explicit StopKeys(QObject* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool pulledForThisPress_ = false;
};

}  // namespace servodesk::ui
