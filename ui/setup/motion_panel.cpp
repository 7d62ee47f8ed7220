#include "ui/setup/motion_panel.h"

#include <algorithm>
#include <array>

#include <QPushButton>

#include "protocols/base/text.h"
#include "ui/fields/obstacles.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

MotionPanel::MotionPanel(Device& device, std::shared_ptr<MotionDraft> draft, QString prefix)
    // The plan's words depend on these readings.
    : DeviceView(device, {"actual_position", "acceleration", "deceleration", "max_speed", "current_limit"}),
      draft_(std::move(draft)),
      prefix_(std::move(prefix)),
      plan_(new Remark),
      warnings_(new Remark) {
    setObjectName(prefix_);
    plan_->setObjectName(prefix_ + "_plan");
    warnings_->setObjectName(prefix_ + "_warnings");
}

QWidget* MotionPanel::makeKindRow() {
    kind_ = new DeliberateCombo;
    kind_->setObjectName(prefix_ + "_kind");
    for (const Motion::Kind kind : draft_->kinds) {
        kind_->addItem(draft_->kindLabel(kind));
    }
    setEditorSize(kind_);
    connect(kind_, &QComboBox::activated, this, [this](int index) {
        draft_->kind = draft_->kinds.at(static_cast<std::size_t>(index));
        showDraft();
        noteEdit();
    });
    auto* row = new QWidget;
    row->setLayout(captionedRow(plainLabel(tr("Kind")), kind_));
    return row;
}

QWidget* MotionPanel::makeEntry(Part part, int digits) {
    constexpr std::array kNames{"_size", "_speed", "_ramp", "_duration", "_count", "_travel"};
    const Entry entry{.row = new QWidget, .caption = plainLabel(), .edit = new UnitEdit};
    entry.edit->setObjectName(prefix_ + kNames.at(static_cast<std::size_t>(part)));
    if (part == Part::Ramp) {
        entry.edit->setPlaceholderText(tr("as set"));
        entry.edit->setToolTip(tr("Leave it empty to use the drive's own ramps."));
    }
    setEditorSize(entry.edit, digits);
    entry.row->setLayout(captionedRow(entry.caption, entry.edit));
    connect(entry.edit, &QLineEdit::textEdited, this, [this, part](const QString& text) {
        draft_->text(part) = text;
        noteEdit();
    });
    entries_.emplace(part, entry);
    return entry.row;
}

QLayout* MotionPanel::makePlanText() {
    QVBoxLayout* column = columnOf({plan_, warnings_});
    column->setSpacing(1);
    return column;
}

QPushButton* MotionPanel::makeButton(const QString& name, const QString& text) {
    auto* button = new QPushButton(text);
    button->setObjectName(prefix_ + "_" + name);
    return button;
}

QPushButton* MotionPanel::makeEndButton() {
    QPushButton* end = makeButton("end", tr("End"));
    end->setToolTip(tr("Brings a running test to rest, without latching Stop."));
    connect(end, &QPushButton::pressed, this, [this] {
        if (Axis* axis = device().axis()) {
            axis->endMotion();
        }
    });
    return end;
}

bool MotionPanel::isAxisBusy() const {
    return device().axis() != nullptr && device().axis()->status().testing;
}

void MotionPanel::showEvent(QShowEvent* event) {
    showDraft();
    DeviceView::showEvent(event);
}

void MotionPanel::showDraft() {
    const std::vector<Part> used = draft_->parts();
    kind_->setCurrentIndex(
        static_cast<int>(std::ranges::find(draft_->kinds, draft_->kind) - draft_->kinds.begin()));
    for (const auto& [part, entry] : entries_) {
        entry.row->setVisible(std::ranges::find(used, part) != used.end());
        entry.caption->setText(draft_->label(part));
        entry.edit->setAccessibleName(draft_->label(part));
        entry.edit->setUnit(draft_->unit(part));
        entry.edit->setText(draft_->text(part));
    }
}

void MotionPanel::noteEdit() {
    failure_.clear();
    draftEdited();
    refresh();
}

void MotionPanel::noteOutcome(const Result<>& result) {
    const bool failed = !result && result.error().cause != Cause::Cancelled;
    failure_ = failed ? tr("Last attempt: %1").arg(qt(result.error().message)) : QString();
    if (failed && !isVisible()) {
        device().notice.notify(Severity::Error, result.error().message);
    }
    refresh();
}

void MotionPanel::refresh() {
    showPlan();
    updateButtons();
}

void MotionPanel::showPlan() {
    runnable_.reset();
    const auto motion = draft_->motion();
    for (const auto& [part, entry] : entries_) {
        entry.edit->setState(!motion && motion.error().part == part ? Look::Error : Look::Plain);
    }
    const QString obstacle = Obstacles::toMotion(device());
    QStringList warnings{failure_, obstacle};
    if (!motion) {
        plan_->say(motion.error().message, Look::Error);
    } else if (const Axis* axis = device().axis()) {
        const Result<MotionPlan> plan = axis->plan(*motion);
        plan_->say(qt(plan ? plan->summary : plan.error().message), plan ? Look::Muted : Look::Error);
        warnings << (plan ? qt(join(plan->warnings, " ")) : QString());
        runnable_ = plan && obstacle.isEmpty() ? std::optional(*motion) : std::nullopt;
    } else {
        plan_->say({}, Look::Muted);
    }
    warnings.removeAll(QString());
    warnings_->say(warnings.join(u' '), failure_.isEmpty() ? Look::Warning : Look::Error);
}

void MotionPanel::confirmIfNeeded(Motion motion, const QString& actionLabel,
                                  std::function<void(Motion)> proceed) {
    const Result<MotionPlan> plan = device().axis()->plan(motion);
    noteOutcome(plan ? Result<>() : fail(plan.error()));
    if (!plan) {
        return;
    }
    if (!plan->needsConfirmation) {
        proceed(motion);
        return;
    }
    std::vector<std::string> paragraphs = plan->warnings;
    paragraphs.insert(paragraphs.begin(), plan->summary);
    askForHardwareStop(this, qt(join(paragraphs, "\n\n")), actionLabel,
                       [motion, proceed = std::move(proceed)]() mutable {
                           motion.hardwareStopConfirmed = true;
                           proceed(motion);
                       });
}

void askForHardwareStop(QWidget* parent, const QString& what, const QString& actionLabel,
                        std::function<void()> confirmed) {
    const QString why = MotionPanel::tr(
        "The drive has no known watchdog. If the link or this program fails, the "
        "motor keeps running until a hardware stop ends it.");
    askConfirmation(parent, MotionPanel::tr("Is a hardware stop within reach?"), what + "\n\n" + why,
                    actionLabel, std::move(confirmed));
}

}  // namespace servodesk::ui
