#pragma once

#include <functional>

#include <QCoreApplication>
#include <QWidget>

#include "ui/widgets/lamp.h"

class QLabel;
class QProgressBar;
class QToolButton;

namespace servodesk::ui {

/// What the oscilloscope is doing, and what it shows.
class ScopeStatusLine : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ScopeStatusLine)

public:
    ScopeStatusLine();

    void showState(Lamp::State lamp, const QString& text);
    /// An empty `activity` hides it. A `share` below 0 is unknown.
    void showProgress(const QString& activity, double share);
    void showCapture(const QString& text, const QString& details, bool isSimulated);

    std::function<void()> cancelled;

private:
    Lamp* lamp_;
    QLabel* state_;
    QLabel* activity_;
    QProgressBar* progress_;
    QToolButton* cancel_;
    QLabel* capture_;
    QLabel* simulated_;
};

}  // namespace servodesk::ui
