#include "ui/shell/parameter_sets_dialog.h"

#include <algorithm>

#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

#include "app/wall_clock.h"
#include "ui/backup/backup_actions.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {
namespace {

QString listEntry(const NamedParameterSet& set) {
    QStringList facts{qt(minuteTextOf(set.parameters.created)),
                      ParameterSetsDialog::tr("%1 settings").arg(set.parameters.values.size())};
    if (set.parameters.isPartial()) {
        facts << ParameterSetsDialog::tr("partial");
    }
    if (set.parameters.simulated) {
        facts << ParameterSetsDialog::tr("simulated");
    }
    facts.removeAll(QString());
    return qt(set.name) + "\n" + facts.join(", ");
}

}  // namespace

ParameterSetsDialog::ParameterSetsDialog(MachineAxis& axis, QWidget* parent)
    : QDialog(parent), axis_(axis), name_(new QLineEdit), list_(new QListWidget) {
    setObjectName("parameterSetsDialog");
    setWindowTitle(tr("Parameter sets of %1").arg(qt(axis.name())));
    list_->setObjectName("setList");

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2 * kGap, 2 * kGap, 2 * kGap, 2 * kGap);
    column->setSpacing(kGap);
    column->addWidget(plainLabel(windowTitle(), Look::Title));
    column->addWidget(wrappedLabel(tr("They are saved with the project."), Look::Muted));
    column->addLayout(makeKeepRow());
    column->addWidget(list_, 1);
    column->addLayout(makeSetButtons());
    resize(540, 400);
    listSets();
}

QLayout* ParameterSetsDialog::makeKeepRow() {
    name_->setObjectName("setName");
    name_->setPlaceholderText(tr("A name, such as As found"));
    auto* keepButton = new QPushButton(tr("&Keep the present settings"));
    keepButton->setObjectName("keepSet");
    keepButton->setDefault(true);
    keepButton->setEnabled(false);
    setLook(keepButton, Look::Primary);
    connect(keepButton, &QPushButton::clicked, this, [this] { askToKeep(); });
    connect(name_, &QLineEdit::textChanged, keepButton,
            [keepButton](const QString& name) { keepButton->setEnabled(!name.trimmed().isEmpty()); });
    auto* row = new QHBoxLayout;
    row->addWidget(name_);
    row->addWidget(keepButton);
    return row;
}

QLayout* ParameterSetsDialog::makeSetButtons() {
    auto* row = new QHBoxLayout;
    const auto add = [this, row](const char* name, const QString& label,
                                 std::function<void(NamedParameterSet)> use) {
        auto* button = new QPushButton(label);
        button->setObjectName(name);
        button->setEnabled(false);
        connect(list_, &QListWidget::currentRowChanged, button,
                [button](int at) { button->setEnabled(at >= 0); });
        connect(button, &QPushButton::clicked, this, [this, use = std::move(use)] {
            use(axis_.parameterSets().at(static_cast<std::size_t>(list_->currentRow())));
        });
        row->addWidget(button);
    };
    add("compareSet", tr("&Compare"), [this](const NamedParameterSet& set) {
        axis_.compareWith(set.name, set.parameters);
        axis_.device()->notice.notify(Severity::Information,
                                      tr("The File column of the Parameters workspace now shows \"%1\".")
                                          .arg(qt(set.name))
                                          .toStdString());
        accept();
    });
    add("restoreSet", tr("&Restore…"), [this](const NamedParameterSet& set) {
        axis_.compareWith(set.name, set.parameters);
        accept();
        offerRestore(parentWidget(), *axis_.device(), set.parameters);
    });
    add("dropSet", tr("&Delete…"), [this](const NamedParameterSet& set) { askToDrop(set.name); });

    auto* closeButton = new QPushButton(tr("Close"));
    closeButton->setObjectName("cancel");
    connect(closeButton, &QPushButton::clicked, this, &QDialog::reject);
    row->addStretch();
    row->addWidget(closeButton);
    return row;
}

void ParameterSetsDialog::listSets() {
    list_->clear();
    for (const NamedParameterSet& set : axis_.parameterSets()) {
        list_->addItem(listEntry(set));
    }
    list_->setCurrentRow(list_->count() - 1);
}

void ParameterSetsDialog::askToKeep() {
    const std::string name = name_->text().simplified().toStdString();
    const std::vector<NamedParameterSet>& sets = axis_.parameterSets();
    if (std::ranges::find(sets, name, &NamedParameterSet::name) == sets.end()) {
        keep(name);
    } else {
        askConfirmation(this, tr("Replace the set?"),
                        tr("There is already a set called \"%1\".").arg(qt(name)), tr("Replace"),
                        [this, name] { keep(name); });
    }
}

void ParameterSetsDialog::keep(const std::string& name) {
    readParameters(this, *axis_.device(), [this, name](ParameterSet set) {
        set.title = name;
        axis_.keepParameterSet(name, std::move(set));
        name_->clear();
        listSets();
    });
}

void ParameterSetsDialog::askToDrop(const std::string& name) {
    askConfirmation(this, tr("Delete the set?"), tr("\"%1\" is removed from the project.").arg(qt(name)),
                    tr("Delete"), [this, name] {
                        axis_.dropParameterSet(name);
                        listSets();
                    });
}

}  // namespace servodesk::ui
