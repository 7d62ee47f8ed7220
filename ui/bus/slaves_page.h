#pragma once

#include <set>

#include <QCoreApplication>

#include "ui/bus/bus_view.h"

class QPushButton;

namespace servodesk::ui {

class ChainTable;
class DeliberateCombo;
class SlaveDetails;

/// The chain, the selected slave, and what can be done to them.
class SlavesPage : public BusView {
    Q_DECLARE_TR_FUNCTIONS(SlavesPage)

public:
    explicit SlavesPage(const MotionContext& context,
                        std::function<void(const std::string& address)> showParameters = {});

private:
    QLayout* makeCommands();
    void refresh() override;
    void refreshCommands();
    void requestState(ethercat::AlState state);
    void openSelected();
    void switchCable();
    void switchPower();

    std::function<void(const std::string&)> showParameters_;
    QWidget* invitation_;
    QWidget* content_;
    ChainTable* chain_;
    SlaveDetails* details_;
    DeliberateCombo* scope_;
    std::vector<std::pair<ethercat::AlState, QPushButton*>> states_;
    QPushButton* parameters_ = nullptr;
    QPushButton* clear_ = nullptr;
    QPushButton* cable_ = nullptr;
    QPushButton* power_ = nullptr;
    /// Positions on the simulated bus.
    std::set<std::size_t> unplugged_;
    std::set<std::size_t> unpowered_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
