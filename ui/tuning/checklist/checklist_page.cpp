#include "ui/tuning/checklist/checklist_page.h"

#include <QDateTime>
#include <QHeaderView>
#include <QTableWidget>

#include "ui/fields/parameter_field.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/tuning/checklist/limits_form.h"
#include "ui/tuning/checklist/winding_form.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/lamp.h"

namespace servodesk::ui {
namespace {

using tuner::CheckState;

struct CheckLook {
    QString word;
    Lamp::State lamp;
    Look look;
};

CheckLook lookOfCheck(CheckState state) {
    switch (state) {
        case CheckState::Passed: return {ChecklistPage::tr("Passed"), Lamp::State::On, Look::Good};
        case CheckState::Failed: return {ChecklistPage::tr("Failed"), Lamp::State::Fault, Look::Error};
        case CheckState::Skipped: return {ChecklistPage::tr("Skipped"), Lamp::State::Off, Look::Muted};
        case CheckState::Open: break;
    }
    return {ChecklistPage::tr("Open"), Lamp::State::Warning, Look::Muted};
}

}  // namespace

ChecklistPage::ChecklistPage(TuningHost& host)
    : TuningPage(host),
      items_(tuner().checklist()),
      list_(makeTable("checkList", {tr("Before the first run"), tr("State")})),
      title_(plainLabel({}, Look::Title)),
      instruction_(new Remark),
      finding_(new Remark),
      turns_(new NumberEntry({"checkTurns", tr("Turns by hand"), "rev", "1"})),
      turnsRow_(new QWidget),
      settings_(new Card(tr("In the drive"))),
      limits_(new LimitsForm(host)),
      winding_(new WindingForm(host)) {
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    list_->verticalHeader()->setDefaultSectionSize(2 * fontMetrics().height());
    showList();
    fitColumns(list_);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setColumnWidth(1, 8 * kGap);
    list_->setFixedWidth(list_->columnWidth(0) + 12 * kGap);
    const auto open = std::ranges::find(items_, CheckState::Open,
                                        [](const tuner::CheckItem& item) { return item.mark.state; });
    list_->selectRow(open == items_.end() ? 0 : static_cast<int>(open - items_.begin()));
    connect(list_, &QTableWidget::currentCellChanged, this, [this] { this->host().refreshSoon(); });

    QHBoxLayout* forms = rowOf({});
    for (QWidget* form : std::initializer_list<QWidget*>{limits_, settings_, winding_}) {
        form->setMaximumWidth(56 * kGap);
        forms->addWidget(form, 1);
    }
    forms->addStretch();
    QVBoxLayout* right = columnOf({makeCheckCard()});
    right->setSpacing(kGap);
    right->addLayout(forms);
    right->addStretch(1);
    QHBoxLayout* row = rowOf({list_});
    row->addLayout(right, 1);
    setLayout(row);
}

QWidget* ChecklistPage::makeCheckCard() {
    prove_ = makeRunButton({"checkProve", tr("Check it"), "play"}, [this] { return proof(); });
    setLook(prove_, Look::Primary);
    QHBoxLayout* buttons = rowOf({prove_});
    const auto addMark = [&](CheckState state, const ButtonSpec& spec) {
        marks_.emplace_back(state, makePushButton(spec, [this, state] { mark(state); }));
        buttons->addWidget(marks_.back().second);
    };
    addMark(CheckState::Passed, {"checkPass", tr("Mark as passed"), {}, tr("You have checked it yourself.")});
    addMark(CheckState::Skipped, {"checkSkip", tr("Skip"), {}, tr("It does not apply to this machine.")});
    addMark(CheckState::Open, {"checkReopen", tr("Reopen"), {}, tr("It is still to be checked.")});
    buttons->addStretch(1);
    turnsRow_->setLayout(rowOf({turns_->makeRow(12), nullptr}));
    connect(turns_, &QLineEdit::textEdited, this, [this] { host().refreshSoon(); });
    finding_->setObjectName("checkFinding");

    auto* card = new QFrame;
    setLook(card, Look::Card);
    QVBoxLayout* column = columnOf({title_, instruction_, turnsRow_});
    column->setContentsMargins(kGap + 2, kGap, kGap, kGap);
    column->setSpacing(kGap);
    column->addLayout(buttons);
    column->addWidget(finding_);
    card->setLayout(column);
    return card;
}

const tuner::CheckItem& ChecklistPage::chosen() const {
    return items_.at(static_cast<std::size_t>(std::max(0, list_->currentRow())));
}

Result<tuner::Procedure> ChecklistPage::proof() const {
    const std::optional<tuner::Procedure>& procedure = chosen().procedure;
    if (!procedure) {
        return fail(Cause::Refused, tr("Check this one yourself.").toStdString());
    }
    if (!std::holds_alternative<tuner::DirectionCheck>(*procedure)) {
        return *procedure;
    }
    EntryReader read;
    const tuner::Procedure check = tuner::DirectionCheck{read(turns_)};
    return read.give(check);
}

void ChecklistPage::refresh() {
    items_ = tuner().checklist();
    showList();
    showChosen();
    limits_->refresh();
    winding_->refresh();
}

void ChecklistPage::showList() {
    list_->setRowCount(static_cast<int>(items_.size()));
    for (int row = 0; const tuner::CheckItem& item : items_) {
        const CheckLook look = lookOfCheck(item.mark.state);
        if (list_->item(row, 1) == nullptr || list_->item(row, 1)->text() != look.word) {
            setCell(list_, row, 0, qt(item.title))->setIcon(Lamp::icon(look.lamp));
            setCell(list_, row, 1, look.word);
        }
        ++row;
    }
}

void ChecklistPage::showChosen() {
    const tuner::CheckItem& item = chosen();
    const bool isLimits = item.check == tuner::Check::Limits;
    title_->setText(qt(item.title));
    const bool lacksProof = item.check > tuner::Check::Limits && !item.procedure;
    instruction_->say(
        qt(item.instruction) +
            (lacksProof ? u' ' + tr("This connection cannot prove it, so check it yourself and mark it.")
                        : QString()),
        Look::Plain);
    const CheckLook look = lookOfCheck(item.mark.state);
    const QDateTime time = QDateTime::fromString(qt(item.mark.time), Qt::ISODate).toLocalTime();
    finding_->say(
        item.mark.state == CheckState::Open
            ? QString()
            : tr("%1 on %2. %3").arg(look.word, time.toString("yyyy-MM-dd HH:mm"), qt(item.mark.finding)),
        look.look);
    prove_->setVisible(item.procedure.has_value());
    turnsRow_->setVisible(item.procedure && item.check == tuner::Check::Direction);
    for (const auto& [state, button] : marks_) {
        button->setVisible(!isLimits);
        setObstacle(button, tuner().running()          ? tr("A test is still running.")
                            : state == item.mark.state ? tr("It is marked so.")
                                                       : QString());
    }
    limits_->setVisible(isLimits);
    winding_->setVisible(item.check == tuner::Check::MotorData);
    showFields(item.parameters);
}

void ChecklistPage::showFields(const std::vector<std::string>& names) {
    settings_->setVisible(!names.empty());
    if (std::exchange(fieldNames_, names) == names) {
        return;
    }
    if (settings_->isAncestorOf(window()->focusWidget())) {
        list_->setFocus();
    }
    delete std::exchange(fields_, new QWidget);
    QVBoxLayout* column = columnOf({});
    for (const std::string& name : names) {
        column->addWidget(makeParameterField(tuner().drive(), name));
        // A register's short name, such as M-Inull, does not say what it is.
        const ParameterRef parameter = tuner().drive().dictionary().find(name);
        if (parameter && parameter->label == parameter->nameWithoutAxis()) {
            column->addWidget(new Remark(qt(parameter->help)));
        }
    }
    fields_->setLayout(column);
    settings_->add(fields_);
}

void ChecklistPage::mark(CheckState state) {
    const tuner::CheckItem& item = chosen();
    const auto markIt = [this, check = item.check, state] { tuner().mark(check, state); };
    if (item.mark.state == CheckState::Failed) {
        askConfirmation(this, tr("This check has failed"),
                        qt(item.mark.finding) + "\n\n" +
                            tr("If you overrule it, tests will move the axis without this proof."),
                        tr("Overrule it"), markIt);
    } else {
        markIt();
    }
}

}  // namespace servodesk::ui
