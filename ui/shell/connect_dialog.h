#pragma once

#include <functional>

#include "app/device/device_address.h"
#include "ui/widgets/form_dialog.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QTabBar;

namespace servodesk::ui {

/// Builds a DEVICE string from choices.
class ConnectDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(ConnectDialog)

public:
    using Handler = std::function<Result<>(const std::string& address)>;

    /// The fields start from `address`, which may be empty. If `chosen` fails, the dialog stays open.
    ConnectDialog(const std::string& address, Handler chosen, QWidget* parent);

private:
    enum Kind { Serial, Can, Simulator, Core };

    Result<> apply() override;
    QComboBox* addList(const char* name, const QString& label);
    void addSerialRows();
    void addCanRows();
    void addSimulatorRows();
    void addCoreRows();
    void addCommonRows();
    void listPorts();
    void startFrom(const DeviceAddress& address);
    void refresh();
    DeviceAddress address() const;

    Handler chosen_;
    QTabBar* kind_;
    QComboBox* serialPort_ = nullptr;
    QComboBox* baud_ = nullptr;
    QComboBox* adapter_ = nullptr;
    QComboBox* canPort_ = nullptr;
    QLineEdit* node_ = nullptr;
    QComboBox* bitrate_ = nullptr;
    QComboBox* simulatedLink_ = nullptr;
    QCheckBox* strict_ = nullptr;
    QLineEdit* servo_ = nullptr;
    QLineEdit* map_ = nullptr;
    QLayout* mapRow_ = nullptr;
    QLineEdit* result_ = nullptr;
};

}  // namespace servodesk::ui
