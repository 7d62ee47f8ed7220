#include "ui/scope/analysis/math_dialog.h"

#include <QFormLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>

#include "app/scope/math/math_evaluator.h"
#include "ui/qt_text.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {
namespace {

template <class Widget>
Widget* mathControl(const char* name, const QString& accessibleName) {
    auto* widget = new Widget;
    widget->setObjectName(name);
    widget->setAccessibleName(accessibleName);
    return widget;
}

void addInsertable(QListWidget& list, const std::string& inserted, const std::string& shown,
                   const std::string& help) {
    auto* item = new QListWidgetItem(qt(help.empty() ? shown : shown + "  ·  " + help), &list);
    item->setData(Qt::UserRole, qt(inserted));
    item->setToolTip(plainToolTip(item->text()));
}

}  // namespace

MathDialog::MathDialog(MathDefinitions definitions, Capture capture, Handler accepted, QWidget* parent)
    : FormDialog(tr("Math channels"), tr("Apply"), parent),
      definitions_(std::move(definitions)),
      stored_(definitions_),
      capture_(std::move(capture)),
      accepted_(std::move(accepted)),
      list_(mathControl<QListWidget>("mathList", tr("Math channels"))),
      remove_(mathControl<QPushButton>("mathRemove", tr("Remove"))),
      name_(mathControl<QLineEdit>("mathName", tr("Name"))),
      formula_(mathControl<QLineEdit>("mathFormula", tr("Formula"))),
      unit_(mathControl<QLineEdit>("mathUnit", tr("Unit"))),
      verdict_(wrappedLabel()),
      channels_(mathControl<QListWidget>("mathChannels", tr("Channels"))),
      functions_(mathControl<QListWidget>("mathFunctions", tr("Functions"))) {
    setObjectName("mathDialog");
    layOut();
    for (const MathFunction& function : mathFunctions()) {
        addInsertable(*functions_, function.name + "(", function.name + "(" + function.arguments + ")",
                      function.help);
    }
    const std::vector<Result<std::string>> verdicts = checkMath(definitions_, capture_);
    for (std::size_t index = 0; index < definitions_.size(); ++index) {
        list_->addItem(QString());
        if (!verdicts[index]) {
            excused_.push_back(definitions_[index]);
        }
    }
    connect(list_, &QListWidget::currentRowChanged, this, &MathDialog::showCurrent);
    connect(remove_, &QPushButton::clicked, this, &MathDialog::remove);
    for (QLineEdit* field : {name_, formula_, unit_}) {
        connect(field, &QLineEdit::textEdited, this, &MathDialog::takeFields);
    }
    for (QListWidget* list : {channels_, functions_}) {
        connect(list, &QListWidget::itemDoubleClicked, this, &MathDialog::insert);
        list->installEventFilter(this);
    }
    if (definitions_.empty()) {
        add();
    }
    list_->setCurrentRow(0);
    formula_->setFocus();
}

