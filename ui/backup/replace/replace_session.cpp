#include "ui/backup/replace/replace_session.h"

#include <QVBoxLayout>

#include "app/backup/restore_guard.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/stop_button.h"

namespace servodesk::ui {

ReplaceSession::ReplaceSession(Machine& axes, QWidget* dialog) : QObject(dialog), machine(axes) {
    const auto leave = [this](const MachineAxis& axis) {
        if (axis.device() == busyWith_) {
            busyWith_ = nullptr;
        }
        if (&axis == spare_) {
            chooseSpare(nullptr);
        }
    };
    subscriptions_ = {machine.axisLeaving.connect(leave),
                      machine.changed.connect([this] { changed.notify(); }),
                      StopLine::instance().pulled.connect([this] { cancel(); })};
}

void ReplaceSession::chooseSpare(MachineAxis* axis) {
    if (std::exchange(spare_, axis) != axis) {
        present.reset();
        repeatedMove.reset();
        changed.notify();
    }
}

RecordRef ReplaceSession::record() const {
    return device() != nullptr ? device()->restoreGuard().record() : nullptr;
}

void ReplaceSession::report(const Result<>& result) {
    problem = result ? std::string() : result.error().message;
    changed.notify();
}

bool ReplaceSession::takeControl() {
    const Result<> taken = device()->takeControl();
    report(taken);
    return taken.has_value();
}

ReplacePage::ReplacePage(ReplaceSession& session, const QString& name, const QString& title,
                         const QString& introduction)
    : session_(session), column_(new QVBoxLayout(this)), title_(title) {
    setObjectName(name);
    column_->setContentsMargins(0, 0, 0, 0);
    column_->setSpacing(kGap);
    column_->addWidget(plainLabel(title, Look::Title));
    column_->addWidget(wrappedLabel(introduction, Look::Muted));
}

}  // namespace servodesk::ui
