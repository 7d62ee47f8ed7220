#pragma once

#include <QCoreApplication>

#include "app/modbus/variables.h"
#include "ui/fields/device_view.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTableWidget;

namespace servodesk::ui {

class Remark;

/// Edits a Modbus device's variable list, and says how the server lays out its registers.
class ModbusVariablesPage : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(ModbusVariablesPage)

public:
    explicit ModbusVariablesPage(Device& device);

private:
    QLayout* makeToolbar();
    QLayout* makeLayoutRow();
    void refresh() override;
    void showRows();
    std::vector<modbus::VariableRow> typedRows() const;
    void noteEdit();

    void addRow();
    void removeRows();
    void afterAskingToDrop(std::function<void()> proceed);
    void askToLoad();
    void save(bool asksForName);
    void saveTo(const std::string& path);
    void use(const std::string& key, const std::string& value);

    QTableWidget* table_;
    QLabel* file_;
    QPushButton* remove_ = nullptr;
    QPushButton* save_ = nullptr;
    QPushButton* revert_ = nullptr;
    std::vector<std::pair<std::string, QLineEdit*>> entries_;  ///< by option
    QComboBox* words_ = nullptr;
    Remark* outcome_;
    Remark* warnings_;
    std::optional<std::string> shownList_;
    /// Held while there are edits that are not saved.
    Subscription reminder_;
};

}  // namespace servodesk::ui
