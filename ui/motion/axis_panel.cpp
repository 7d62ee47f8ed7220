#include "ui/motion/axis_panel.h"

#include "ui/device_task.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

AxisPanel::AxisPanel(const MotionContext& context, MachineAxis& axis)
    : CoreView(context), axis_(axis), name_(plainLabel({}, Look::Heading)), status_(new Remark) {
    name_->setObjectName("panelAxis");
    status_->setObjectName("panelStatus");
    // One line, whatever it says, so that no button moves from under the pointer.
    status_->setWordWrap(false);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void AxisPanel::layOut(const std::vector<WeightedWidget>& cards) {
    QHBoxLayout* heading = rowOf({name_});
    heading->setContentsMargins(kGap + 3, 0, 0, 0);
    heading->addWidget(status_, 1);
    auto* row = new QWidget;
    layOutSideBySide(row, cards);
    QVBoxLayout* column = columnOf({});
    column->addLayout(heading);
    column->addWidget(row, 1);
    setLayout(column);

    for (const QLineEdit* entry : findChildren<QLineEdit*>()) {
        connect(entry, &QLineEdit::textEdited, this, [this] { noteEdit(); });
    }
    for (const QComboBox* list : findChildren<QComboBox*>()) {
        connect(list, &QComboBox::activated, this, [this] { noteEdit(); });
    }
}

void AxisPanel::noteEdit() {
    failure_.clear();
    refresh();
}

void AxisPanel::showObstacle(const QString& obstacle) {
    name_->setText(qt(axis_.name()));
    status_->say(failure_.isEmpty() ? obstacle : (obstacle + " " + failure_).trimmed(),
                 failure_.isEmpty() ? Look::Warning : Look::Error);
    status_->setToolTip(plainToolTip(status_->text()));
}

void AxisPanel::command(Task<Result<>> task, std::function<void(bool)> done) {
    failure_.clear();
    runTask(this, *axis_.device(), std::move(task), [this, done = std::move(done)](const Result<>& result) {
        if (!result && result.error().cause != Cause::Cancelled) {
            failure_ = tr("Last attempt: %1").arg(qt(result.error().message));
            if (!isVisible()) {
                axis_.device()->notice.notify(Severity::Error, result.error().message);
            }
        }
        if (done) {
            done(result.has_value());
        }
        refresh();
    });
    refresh();
}

}  // namespace servodesk::ui
