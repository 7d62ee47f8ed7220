#include "ui/workspaces/jog_workspace.h"

#include <QBoxLayout>

#include "ui/parameters/panels/axes_panel.h"
#include "ui/qt_text.h"
#include "ui/setup/jog_panel.h"

namespace servodesk::ui {

JogWorkspace::JogWorkspace(MachineAxis& axis)
    : axis_(axis),
      title_(plainLabel({}, Look::Title)),
      column_(new QVBoxLayout),
      axisChanged_(axis.changed.connect([this] { followChosenAxis(); })) {
    setObjectName("jogWorkspace");
    title_->setObjectName("joggedAxis");
    column_->addWidget(title_);
    column_->addStrut(60 * kGap);
    column_->addStretch(1);
    auto* axes = new AxesPanel(axis);
    axes->setFixedWidth(34 * kGap);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(kGap, kGap, kGap, kGap);
    row->addLayout(column_);
    row->addStretch();
    row->addWidget(axes);
    followChosenAxis();
}

void JogWorkspace::followChosenAxis() {
    title_->setText(qt(axis_.nameOfAxis(axis_.device()->chosenAxis())));
    Axis* const before = std::exchange(jogged_, axis_.controls());
    if (before == jogged_) {
        return;
    }
    // The panel's buttons would end the new axis's motion, and its confirmations were for the old one.
    if (panel_ != nullptr) {
        before->endMotion();
        setFocus();
        panel_->hide();
        std::exchange(panel_, nullptr)->deleteLater();
    }
    if (jogged_ != nullptr) {
        panel_ = new JogPanel(*axis_.device(), MotionDraft::jogInTurns(jogged_->incrementsPerTurn()));
        panel_->setMaximumWidth(60 * kGap);
        column_->insertWidget(1, panel_);
    }
}

}  // namespace servodesk::ui
