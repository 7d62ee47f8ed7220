#include "ui/shell/axis_dialog.h"

#include <QFormLayout>
#include <QLineEdit>

#include "app/files/numbers.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

AxisDialog::AxisDialog(const Machine& machine, MachineAxis& axis, QWidget* parent)
    : FormDialog(tr("Name and unit"), tr("Apply"), parent),
      machine_(machine),
      axis_(axis),
      name_(addField("axisName", tr("&Name"), axis.name())),
      unit_(addField("unitName", tr("Position &unit"), axis.unit().name)),
      perTurn_(addField("unitsPerTurn", tr("Units per motor &turn"), formatNumber(axis.unit().perTurn))) {
    setObjectName("axisDialog");
    form().addRow(
        wrappedLabel(tr("For a screw with a lead of 10 mm, enter mm and 10. The unit changes only how "
                        "positions are shown and typed; nothing is written to the drive."),
                     Look::Muted));
    name_->setMaxLength(40);
    unit_->setMaxLength(12);
    name_->selectAll();
    name_->setFocus();
}

QLineEdit* AxisDialog::addField(const char* name, const QString& label, const std::string& text) {
    auto* field = new QLineEdit(qt(text));
    field->setObjectName(name);
    form().addRow(label, field);
    return field;
}

Result<> AxisDialog::apply() {
    const std::string name = name_->text().simplified().toStdString();
    const std::string unit = unit_->text().simplified().toStdString();
    if (name.empty() || unit.empty()) {
        return fail(Cause::Invalid, Text::tr("The axis and its unit each need a name."));
    }
    for (const MachineAxis* other : machine_.axes()) {
        if (other != &axis_ && other->name() == name) {
            return fail(Cause::Invalid, Text::tr("Another axis is already called \"%1\".").arg(name));
        }
    }
    const Result<double> perTurn = parseNumber(perTurn_->text().toStdString());
    if (!perTurn) {
        return fail(perTurn.error());
    }
    if (*perTurn <= 0) {
        return fail(Cause::Invalid, Text::tr("The units per turn must be above zero."));
    }
    axis_.describe(name, {unit, *perTurn});
    return {};
}

}  // namespace servodesk::ui
