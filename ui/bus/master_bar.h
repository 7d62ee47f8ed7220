#pragma once

#include <QCoreApplication>

#include "ui/bus/bus_view.h"

class QLabel;
class QProgressBar;
class QPushButton;

namespace servodesk::ui {

class DeliberateCombo;
class Lamp;
class ProblemPanel;

/// Disconnects the core's axes that are not on `port`, and then proceeds unless the user cancels.
using CoreClaim = std::function<void(const std::string& port, std::function<void()> proceed)>;

/// The choice of adapter, and the steps from a scan to being master and back.
class MasterBar : public BusView {
    Q_DECLARE_TR_FUNCTIONS(MasterBar)

public:
    MasterBar(const MotionContext& context, CoreClaim claimCore);

protected:
    void showEvent(QShowEvent* event) override;

private:
    std::string chosenPort() const;
    void listAdapters(const std::string& wanted);
    void followLinks();
    void refresh() override;
    void showStatus();
    void noteOutcome(const Result<>& outcome);
    void askToBecomeMaster();
    void askToGiveUp();

    CoreClaim claimCore_;
    DeliberateCombo* adapter_;
    QPushButton* scan_;
    QPushButton* become_;
    QPushButton* giveUp_;
    QPushButton* cancel_;
    QProgressBar* progress_;
    Lamp* lamp_;
    QLabel* status_;
    ProblemPanel* problem_;
    std::string followedPort_;
    QString refusal_;
    Timer linkTimer_;
};

}  // namespace servodesk::ui
