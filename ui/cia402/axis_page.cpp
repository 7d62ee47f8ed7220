#include "ui/cia402/axis_page.h"

#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/fields/field.h"
#include "ui/fields/obstacles.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {
namespace {

namespace object = cia402::object;

std::vector<std::string> namesOfObjects(const cia402::Objects& objects,
                                        const std::vector<cia402::Object>& list) {
    std::vector<std::string> names;
    for (const cia402::Object each : list) {
        if (objects.find(each)) {
            names.push_back(objects.nameOf(each));
        }
    }
    return names;
}

std::vector<cia402::Object> actualObjectsOf(const cia402::Objects& objects) {
    // The scales of a TGZ's 0x606C and 0x6077 are not published, and those of its registers are.
    return {object::kModeDisplay, object::kPosition, objects.isTgz() ? object::kTgzSpeed : object::kVelocity,
            objects.isTgz() ? object::kTgzCurrent : object::kTorque};
}

class ActualValues : public AxisPage {
    Q_DECLARE_TR_FUNCTIONS(ActualValues)

public:
    explicit ActualValues(cia402::DriveAxis& axis) : AxisPage(axis, actualObjectsOf(axis.objects())) {
        auto* card = new Card(tr("Axis %1").arg(objects().axis()));
        state_->setObjectName("actual_state");
        card->add(state_);
        const auto addValue = [card](const QString& caption, const char* name) {
            QLabel* value = wrappedLabel({}, Look::Readout);
            value->setObjectName(name);
            value->setAccessibleName(caption);
            QVBoxLayout* column = columnOf({plainLabel(caption, Look::Muted), value});
            column->setSpacing(0);
            card->add(column);
            return value;
        };
        position_ = addValue(tr("Position, 32 bits"), "actual_position");
        speed_ = addValue(tr("Speed"), "actual_speed");
        effort_ = addValue(objects().isTgz() ? tr("Current") : tr("Torque, of the rated"), "actual_torque");
        setLayout(rowOf({card}));
        setFixedWidth(25 * kGap);
    }

private:
    void showValue(QLabel* label, cia402::Object source, const cia402::Unit& unit) const {
        const std::optional<std::int64_t> raw = axis().isSurveyed() ? objects().fresh(source) : std::nullopt;
        label->setText(raw ? qt(unit.show(static_cast<double>(*raw))) : unknownValueText());
    }

    void showAxis() override {
        const std::optional<cia402::State> state = axis().state();
        const std::optional<std::int64_t> mode = objects().fresh(object::kModeDisplay);
        QString text = state ? qt(nameOf(*state)) : tr("No contact");
        if (mode) {
            text += " · " + qt(shortNameOf(static_cast<cia402::Mode>(*mode)));
        }
        const Look look = state == cia402::State::OperationEnabled ? Look::Good : Look::Muted;
        state_->say(text, axis().status().fault ? Look::Error : look);
        const cia402::Units units = unitsOf(axis().scales(), cia402::Mode::Pv);
        const std::vector<cia402::Object> sources = actualObjectsOf(objects());
        showValue(position_, sources[1], units.position);
        showValue(speed_, sources[2], objects().isTgz() ? cia402::Unit{"rpm"} : units.speed);
        showValue(effort_, sources[3], objects().isTgz() ? cia402::Unit{"A", 1000} : units.torque);
    }

    Remark* state_ = new Remark;
    QLabel* position_;
    QLabel* speed_;
    QLabel* effort_;
};

class MismatchBanner : public AxisPage {
    Q_DECLARE_TR_FUNCTIONS(MismatchBanner)

public:
    explicit MismatchBanner(cia402::DriveAxis& axis)
        : AxisPage(axis, {}), fix_(makePushButton({.name = "fix_drive_mode"}, [this] {
              runAndReport(device(), this->axis().matchDriveMode());
          })) {
        text_->setObjectName("mode_mismatch");
        QHBoxLayout* row = rowOf({new IconLabel(icon("warning", &Colors::warning), 2 * kGap), text_, fix_});
        row->setStretchFactor(text_, 1);
        row->setContentsMargins(kGap, kGap / 2, kGap / 2, kGap / 2);
        frame_->setLayout(row);
        setLook(frame_, Look::Warning);
        setLayout(rowOf({frame_}));
    }

private:
    void showAxis() override {
        const std::optional<cia402::ModeMismatch> mismatch =
            device().isReady() ? modeMismatchOf(objects()) : std::nullopt;
        frame_->setVisible(mismatch.has_value());
        if (!mismatch) {
            return;
        }
        fix_->setVisible(mismatch->needed.has_value());
        if (!mismatch->needed) {
            text_->setText(
                tr("No mode of operation is chosen, so the drive ignores the bus. Open a mode's tab, and use "
                   "that mode."));
            return;
        }
        const QString obstacle = Obstacles::toWorkAtRest(device());
        text_->setText((qt(mismatch->text) + " " + obstacle).trimmed());
        fix_->setText(tr("Set D-Mode to %1").arg(*mismatch->needed));
        setObstacle(fix_, obstacle);
    }

    QFrame* frame_ = new QFrame;
    QLabel* text_ = wrappedLabel();
    QPushButton* fix_;
};

}  // namespace

AxisPage::AxisPage(cia402::DriveAxis& axis, const std::vector<cia402::Object>& watched)
    : DeviceView(axis.objects().device(), namesOfObjects(axis.objects(), watched)),
      axis_(axis),
      refreshTimer_(device().scheduler()) {}

void AxisPage::refresh() {
    // A test reads the position in every cycle, and its set-points come from this thread.
    if (!axis_.status().testing) {
        showAxis();
    } else if (!refreshTimer_.isActive()) {
        refreshTimer_.start(std::chrono::milliseconds(100), [this] { showAxis(); });
    }
}

QWidget* makeActualValues(cia402::DriveAxis& axis) {
    return new ActualValues(axis);
}

QWidget* makeMismatchBanner(cia402::DriveAxis& axis) {
    return new MismatchBanner(axis);
}

}  // namespace servodesk::ui
