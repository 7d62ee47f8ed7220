#include "ui/motion/cnc/path_axes_form.h"

#include <QGridLayout>

#include "motion_core/cnc/path.h"
#include "protocols/base/text.h"
#include "ui/motion/core_axes.h"
#include "ui/motion/number_entry.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

PathAxesForm::PathAxesForm(const Machine& machine) : machine_(machine) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(kGap);
    grid->setVerticalSpacing(kGap / 2);
    int column = 1;
    for (const QString& title :
         {tr("Servo"), tr("Ratio"), tr("Speed limit"), tr("Acceleration limit"), tr("Position")}) {
        grid->addWidget(plainLabel(title, Look::Muted), 0, column,
                        column == 1 ? Qt::AlignLeft : Qt::AlignRight);
        ++column;
    }
    for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
        const Row& row = rows_.emplace_back(makeRow(axis));
        column = 0;
        for (QWidget* cell : std::initializer_list<QWidget*>{row.letter, row.servo, row.ratio, row.speed,
                                                             row.acc, row.position}) {
            grid->addWidget(cell, static_cast<int>(axis) + 1, column++);
        }
    }
    grid->setColumnStretch(1, 1);
    setAxes(axes_);
}

PathAxesForm::Row PathAxesForm::makeRow(std::size_t axis) {
    const QString letter = QChar::fromLatin1(core::kPathAxisLetters[axis]);
    const auto entry = [&](const NumberEntry::Spec& spec, int digits) {
        auto* made = new NumberEntry(spec);
        made->setObjectName(spec.name + letter);
        made->setAccessibleName(spec.caption);
        setEditorSize(made, digits);
        connect(made, &QLineEdit::textEdited, this, [this] { readEntries(); });
        return made;
    };
    using enum NumberEntry::Range;
    const Row row{
        plainLabel(letter, Look::Heading),
        new DeliberateCombo,
        entry({.name = "pathRatio",
               .caption = tr("Ratio of %1").arg(letter),
               .unit = "inc/mm",
               .range = NotZero,
               .ifEmpty = tr("none")},
              17),
        entry({.name = "pathSpeed", .caption = tr("Speed limit of %1").arg(letter), .unit = "mm/s"}, 11),
        entry({.name = "pathAcc", .caption = tr("Acceleration limit of %1").arg(letter), .unit = "mm/s²"},
              14),
        plainLabel({})};
    row.ratio->setToolTip(
        tr("The increments that move the axis by a millimetre. A negative ratio reverses it."));
    for (QWidget* limit : {row.speed, row.acc}) {
        limit->setToolTip(tr("The servo's own limit holds as well, if it is lower."));
    }
    row.servo->setObjectName("pathServo" + letter);
    row.servo->setAccessibleName(tr("Servo of %1").arg(letter));
    row.servo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    row.servo->setMinimumContentsLength(5);
    row.position->setObjectName("pathPosition" + letter);
    row.position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    row.position->setMinimumWidth(fontMetrics().horizontalAdvance("-0000.000 mm"));
    connect(row.servo, &QComboBox::activated, this, [this, axis] {
        const QVariant servo = rows_[axis].servo->currentData();
        axes_[axis].servo = servo.isValid() ? std::optional<std::size_t>(servo.toUInt()) : std::nullopt;
        edited.notify();
    });
    return row;
}

void PathAxesForm::setAxes(const Axes& axes) {
    axes_ = axes;
    for (std::size_t axis = 0; axis < axes.size(); ++axis) {
        const Row& row = rows_[axis];
        row.ratio->setText(axes[axis].ratio == 0 ? QString() : qt(formatNumber(axes[axis].ratio)));
        row.speed->setText(qt(formatNumber(axes[axis].speedLimit)));
        row.acc->setText(qt(formatNumber(axes[axis].accLimit)));
        for (NumberEntry* entry : {row.ratio, row.speed, row.acc}) {
            entry->setState(Look::Plain);
        }
    }
    error_.clear();
    listed_.clear();
}

void PathAxesForm::readEntries() {
    error_.clear();
    const auto read = [this](NumberEntry* entry, double& value) {
        if (const Result<std::optional<double>> number = entry->read()) {
            value = number->value_or(0);
        } else if (error_.isEmpty()) {
            error_ = qt(number.error().message);
        }
    };
    for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
        read(rows_[axis].ratio, axes_[axis].ratio);
        read(rows_[axis].speed, axes_[axis].speedLimit);
        read(rows_[axis].acc, axes_[axis].accLimit);
    }
    edited.notify();
}

/// The open ones, and those that are chosen though they are closed.
void PathAxesForm::listServos() {
    core::ServoMask servos = 0;
    for (const MachineAxis* open : coreAxesOf(machine_)) {
        servos |= core::maskOf(coreOf(open)->servo());
    }
    for (const motion::PathAxisSetup& axis : axes_) {
        servos |= axis.servo ? core::maskOf(*axis.servo) : 0;
    }
    QStringList names{QString::number(servos)};
    core::forEachServo(servos, [&](std::size_t servo) { names << nameOfServo(machine_, servo); });
    if (std::exchange(listed_, names) == names) {
        return;
    }
    for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
        QComboBox* list = rows_[axis].servo;
        list->clear();
        list->addItem(tr("None"));
        core::forEachServo(servos, [&](std::size_t servo) {
            list->addItem(names[list->count()], static_cast<uint>(servo));
            if (axes_[axis].servo == servo) {
                list->setCurrentIndex(list->count() - 1);
            }
        });
    }
}

void PathAxesForm::refresh(unsigned named, const core::PathAxes& position, bool isLocked) {
    listServos();
    for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
        const Row& row = rows_[axis];
        const bool isShown = ((named >> axis) & 1U) != 0 || axes_[axis].servo.has_value();
        for (QWidget* cell : std::initializer_list<QWidget*>{row.servo, row.ratio, row.speed, row.acc}) {
            cell->setVisible(isShown);
            cell->setEnabled(!isLocked);
        }
        row.letter->setVisible(isShown);
        row.position->setVisible(isShown);
        row.position->setText(
            tr("%1 mm").arg(std::abs(position[axis]) < 5e-4 ? 0 : position[axis], 0, 'f', 3));
    }
}

}  // namespace servodesk::ui