void MathDialog::layOut() {
    const int line = fontMetrics().height();
    auto* adder = mathControl<QPushButton>("mathAdd", tr("Add"));
    connect(adder, &QPushButton::clicked, this, &MathDialog::add);
    auto* buttons = new QVBoxLayout;
    for (QPushButton* button : {adder, remove_}) {
        button->setText(button->accessibleName());
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* top = new QHBoxLayout;
    top->addWidget(list_, 1);
    top->addLayout(buttons);
    auto* lists = new QHBoxLayout;
    lists->addWidget(channels_);
    lists->addWidget(functions_);
    for (QBoxLayout* layout : std::initializer_list<QBoxLayout*>{buttons, top, lists}) {
        layout->setSpacing(kGap);
    }
    for (QListWidget* list : {list_, channels_, functions_}) {
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    }
    list_->setFixedHeight(6 * line);
    channels_->setFixedSize(18 * line, 10 * line);
    functions_->setFixedSize(31 * line, 10 * line);
    verdict_->setObjectName("mathVerdict");
    verdict_->setAlignment(Qt::AlignTop);
    verdict_->setMinimumHeight(2 * line);
    formula_->setPlaceholderText(tr("Such as lowpass(derivative(channel), 100)"));
    form().addRow(top);
    form().addRow(tr("&Name"), name_);
    form().addRow(tr("&Formula"), formula_);
    form().addRow(tr("&Unit"), unit_);
    form().addRow(QString(), verdict_);
    form().addRow(plainLabel(tr("Double-click or press Enter to insert. Also: + - * / ^ < <= > >= == != && "
                                "|| ! pi, and t in seconds."),
                             Look::Muted));
    form().addRow(lists);
}

void MathDialog::add() {
    std::string name;
    for (int number = 1; name.empty() || std::ranges::count(definitions_, name, &MathDefinition::name) > 0;
         ++number) {
        name = "math" + std::to_string(number);
    }
    definitions_.push_back({name});
    list_->addItem(QString());
    list_->setCurrentRow(list_->count() - 1);
    formula_->setFocus();
}

void MathDialog::remove() {
    const int row = list_->currentRow();
    {
        const QSignalBlocker quiet(list_);
        delete list_->takeItem(row);
    }
    definitions_.erase(definitions_.begin() + row);
    showCurrent();
}

void MathDialog::showCurrent() {
    const int row = list_->currentRow();
    const MathDefinition current = row < 0 ? MathDefinition() : definitions_[static_cast<std::size_t>(row)];
    name_->setText(qt(current.name));
    formula_->setText(qt(current.formula));
    unit_->setText(qt(current.unit));
    for (QWidget* control :
         std::initializer_list<QWidget*>{remove_, name_, formula_, unit_, channels_, functions_}) {
        control->setEnabled(row >= 0);
    }
    listChannels();
    check();
}

void MathDialog::takeFields() {
    const auto textOf = [](const QLineEdit* field) { return field->text().trimmed().toStdString(); };
    definitions_[static_cast<std::size_t>(list_->currentRow())] = {textOf(name_), textOf(formula_),
                                                                   textOf(unit_)};
    check();
}

std::vector<Result<std::string>> MathDialog::judge(const MathDefinitions& definitions) const {
    static const QRegularExpression kQuotedName(R"("[^"]*")");
    static const QRegularExpression kCommaInNumber(R"((?<![\w.])\d+,\d)");
    std::vector<Result<std::string>> verdicts = checkMath(definitions, capture_);
    for (std::size_t index = 0; index < definitions.size(); ++index) {
        // lowpass(x, 1,5) is valid, but may be a slip. One that was stored keeps its meaning.
        const std::string& formula = definitions[index].formula;
        if (verdicts[index] && std::ranges::count(stored_, formula, &MathDefinition::formula) == 0 &&
            qt(formula).remove(kQuotedName).contains(kCommaInNumber)) {
            verdicts[index] =
                fail(Cause::Invalid, tr("A comma between digits may be a decimal one. Write decimals "
                                        "with a point, and a space after a comma between arguments.")
                                         .toStdString());
        }
    }
    return verdicts;
}

void MathDialog::check() {
    const std::vector<Result<std::string>> verdicts = judge(definitions_);
    verdict_->clear();
    for (int row = 0; row < list_->count(); ++row) {
        const MathDefinition& definition = definitions_[static_cast<std::size_t>(row)];
        const Result<std::string>& unit = verdicts[static_cast<std::size_t>(row)];
        const bool isWrong = !unit && !definition.formula.empty();
        list_->item(row)->setText(qt(definition.name + " = " + definition.formula));
        list_->item(row)->setIcon(isWrong ? icon("warning", &Colors::warning) : QIcon());
        if (row == list_->currentRow()) {
            unit_->setPlaceholderText(unit && !unit->empty() ? qt(*unit)
                                                             : tr("None follows from the formula"));
            verdict_->setText(unit ? tr("The formula is valid.") : (isWrong ? reasonOf(unit) : QString()));
            setLook(verdict_, unit ? Look::Good : Look::Error);
        }
    }
}

void MathDialog::listChannels() {
    channels_->clear();
    for (const Channel& channel : capture_.channels) {
        if (channel.formula.empty()) {
            addInsertable(*channels_, spelledInFormula(channel.name), channel.name, channel.unit);
            channels_->item(channels_->count() - 1)
                ->setToolTip(plainToolTip(qt(channel.name + "\n" + channel.label).trimmed()));
        }
    }
    for (int row = 0; row < list_->count(); ++row) {
        if (const std::string& name = definitions_[static_cast<std::size_t>(row)].name;
            row != list_->currentRow()) {
            addInsertable(*channels_, spelledInFormula(name), name, {});
        }
    }
}

void MathDialog::insert(const QListWidgetItem* item) {
    const QString text = item->data(Qt::UserRole).toString();
    const bool isFunction = item->listWidget() == functions_;
    formula_->insert(isFunction ? text + formula_->selectedText() + u')' : text);
    formula_->cursorBackward(false, isFunction ? 1 : 0);
    formula_->setFocus(Qt::OtherFocusReason);
    takeFields();
}

bool MathDialog::eventFilter(QObject* watched, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if ((watched != channels_ && watched != functions_) || (key != Qt::Key_Return && key != Qt::Key_Enter)) {
        return FormDialog::eventFilter(watched, event);
    }
    if (const QListWidgetItem* item = static_cast<QListWidget*>(watched)->currentItem()) {
        insert(item);
    }
    return true;
}

Result<> MathDialog::apply() {
    MathDefinitions kept = definitions_;
    std::erase_if(kept, [](const MathDefinition& definition) { return definition.formula.empty(); });
    const std::vector<Result<std::string>> verdicts = judge(kept);
    for (std::size_t index = 0; index < kept.size(); ++index) {
        if (!verdicts[index] && std::ranges::count(excused_, kept[index]) == 0) {
            list_->setCurrentRow(
                static_cast<int>(std::ranges::find(definitions_, kept[index]) - definitions_.begin()));
            return fail(Cause::Invalid,
                        tr("Correct or remove \"%1\" first.").arg(qt(kept[index].name)).toStdString());
        }
    }
    accepted_(kept);
    return {};
}

}  // namespace servodesk::ui
