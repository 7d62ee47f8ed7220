#include "ui/tuning/bindings_dialog.h"

#include <QCompleter>
#include <QFormLayout>

#include "protocols/base/text.h"
#include "ui/motion/number_entry.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {

BindingsDialog::BindingsDialog(tuner::Tuner& tuned, QWidget* parent)
    : FormDialog(tr("Bind gains"), tr("Bind"), parent), tuner_(tuned) {
    setObjectName("bindingsDialog");
    form().setVerticalSpacing(kGap / 2);
    form().addRow(
        new Remark(tr("Name the drive's parameter for each role that it has, and the physical value "
                      "of one unit if its manual gives that. Nothing is written to the drive.")));
    QStringList settings;
    for (const ParameterRef& parameter : tuned.drive().dictionary().parameters()) {
        if (parameter->kind == ParameterKind::Setting && parameter->choices.empty()) {
            settings << qt(parameter->name);
        }
    }
    auto* completer = new QCompleter(settings, this);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    completer->setFilterMode(Qt::MatchContains);

    const std::vector<tuner::Binding>& bindings = tuned.history().setup.bindings;
    for (int number = 0; number <= static_cast<int>(tuner::Role::NotchZeroDamping); ++number) {
        const auto role = static_cast<tuner::Role>(number);
        const QString label = qt(tuner::labelOf(role));
        const Row row{role, new QLineEdit,
                      new NumberEntry({.name = "",
                                       .caption = tr("Scale of \"%1\"").arg(label),
                                       .unit = qt(tuner::physicalUnitOf(role)),
                                       .ifEmpty = tr("scale")})};
        row.name->setObjectName("bind:" + label);
        row.name->setAccessibleName(label);
        row.name->setCompleter(completer);
        row.scale->setObjectName("scale:" + label);
        setEditorSize(row.name, 30);
        setEditorSize(row.scale);
        if (const auto bound = std::ranges::find(bindings, role, &tuner::Binding::role);
            bound != bindings.end()) {
            row.name->setText(qt(bound->name));
            row.scale->setText(bound->physicalPerUnit ? qt(formatNumber(*bound->physicalPerUnit))
                                                      : QString());
        } else if (const tuner::GainRegister* known = tuned.registers().find(role)) {
            row.name->setPlaceholderText(qt(known->parameter->name));
        }
        form().addRow(label, rowOf({row.name, row.scale}));
        rows_.push_back(row);
    }
}

Result<> BindingsDialog::apply() {
    tuner::Setup setup = tuner_.history().setup;
    setup.bindings.clear();
    EntryReader read;
    for (const Row& row : rows_) {
        const std::optional<double> scale = read.optional(row.scale);
        if (const QString name = row.name->text().trimmed(); !name.isEmpty()) {
            setup.bindings.push_back({row.role, name.toStdString(), scale});
        } else if (scale) {
            return fail(
                Cause::Invalid,
                tr("\"%1\" has a scale, but no parameter.").arg(qt(tuner::labelOf(row.role))).toStdString());
        }
    }
    return read.give(std::move(setup)).and_then([this](const tuner::Setup& typed) {
        return tuner_.setSetup(typed);
    });
}

}  // namespace servodesk::ui
