#pragma once

#include <QWidget>

#include "ui/cams/cam_actions.h"

class QComboBox;
class QLabel;
class QStackedWidget;
class QTabBar;
class QToolButton;

namespace servodesk::ui {

class DesignEntry;
class PlotPane;
class SectorTable;

/// Lays out the workspace: the rows above the findings, the limits and the dry run, and the curves beside
/// them.
class CamEditor : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CamEditor)

public:
    CamEditor(CamDocument& document, CamActions& actions, Machine& machine);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeToolbar();
    QWidget* makeSectors();
    QWidget* makePanels();
    QWidget* makeInvitation() const;
    void showPanel(int index);
    void refresh();
    void refreshCamList();
    void refreshFindingsTab();

    CamDocument& document_;
    CamActions& actions_;
    Machine& machine_;
    QComboBox* cams_;
    DesignEntry* lineSpeed_;
    SectorTable* table_;
    QStackedWidget* rows_;
    QTabBar* panelTabs_;
    QStackedWidget* panels_;
    PlotPane* plots_;
    CamConcern gravest_ = CamConcern::None;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
