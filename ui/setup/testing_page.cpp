#include <QGridLayout>
#include <QPushButton>

#include "protocols/base/co_try.h"
#include "ui/device_task.h"
#include "ui/fields/choice_fields.h"
#include "ui/fields/obstacles.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/setup/jog_panel.h"
#include "ui/setup/step_panel.h"
#include "ui/setup/tga_names.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

/// Only an output whose function is off can be set by hand.
class ManualOutputs : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(ManualOutputs)

public:
    explicit ManualOutputs(Device& device)
        : DeviceView(device, outputFunctionNames()), bits_(new BitsField(device, "manual_outputs", 4)) {
        setLayout(columnOf({bits_, hint_}));
    }

private:
    void refresh() override {
        const QString reason =
            tr("To set an output by hand, switch its function off on the Servo mode page.");
        int number = 0;
        bool anyHasFunction = false;
        for (const std::string& function : names()) {
            const std::string state = choiceOf(function);
            bits_->lockBit("out" + std::to_string(++number), state == "off" ? QString() : reason);
            anyHasFunction = anyHasFunction || state == "on";
        }
        hint_->say(anyHasFunction ? reason : QString(), Look::Muted);
    }

    BitsField* bits_;
    Remark* hint_ = new Remark;
};

class TaskStarter : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(TaskStarter)

public:
    explicit TaskStarter(Device& device) : DeviceView(device, watchedNames()) {
        constexpr int kColumns = 5;
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins(0, 0, kGap / 2, 0);
        grid->setSpacing(kGap / 2);
        for (int task = 1; task <= kTaskCount; ++task) {
            auto* button = new QPushButton(QString::number(task));
            button->setObjectName(QString("start_task_%1").arg(task));
            grid->addWidget(button, (task - 1) / kColumns, (task - 1) % kColumns);
            connect(button, &QPushButton::clicked, this, [this, task] { askToStart(task); });
            buttons_[task] = button;
        }
    }

private:
    static std::vector<std::string> watchedNames() {
        std::vector<std::string> names{"start_task"};
        for (int task = 1; task <= kTaskCount; ++task) {
            names.push_back(taskParameter(task, "function"));
        }
        return names;
    }

    QString description(int task) const {
        const std::string name = taskParameter(task, "function");
        const std::optional<Value> function = valueOf(name);
        const QString label =
            function ? qt(device().dictionary().find(name)->display(*function)) : tr("function not known");
        return tr("Task %1: %2").arg(task).arg(label);
    }

    void refresh() override {
        const Result<> writable = device().checkWritable("start_task");
        const QString obstacle = writable ? Obstacles::toMotion(device()) : qt(writable.error().message);
        setEnabled(obstacle.isEmpty() && !device().axis()->status().testing);
        for (const auto& [task, button] : buttons_) {
            button->setToolTip(plainToolTip((description(task) + u'\n' + obstacle).trimmed()));
        }
    }

    /// Read afresh, as "Position: 20000 inc", a line each.
    static Task<Result<std::string>> readSizes(Device& device, std::vector<std::string> names) {
        std::string lines;
        for (const std::string& name : names) {
            if (const ParameterRef parameter = device.dictionary().find(name); parameter->address) {
                CO_TRY_VALUE(value, device.read(name));
                lines += "\n" + parameter->label + ": " + parameter->displayWithUnit(value);
            }
        }
        co_return lines;
    }

    /// A task that moves says how first. One that runs on by itself is a speed or torque test.
    void askToStart(int task) {
        const auto start = [this, task] {
            runAndReport(device(), device().write("start_task", std::int64_t{task}));
        };
        const std::string function = choiceOf(taskParameter(task, "function"));
        const bool isMove = function.ends_with("_position");
        if (!isMove && !function.empty() && !function.starts_with("digital_") && function != "homing") {
            start();
            return;
        }
        std::vector<std::string> names{
            taskParameter(task, function == "digital_torque" ? "current" : "speed")};
        if (isMove) {
            names.insert(names.begin(), taskParameter(task, "position"));
        }
        runTask(this, device(), readSizes(device(), names),
                [this, task, isMove, start](const Result<std::string>& sizes) {
                    if (!sizes) {
                        device().notice.notify(Severity::Error, sizes.error().message);
                    } else if (isMove) {
                        askConfirmation(this, tr("Move the axis?"), description(task) + qt(*sizes),
                                        tr("Start the task"), start);
                    } else {
                        askForHardwareStop(this, description(task) + qt(*sizes), tr("Yes, start the task"),
                                           start);
                    }
                });
    }

    std::map<int, QPushButton*> buttons_;
};

class TestingPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TestingPage)

public:
    explicit TestingPage(const PageContext& context) {
        Device& device = context.device;
        auto* signalsCard = new Card(tr("Axis"));
        signalsCard->addFields(device, {"actual_position", "actual_speed"});
        signalsCard->addHeading(tr("Digital outputs"));
        signalsCard->add(new ManualOutputs(device));
        signalsCard->addHeading(tr("Start a task"));
        signalsCard->add(new TaskStarter(device));
        signalsCard->addHeading(tr("Internal timer"));
        signalsCard->add(new SwitchField(device, "timer_running", tr("Running")));
        layOutSideBySide(this, {{new JogPanel(device), 7},
                                {new StepPanel(context, StepPanel::Form::Full), 10},
                                {signalsCard, 6}});
    }
};

}  // namespace

QWidget* makeTestingPage(const PageContext& context) {
    return new TestingPage(context);
}

}  // namespace servodesk::ui
