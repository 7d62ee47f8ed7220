#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/project/machine_axis.h"

class QBoxLayout;
class QLabel;
class QLineEdit;
class QTableView;

namespace servodesk::ui {

class ParameterFilter;
class ParameterModel;

/// The table of all parameters of one axis, which must have a device. Only the rows in sight are polled.
class ParametersWorkspace : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ParametersWorkspace)

public:
    explicit ParametersWorkspace(MachineAxis& axis, QWidget* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeControls();
    void addRegisterControls(QBoxLayout& row, QLineEdit* search);
    void showRefusal(const QString& reason);
    void setUpEditing();
    ParameterRef parameterAt(const QModelIndex& index) const;
    void watchSoon();
    void watchRowsInSight();
    void describeCurrentRow();
    void nameComparison();
    void chooseComparison();

    MachineAxis& axis_;
    ParameterModel* model_;
    ParameterFilter* filter_;
    QTableView* table_;
    QLabel* comparisonName_;
    QLabel* details_;
    bool watchIsDue_ = false;
    std::vector<std::string> watchedNames_;
    Subscription watch_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
