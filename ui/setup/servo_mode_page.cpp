#include <QPushButton>
#include <QTableWidget>

#include "ui/fields/choice_fields.h"
#include "ui/fields/live_fields.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/setup/pages.h"
#include "ui/setup/tga_names.h"
#include "ui/widgets/lamp.h"

namespace servodesk::ui {
namespace {

/// Browsing the list only explains a mode. The button alone sends it.
class ModeField : public Field {
    Q_DECLARE_TR_FUNCTIONS(ModeField)

public:
    explicit ModeField(Device& device) : Field(device, "mode") {
        list_->setAccessibleName(captionOr({}));
        for (const Choice& choice : parameter().choices) {
            appendRow(list_, {qt(choice.label)});
        }
        list_->setMinimumWidth(25 * fontMetrics().horizontalAdvance(u'0'));
        list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        present_->setObjectName("mode_present");
        apply_->setObjectName("mode_apply");
        setLook(apply_, Look::Primary);

        QHBoxLayout* presentRow = rowOf({});
        presentRow->addWidget(present_, 1);
        addMarkedRow(presentRow);
        QHBoxLayout* body = rowOf({});
        body->setContentsMargins(0, kGap / 2, kGap / 2, 0);
        body->addWidget(list_, 2);
        body->addLayout(columnOf({title_, help_, risk_, nullptr, apply_}), 3);
        addRow(body);
        connect(list_, &QTableWidget::currentCellChanged, this, [this] { explainSelected(); });
        connect(apply_, &QPushButton::clicked, this, [this] {
            if (const Choice* choice = selected()) {
                list_->setFocus();
                send(choice->key);
            }
        });
    }

private:
    const Choice* selected() const {
        const int row = list_->currentRow();
        return row < 0 ? nullptr : &parameter().choices.at(static_cast<std::size_t>(row));
    }

    void showValue(const std::optional<Value>& value) override {
        const std::string active = choiceOf(name());
        const bool hasChanged = std::exchange(lastActive_, active) != active;
        for (int row = 0; row < list_->rowCount(); ++row) {
            const Choice& choice = parameter().choices.at(static_cast<std::size_t>(row));
            const bool isActive = choice.key == active;
            const Lamp::State idle =
                device().checkAvailable(name(), choice.key) ? Lamp::State::Off : Lamp::State::Unknown;
            list_->item(row, 0)->setIcon(Lamp::icon(isActive ? Lamp::State::On : idle));
            if (isActive && hasChanged) {
                list_->setCurrentCell(row, 0);
            }
        }
        QString text = tr("In use: %1").arg(value ? qt(parameter().display(*value)) : unknownValueText());
        const auto displaced = device().displacedSettings();
        if (const auto own = displaced.find(name()); own != displaced.end()) {
            text = tr("%1, for now. Your own mode is %2.").arg(text, qt(parameter().display(own->second)));
        }
        present_->setText(text);
        explainSelected();
    }

    void explainSelected() {
        const Choice* choice = selected();
        if (choice == nullptr) {
            apply_->setEnabled(false);
            return;
        }
        const Result<> available = device().checkAvailable(name(), choice->key);
        const QString risk = choice->startsMotion
                                 ? tr("In this mode the motor can move as soon as the power stage is on.")
                                 : QString();
        title_->setText(qt(choice->label));
        help_->say(qt(choice->help), Look::Plain);
        risk_->say(available ? risk : qt(available.error().message), Look::Warning);
        const bool isOwnAlready =
            choice->key == lastActive_ && !device().displacedSettings().contains(name());
        apply_->setEnabled(available && isWritable() && !isOwnAlready);
    }

    QTableWidget* list_ = makeList("mode");
    QLabel* present_ = wrappedLabel({}, Look::Muted);
    QLabel* title_ = plainLabel({}, Look::Heading);
    Remark* help_ = new Remark;
    Remark* risk_ = new Remark;
    QPushButton* apply_ = new QPushButton(tr("Use this mode"));
    std::string lastActive_;
};

class ServoModePage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ServoModePage)

public:
    explicit ServoModePage(Device& device) : device_(device) {
        auto* mode = new Card(tr("Servo mode"));
        mode->add(new ModeField(device), 1);

        auto* setUp = new Card(tr("Hardware set-up"));
        setUp->addFields(
            device, {"enable_after_reset", "timer_after_reset", "serial_baud", "can_bitrate", "node_id"});
        setUp->addHeading(tr("Basic parameters"));
        setUp->addFields(device,
                         {"max_position_error", "pulse_multiplier", "timer_period", "analogue_offset"});

        layOutSideBySide(this, {{mode, 9}, {makeSignalsCard(), 5}, {setUp, 7}});
    }

private:
    Card* makeSignalsCard() {
        auto* card = new Card(tr("Digital inputs"));
        addFunctions(card, "inputs", "in", {"external_enable", "negative_stop", "positive_stop"});
        QHBoxLayout* taskInputs = rowOf({});
        for (const std::string number : {"4", "5", "6", "7", "8"}) {
            taskInputs->addWidget(new BitLamp(device_, "inputs", "in" + number, qt(number)));
        }
        card->add(plainLabel(tr("DI4 to DI8 trigger tasks:"), Look::Muted));
        card->add(taskInputs);
        card->addHeading(tr("Digital outputs"));
        addFunctions(card, "outputs", "out", outputFunctionNames());
        card->addHeading(tr("Drive"));
        card->addFields(device_, {"firmware"});
        return card;
    }

    /// Each function's switch, beside the lamp of the signal that it belongs to.
    void addFunctions(Card* card, const std::string& levels, const std::string& keyPrefix,
                      const std::vector<std::string>& functions) {
        int number = 0;
        for (const std::string& function : functions) {
            QHBoxLayout* row = rowOf({});
            row->addWidget(new BitLamp(device_, levels, keyPrefix + std::to_string(++number)), 0,
                           Qt::AlignTop);
            row->addWidget(new SwitchField(device_, function), 1);
            card->add(row);
        }
    }

    Device& device_;
};

}  // namespace

QWidget* makeServoModePage(const PageContext& context) {
    return new ServoModePage(context.device);
}

}  // namespace servodesk::ui
