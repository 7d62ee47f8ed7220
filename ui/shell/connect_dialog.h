#pragma once

#include <functional>

#include "app/device/device_address.h"
#include "ui/widgets/form_dialog.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QTabBar;

namespace servodesk {
class Workbench;
}

namespace servodesk::ui {

class LinkRows;

/// Builds a DEVICE string from choices.
class ConnectDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(ConnectDialog)

public:
    using Handler = std::function<Result<>(const std::string& address)>;

    /// The fields start from `address`, which may be empty. If `chosen` fails, the dialog stays open.
    /// A servo of the core is opened on `coreBus`. The EtherCAT bus is offered if there is a `showBus`, and a
    /// scan for CANopen nodes if there is a `workbench`.
    ConnectDialog(const std::string& address, std::string coreBus, Handler chosen,
                  std::function<void()> showBus, QWidget* parent, Workbench* workbench = nullptr);

private:
    enum Kind { Serial, Can, Simulator, Core, Ethercat, FirstOfLinks };

    Result<> apply() override;
    QComboBox* addList(const char* name, const QString& label);
    void addSerialRows();
    void addCanRows();
    void addSimulatorRows();
    void addCoreRows();
    void addCommonRows();
    void listPorts();
    void startFrom(const DeviceAddress& address);
    /// Null unless one of their tabs is chosen.
    LinkRows* chosenLink() const;
    void refresh();
    DeviceAddress address() const;

    std::string coreBus_;
    Handler chosen_;
    std::function<void()> showBus_;
    QTabBar* kind_;
    std::vector<LinkRows*> links_;
    QComboBox* serialPort_ = nullptr;
    QComboBox* baud_ = nullptr;
    QComboBox* adapter_ = nullptr;
    QComboBox* canPort_ = nullptr;
    QLineEdit* node_ = nullptr;
    QComboBox* bitrate_ = nullptr;
    QComboBox* simulatedLink_ = nullptr;
    QCheckBox* strict_ = nullptr;
    QComboBox* coreDevice_ = nullptr;
    QLineEdit* servo_ = nullptr;
    QLineEdit* map_ = nullptr;
    QLayout* mapRow_ = nullptr;
    QLineEdit* result_ = nullptr;
    QLabel* hint_ = nullptr;
};

}  // namespace servodesk::ui
