#pragma once

#include "app/scope/session/scope_session.h"
#include "ui/widgets/form_dialog.h"

class QComboBox;
class QLineEdit;
class QPushButton;
class QVBoxLayout;

namespace servodesk::ui {

class TriggerRow;

/// The trigger's conditions, and the timing around it.
class TriggerDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(TriggerDialog)

public:
    using Handler = std::function<Result<>(const ScopeSetup&)>;

    /// `front` is the device whose signals are offered first.
    TriggerDialog(const ScopeSession& session, std::string front, Handler chosen, QWidget* parent);

private:
    Result<> apply() override;
    QLineEdit* addNumber(const char* name, const QString& label, double value, const QString& unit);
    void addRow(const TriggerRule& rule);
    void addFreshRow();
    void updateControls();

    const ScopeSession& session_;
    std::string front_;
    Handler chosen_;
    QVBoxLayout* rowLayout_;
    std::vector<TriggerRow*> rows_;
    QPushButton* add_;
    QComboBox* combination_;
    QComboBox* mode_;
    QLineEdit* length_ = nullptr;
    QLineEdit* preTrigger_ = nullptr;
    QLineEdit* holdOff_ = nullptr;
};

}  // namespace servodesk::ui
