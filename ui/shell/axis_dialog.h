#pragma once

#include "app/project/machine.h"
#include "ui/widgets/form_dialog.h"

class QLineEdit;

namespace servodesk::ui {

/// Edits an axis's name and the unit that its positions are shown in.
class AxisDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(AxisDialog)

public:
    AxisDialog(const Machine& machine, MachineAxis& axis, QWidget* parent);

private:
    Result<> apply() override;
    QLineEdit* addField(const char* name, const QString& label, const std::string& text);

    const Machine& machine_;
    MachineAxis& axis_;
    QLineEdit* name_;
    QLineEdit* unit_;
    QLineEdit* perTurn_;
};

}  // namespace servodesk::ui
