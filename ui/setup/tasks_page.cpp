#include <algorithm>

#include <QHeaderView>
#include <QTableWidget>

#include "ui/fields/choice_fields.h"
#include "ui/fields/field.h"
#include "ui/fields/parameter_field.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/setup/pages.h"
#include "ui/setup/tga_names.h"
#include "ui/widgets/lamp.h"

namespace servodesk::ui {
namespace {

/// The parts of a task that its function uses, the one that describes it best first.
std::vector<std::string> partsUsedBy(const std::string& function) {
    static const std::map<std::string, std::vector<std::string>> kParts{
        {"absolute_position", {"position", "speed", "acceleration", "deceleration"}},
        {"incremental_position", {"position", "speed", "acceleration", "deceleration"}},
        {"relative_position", {"position", "speed", "acceleration", "deceleration"}},
        {"stop", {"deceleration"}},
        {"digital_speed", {"speed", "acceleration", "deceleration"}},
        {"digital_torque", {"current"}},
        {"homing", {"speed", "acceleration", "deceleration"}},
    };
    const auto found = kParts.find(function);
    return found == kParts.end() ? std::vector<std::string>() : found->second;
}

class TaskEditor : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(TaskEditor)

public:
    TaskEditor(Device& device, int task) : DeviceView(device, {taskParameter(task, "function")}) {
        constexpr int kFunctionDigits = 23;
        auto* action = new Card(tr("Task %1").arg(task));
        action->add(new ChoiceField(device, names().front(), {}, kFunctionDigits));
        for (const std::string part : {"position", "speed", "current", "acceleration", "deceleration"}) {
            parts_[part] = makeParameterField(device, taskParameter(task, part));
            action->add(parts_[part]);
        }
        if (task == 1) {
            leaveTime_ = makeParameterField(device, "homing_leave_time");
            action->add(leaveTime_);
        }
        action->add(help_);

        auto* start = new Card(tr("Start"));
        for (const char* part : {"enable", "trigger", "edge", "delay"}) {
            start->addFields(device, {taskParameter(task, part)});
        }
        start->add(new Remark(tr("An enabled task runs at each such edge, with or without ServoDesk.")));
        layOutSideBySide(this, {{action, 4}, {start, 3}});
    }

private:
    void refresh() override {
        const std::string function = choiceOf(names().front());
        const std::vector<std::string> used = partsUsedBy(function);
        for (const auto& [part, field] : parts_) {
            field->setVisible(std::ranges::find(used, part) != used.end());
        }
        if (leaveTime_ != nullptr) {
            leaveTime_->setVisible(function == "homing");
        }
        const ParameterRef parameter = device().dictionary().find(names().front());
        const Choice* choice = parameter ? parameter->choice(function) : nullptr;
        help_->say(choice != nullptr ? qt(choice->help) : QString(), Look::Muted);
    }

    std::map<std::string, QWidget*> parts_;
    QWidget* leaveTime_ = nullptr;
    Remark* help_ = new Remark;
};

std::vector<std::string> taskOverviewNames() {
    std::vector<std::string> names;
    for (int task = 1; task <= kTaskCount; ++task) {
        for (const char* part :
             {"enable", "function", "trigger", "edge", "position", "speed", "current", "deceleration"}) {
            names.push_back(taskParameter(task, part));
        }
    }
    return names;
}

class TasksPage : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(TasksPage)

public:
    explicit TasksPage(Device& device) : DeviceView(device, taskOverviewNames()) {
        table_->setRowCount(kTaskCount);
        const int digit = fontMetrics().horizontalAdvance(u'0');
        table_->setColumnWidth(0, 9 * digit);
        table_->setColumnWidth(1, 21 * digit);
        table_->setColumnWidth(2, 16 * digit);
        table_->setMinimumWidth(66 * digit);
        editorSlot_->setLayout(rowOf({}));
        layOutSideBySide(this, {{table_, 6}, {editorSlot_, 7}});
        connect(table_, &QTableWidget::currentCellChanged, this, [this](int row, int, int previousRow) {
            if (row >= 0 && row != previousRow) {
                edit(row + 1);
            }
        });
        table_->setCurrentCell(0, 0);
    }

private:
    void edit(int task) {
        delete editor_;
        editor_ = new TaskEditor(device(), task);
        editorSlot_->layout()->addWidget(editor_);
        editor_->show();
    }

    void refresh() override {
        for (int task = 1; task <= kTaskCount; ++task) {
            const int row = task - 1;
            const std::vector<std::string> used = partsUsedBy(choiceOf(taskParameter(task, "function")));
            const std::string trigger = choiceOf(taskParameter(task, "trigger"));
            showEnabled(setCell(table_, row, 0, QString::number(task)), taskParameter(task, "enable"));
            setCell(table_, row, 1, textOf(task, "function"));
            setCell(table_, row, 2, used.empty() ? QString() : textOf(task, used.front()));
            const bool hasEdge = !trigger.empty() && trigger != "none";
            setCell(table_, row, 3, textOf(task, "trigger") + (hasEdge ? ", " + textOf(task, "edge") : ""));
        }
    }

    void showEnabled(QTableWidgetItem* item, const std::string& name) const {
        const std::string key = device().reading(name).quality == Quality::Good ? choiceOf(name) : "";
        const Lamp::State known = key == "on" ? Lamp::State::On : Lamp::State::Off;
        const auto state = static_cast<int>(key.empty() ? Lamp::State::Unknown : known);
        if (item->data(Qt::UserRole) != state) {
            item->setData(Qt::UserRole, state);
            item->setIcon(Lamp::icon(static_cast<Lamp::State>(state)));
        }
    }

    QString textOf(int task, const std::string& part) const {
        const std::string name = taskParameter(task, part);
        const std::optional<Value> value = valueOf(name);
        if (!value) {
            return unknownValueText();
        }
        const QString text = qt(device().dictionary().find(name)->displayWithUnit(*value));
        return device().reading(name).quality == Quality::Stale ? text + " ?" : text;
    }

    QTableWidget* table_ = makeTable("task_list", {tr("Task"), tr("Function"), tr("Value"), tr("Trigger")});
    QWidget* editorSlot_ = new QWidget;
    TaskEditor* editor_ = nullptr;
};

}  // namespace

QWidget* makeTasksPage(const PageContext& context) {
    return new TasksPage(context.device);
}

}  // namespace servodesk::ui
