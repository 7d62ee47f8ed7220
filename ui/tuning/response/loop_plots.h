#pragma once

#include <array>
#include <functional>

#include <QCoreApplication>
#include <QFrame>

#include "ui/tuning/response/loop_charts.h"

class QComboBox;
class QTabBar;

namespace servodesk::ui {

class ChartView;

/// A card with a tab for each view of a loop. The plots of a Bode view zoom together.
class LoopPlots : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(LoopPlots)

public:
    /// Its parts are named `prefix` and Views, Magnitude (also the Nyquist plot), Phase or Coherence.
    LoopPlots(const QString& prefix, std::vector<LoopView> views);

    void showPicture(LoopPicture picture);
    void showMessage(const QString& text);

private:
    void redraw();

    std::vector<LoopView> views_;
    QTabBar* tabs_;
    std::array<ChartView*, 3> charts_;
    LoopPicture picture_;
    QString message_;
};

/// Chooses between the speed loop and the position loop, in the order of tuning::Loop.
QComboBox* makeLoopChoice(const QString& objectName, std::function<void()> chosen);
tuning::Loop chosenLoop(const QComboBox& choice);

}  // namespace servodesk::ui
