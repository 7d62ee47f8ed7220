#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/project/machine_axis.h"
#include "app/project/settings_survey.h"

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QToolButton;

namespace servodesk::ui {

class GroupTree;
class ParameterDetails;
class ParameterModel;
class ParameterTable;

/// All parameters of one device, which the axis must have. Only the rows in sight are polled.
class ParametersWorkspace : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ParametersWorkspace)

public:
    /// The window's own, which act on the device on show.
    struct Actions {
        QAction* backUp;
        QAction* compare;
        QAction* restore;
        QAction* replace;
        QAction* store;
    };

    /// The grid and its search alone.
    explicit ParametersWorkspace(MachineAxis& axis, QWidget* parent = nullptr);
    /// With the group tree, the panel of the axes and the actions.
    ParametersWorkspace(MachineAxis& axis, std::optional<Actions> actions, QWidget* parent);
    ~ParametersWorkspace() override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QBoxLayout* makeFilters();
    void offerUnlessDescription(QWidget* control);
    void addRegisterControls(QBoxLayout& row);
    void addActionButtons(QBoxLayout& row, const Actions& actions);
    QWidget* makePanes();
    QLayout* makeFooter(const std::optional<Actions>& actions);
    void applyFilter();
    void refresh();
    void showCount();
    void chooseComparison();
    void showSources();

    MachineAxis& axis_;
    bool isWhole_;
    ParameterModel* model_;
    ParameterTable* table_;
    GroupTree* groups_;
    QLineEdit* search_;
    QComboBox* changed_;
    QCheckBox* onlyDifferences_;
    QLabel* count_;
    QLabel* comparisonName_;
    ParameterDetails* details_;
    QWidget* axes_ = nullptr;
    QToolButton* showGroups_ = nullptr;
    QToolButton* showAxes_ = nullptr;
    std::vector<QWidget*> needSettings_;
    std::unique_ptr<SettingsSurvey> survey_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
