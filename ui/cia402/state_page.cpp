#include <array>

#include "protocols/base/text.h"
#include "ui/cia402/axis_page.h"
#include "ui/cia402/pages.h"
#include "ui/cia402/state_diagram.h"
#include "ui/device_task.h"
#include "ui/enabling.h"
#include "ui/fields/field.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/lamp.h"

namespace servodesk::ui {
namespace {

/// A word's bits as lamps: those with a name in the present mode, and any other that is set.
class WordCard : public Card {
    Q_DECLARE_TR_FUNCTIONS(WordCard)

public:
    using Namer = std::string (*)(int, cia402::Mode);

    WordCard(const QString& title, const QString& name, Namer namer)
        : Card(title), title_(title), namer_(namer) {
        heading_ = findChild<QLabel*>();
        heading_->setObjectName(name);
        QVBoxLayout* column = columnOf({});
        column->setSpacing(0);
        for (std::size_t bit = 0; bit < rows_.size(); ++bit) {
            Row& row = rows_[bit];
            row.lamp->setObjectName(name + "_bit" + QString::number(bit));
            QLabel* number = plainLabel(QString::number(bit), Look::Muted);
            number->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
            number->setFixedWidth(2 * kGap);
            QHBoxLayout* line = rowOf({number, row.lamp, row.name, nullptr});
            line->setSpacing(kGap / 2);
            row.widget->setLayout(line);
            column->addWidget(row.widget);
        }
        add(column);
        setMinimumWidth(23 * kGap);
    }

    void showWord(std::optional<std::int64_t> word, cia402::Mode mode) {
        heading_->setText(title_ + "  " +
                          (word ? qt(formatHex(static_cast<std::uint64_t>(*word), 4)) : unknownValueText()));
        for (std::size_t bit = 0; bit < rows_.size(); ++bit) {
            const bool isSet = (word.value_or(0) >> bit & 1) != 0;
            const QString name = qt(namer_(static_cast<int>(bit), mode));
            Row& row = rows_[bit];
            row.widget->setVisible(isSet || !name.isEmpty());
            row.name->setText(name.isEmpty() ? tr("The maker's own") : name);
            row.lamp->setAccessibleName(row.name->text());
            row.lamp->setState(!word ? Lamp::State::Unknown : (isSet ? litState(bit) : Lamp::State::Off));
        }
    }

private:
    struct Row {
        QWidget* widget = new QWidget;
        Lamp* lamp = new Lamp;
        QLabel* name = plainLabel();
    };

    Lamp::State litState(std::size_t bit) const {
        if (namer_ != cia402::statusBitName) {
            return Lamp::State::On;
        }
        if (bit == 3 || bit == 13) {
            return Lamp::State::Fault;
        }
        return bit == 7 || bit == 11 ? Lamp::State::Warning : Lamp::State::On;
    }

    QString title_;
    Namer namer_;
    QLabel* heading_;
    std::array<Row, 16> rows_;
};

class StatePage : public AxisPage {
    Q_DECLARE_TR_FUNCTIONS(StatePage)

public:
    StatePage(const MachineAxis& machineAxis, cia402::DriveAxis& axis)
        : AxisPage(axis, {cia402::object::kControlword, cia402::object::kStatusword}),
          machineAxis_(machineAxis),
          diagram_(new StateDiagram([this](cia402::Command command) { send(command); })),
          controlword_(new WordCard(tr("Controlword"), "controlword", cia402::controlBitName)),
          statusword_(new WordCard(tr("Statusword"), "statusword", cia402::statusBitName)),
          readTimer_(device().scheduler()) {
        auto* card = new Card(tr("State of axis %1").arg(objects().axis()));
        note_->setObjectName("state_note");
        card->add(diagram_, 1);
        card->add(note_);
        layOutSideBySide(this, {{card, 1}, {controlword_, 0}, {statusword_, 0}});
    }

private:
    void send(cia402::Command command) {
        if (command == cia402::Command::EnableOperation) {
            enableAfterWarning(this, machineAxis_, [this] { return isVisible(); });
        } else {
            runAndReport(device(), axis().makeTransition(command));
        }
    }

    void showEvent(QShowEvent* event) override {
        AxisPage::showEvent(event);
        readControlword();
    }

    /// The device polls no commands.
    void readControlword() {
        const ParameterRef word = objects().find(cia402::object::kControlword);
        if (!isVisible() || isReading_ || !word || word->isWriteOnly) {
            return;
        }
        isReading_ = true;
        runTask(this, device(), device().readParameter(word, {.priority = Priority::Polling}),
                [this](const Result<Reading>& /*result*/) {
                    isReading_ = false;
                    readTimer_.start(std::chrono::milliseconds(150), [this] { readControlword(); });
                });
    }

    void showAxis() override {
        diagram_->showState(axis().state(),
                            [this](cia402::Command command) { return axis().checkTransition(command); });
        const cia402::Mode mode = modeOf(objects());
        controlword_->showWord(objects().fresh(cia402::object::kControlword), mode);
        statusword_->showWord(objects().fresh(cia402::object::kStatusword), mode);
        QStringList faults;
        for (const Fault& fault : axis().faults()) {
            faults << qt(fault.label);
        }
        const QString obstacle = reasonOf(axis().checkCommand("enable"));
        if (faults.empty()) {
            note_->say(obstacle, Look::Warning);
        } else {
            note_->say(tr("Fault: %1. %2").arg(faults.join(", "), obstacle).trimmed(), Look::Error);
        }
    }

    const MachineAxis& machineAxis_;
    StateDiagram* diagram_;
    WordCard* controlword_;
    WordCard* statusword_;
    Remark* note_ = new Remark;
    Timer readTimer_;
    bool isReading_ = false;
};

}  // namespace

QWidget* makeStatePage(const MachineAxis& machineAxis, cia402::DriveAxis& axis) {
    return new StatePage(machineAxis, axis);
}

}  // namespace servodesk::ui
