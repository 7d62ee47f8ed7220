#include "ui/bus/problem_panel.h"

#include <QClipboard>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QLineEdit>

#include "ui/motion/buttons.h"
#include "ui/setup/card.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

ProblemPanel::ProblemPanel() : text_(wrappedLabel()), command_(new QLineEdit), commandRow_(new QWidget) {
    setObjectName("busProblem");
    setLook(this, Look::Error);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    command_->setObjectName("cureCommand");
    command_->setAccessibleName(tr("Command for a terminal"));
    command_->setReadOnly(true);
    command_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    QPushButton* copy =
        makePushButton({"copyCommand", tr("Copy"), {}, tr("Paste it into a terminal.")}, [this] {
            QGuiApplication::clipboard()->setText(command_->text());
            command_->setFocus();
            command_->selectAll();
        });
    commandRow_->setLayout(rowOf({command_, copy}));

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(kGap, kGap - 2, kGap, kGap - 2);
    grid->setHorizontalSpacing(kGap);
    grid->addWidget(new IconLabel(icon("error", &Colors::danger), 18), 0, 0, Qt::AlignTop);
    grid->addWidget(text_, 0, 1);
    grid->addWidget(commandRow_, 1, 1);
    hide();
}

void ProblemPanel::showProblem(const QString& problem) {
    const qsizetype end = problem.lastIndexOf("\nsudo ");
    const QString command = end < 0 ? QString() : problem.mid(end + 1);
    text_->setText(end < 0 ? problem : problem.left(end));
    // Setting it again would drop the user's selection.
    if (command != command_->text()) {
        command_->setText(command);
        command_->setCursorPosition(0);
    }
    commandRow_->setVisible(end >= 0);
    setVisible(!problem.isEmpty());
}

}  // namespace servodesk::ui
