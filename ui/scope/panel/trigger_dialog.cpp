#include "ui/scope/panel/trigger_dialog.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/scope/panel/trigger_row.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

TriggerDialog::TriggerDialog(const ScopeSession& session, std::string front, Handler chosen, QWidget* parent)
    : FormDialog(tr("Trigger"), tr("Apply"), parent),
      session_(session),
      front_(std::move(front)),
      chosen_(std::move(chosen)),
      rowLayout_(new QVBoxLayout),
      add_(new QPushButton(tr("&Add a condition"))),
      combination_(new QComboBox),
      mode_(new QComboBox) {
    setObjectName("triggerDialog");
    const ScopeSetup& setup = session.setup();
    add_->setObjectName("triggerAdd");
    add_->setAutoDefault(false);
    combination_->setObjectName("triggerCombination");
    combination_->setAccessibleName(tr("Combination"));
    combination_->addItems({tr("Any of them (OR)"), tr("All of them (AND)")});
    combination_->setCurrentIndex(static_cast<int>(setup.combination));
    mode_->setObjectName("triggerMode");
    for (const ScopeMode mode : {ScopeMode::Roll, ScopeMode::Auto, ScopeMode::Normal, ScopeMode::Single}) {
        mode_->addItem(qt(labelOf(mode)));
    }
    // Whoever comes here wants the trigger used, which Roll does not.
    mode_->setCurrentIndex(static_cast<int>(setup.mode == ScopeMode::Roll ? ScopeMode::Single : setup.mode));

    auto* below = new QHBoxLayout;
    below->setSpacing(kGap);
    below->addWidget(add_);
    below->addWidget(combination_);
    below->addStretch();
    rowLayout_->setSpacing(kGap / 2);
    form().setFieldGrowthPolicy(QFormLayout::ExpandingFieldsGrow);
    form().addRow(rowLayout_);
    form().addRow(below);
    form().addRow(tr("&Mode"), mode_);
    length_ = addNumber("triggerLength", tr("Record &length"), setup.recordS, tr("s"));
    preTrigger_ = addNumber("triggerPreTrigger", tr("&Pre-trigger"), setup.preTriggerPercent,
                            tr("% of the record lie before the trigger"));
    holdOff_ = addNumber("triggerHoldOff", tr("&Hold-off"), setup.holdOffS,
                         tr("s at least from one trigger to the next"));

    for (const TriggerRule& rule : setup.rules) {
        addRow(rule);
    }
    if (rows_.empty()) {
        addFreshRow();
    }
    connect(add_, &QPushButton::clicked, this, &TriggerDialog::addFreshRow);
    rows_.front()->findChild<QComboBox*>()->setFocus();
}

QLineEdit* TriggerDialog::addNumber(const char* name, const QString& label, double value,
                                    const QString& unit) {
    auto* field = new QLineEdit(qt(formatNumber(value)));
    field->setObjectName(name);
    field->setAccessibleName(QString(label).remove(u'&'));
    field->setAlignment(Qt::AlignRight);
    field->setFixedWidth(12 * kGap);
    auto* row = new QHBoxLayout;
    row->setSpacing(kGap / 2);
    row->addWidget(field);
    row->addWidget(plainLabel(unit, Look::Muted), 1);
    QLabel* caption = plainLabel(label);
    caption->setBuddy(field);
    form().addRow(caption, row);
    return field;
}

void TriggerDialog::addFreshRow() {
    addRow({});
}

void TriggerDialog::addRow(const TriggerRule& rule) {
    auto* row = new TriggerRow(session_, front_, rule);
    row->removeAsked = [this, row] {
        std::erase(rows_, row);
        row->hide();
        row->deleteLater();
        updateControls();
    };
    rows_.push_back(row);
    rowLayout_->addWidget(row);
    // Tab goes through the conditions first.
    QWidget* before = add_->previousInFocusChain();
    for (QWidget* control : row->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (control->focusPolicy() != Qt::NoFocus) {
            setTabOrder(before, control);
            before = control;
        }
    }
    setTabOrder(before, add_);
    updateControls();
}

void TriggerDialog::updateControls() {
    add_->setEnabled(rows_.size() < ScopeSetup::kMostRules);
    combination_->setEnabled(rows_.size() > 1);
}

Result<> TriggerDialog::apply() {
    ScopeSetup setup = session_.setup();
    setup.mode = static_cast<ScopeMode>(mode_->currentIndex());
    setup.combination = static_cast<trigger::Combination>(combination_->currentIndex());
    setup.rules.clear();
    for (const TriggerRow* row : rows_) {
        const Result<TriggerRule> rule = row->rule();
        if (!rule) {
            return fail(Cause::Invalid,
                        Text::tr("Condition %1. %2").arg(setup.rules.size() + 1, rule.error().message));
        }
        setup.rules.push_back(*rule);
    }
    for (const auto& [field, number] :
         {std::pair(length_, &setup.recordS), std::pair(preTrigger_, &setup.preTriggerPercent),
          std::pair(holdOff_, &setup.holdOffS)}) {
        const Result<double> value = numberIn(*field, field->accessibleName());
        if (!value) {
            return fail(value.error());
        }
        *number = *value;
    }
    return chosen_(setup);
}

}  // namespace servodesk::ui
