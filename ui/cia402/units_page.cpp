#include <algorithm>

#include "protocols/base/text.h"
#include "ui/backup/backup_parts.h"
#include "ui/cia402/axis_page.h"
#include "ui/cia402/pages.h"
#include "ui/device_task.h"
#include "ui/fields/number_field.h"
#include "ui/motion/number_entry.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

class UnitsPage : public AxisPage {
    Q_DECLARE_TR_FUNCTIONS(UnitsPage)

public:
    explicit UnitsPage(cia402::DriveAxis& axis) : AxisPage(axis, inputs()) {
        position_->setObjectName("position_meaning");
        speed_->setObjectName("speed_meaning");
        torque_->setObjectName("torque_meaning");
        layOutSideBySide(this, {{makePositionCard(), 1}, {makeSpeedCard(), 1}, {makeTorqueCard(), 1}});
    }

private:
    using Speed = cia402::DeclaredUnits::Speed;

    static std::vector<cia402::Object> inputs() {
        using namespace cia402::object;
        return {kEncoderResolution.at(1), kEncoderResolution.at(2), kVelocityFactor.at(1),
                kVelocityFactor.at(2),    kTgzRatedCurrent,         kTgzPeakCurrent};
    }

    static QString figure(double value) { return qt(formatRounded(value, 4)); }

    Card* makeFactorCard(const QString& title, cia402::Object factor, const QString& numerator,
                         const QString& divisor) {
        const QString index = qt(formatHex(objects().indexOf(factor), 4));
        auto* card = new Card(title.arg(index));
        if (objects().find(factor.at(1)) && objects().find(factor.at(2))) {
            card->add(new NumberField(device(), objects().nameOf(factor.at(1)), numerator));
            card->add(new NumberField(device(), objects().nameOf(factor.at(2)), divisor));
        } else {
            card->add(wrappedLabel(tr("The drive has no %1.").arg(index), Look::Muted));
        }
        return card;
    }

    Card* makePositionCard() {
        const bool isTgz = objects().isTgz();
        Card* card = makeFactorCard(tr("Position, %1"), cia402::object::kEncoderResolution,
                                    isTgz ? tr("Numerator") : tr("Encoder increments"),
                                    isTgz ? tr("Divisor") : tr("In motor turns"));
        card->add(wrappedLabel(isTgz ? tr("The drive multiplies a position on the bus by numerator / "
                                          "divisor. The result is in its own increments, 2³² to a turn.")
                                     : tr("This is the encoder's resolution. It gives the unit of positions "
                                          "unless 0x6091, 0x6092 or 0x6093 scales them further."),
                               Look::Muted));
        if (!isTgz) {
            const std::optional<double> declared = axis().declaredUnits().positionPerTurn;
            perTurn_ = new NumberEntry({.name = "declared_per_turn",
                                        .caption = tr("Units a turn, by its manual"),
                                        .text = declared ? qt(formatNumber(*declared)) : QString(),
                                        .ifEmpty = tr("as the drive tells")});
            perTurn_->setToolTip(
                tr("Enter takes it, until the drive is closed. Nothing is written to the drive."));
            connect(perTurn_, &QLineEdit::textEdited, this, [this] { perTurn_->setState(Look::Edited); });
            connect(perTurn_, &QLineEdit::returnPressed, this, [this] { declarePerTurn(); });
            card->add(perTurn_->makeRow());
        }
        card->add(position_);
        return card;
    }

    Card* makeSpeedCard() {
        Card* card =
            makeFactorCard(tr("Speed, %1"), cia402::object::kVelocityFactor, tr("Numerator"), tr("Divisor"));
        card->add(wrappedLabel(objects().isTgz() ? tr("The drive multiplies a speed on the bus by numerator "
                                                      "/ divisor. The unit of the result is not published.")
                                                 : tr("Where a drive has it, it turns speeds on the bus into "
                                                      "the encoder's. Only the manual tells their unit."),
                               Look::Muted));
        speedUnit_->setObjectName("declared_speed_unit");
        speedUnit_->addItems({tr("Not given"), tr("Position units/s"), tr("rpm")});
        speedUnit_->setToolTip(
            tr("Ramps are taken as this unit a second. It holds until the drive is closed."));
        connect(speedUnit_, &QComboBox::activated, this, [this](int index) {
            cia402::DeclaredUnits units = axis().declaredUnits();
            units.speed = static_cast<Speed>(index);
            axis().declareUnits(units);
        });
        card->add(makeCaptioned(tr("Unit, if you know it"), speedUnit_));
        card->add(speed_);
        return card;
    }

    Card* makeTorqueCard() {
        auto* card = new Card(objects().isTgz() ? tr("Torque and firmware") : tr("Torque"));
        if (objects().isTgz()) {
            firmware_ = new DeliberateCombo;
            firmware_->setObjectName("firmware_generation");
            firmware_->addItems({tr("Newer (safe side)"), tr("Older")});
            connect(firmware_, &QComboBox::activated, this,
                    [this](int index) { chooseFirmware(index == 1); });
            card->add(makeCaptioned(tr("Firmware"), firmware_));
            card->add(wrappedLabel(tr("The drive does not tell which it has.\nNewer: 1000 in 0x6071 is "
                                      "M-Inull. PT and CST need D-Mode 9, and CSV needs 10.\n"
                                      "Older: 32767 is M-Ipeak. PT and CST need D-Mode 1, and CSV needs 2."),
                                   Look::Muted));
        }
        card->add(torque_);
        return card;
    }

    void declarePerTurn() {
        const Result<std::optional<double>> number = perTurn_->read();
        if (!number) {
            position_->say(qt(number.error().message), Look::Error);
            return;
        }
        cia402::DeclaredUnits units = axis().declaredUnits();
        units.positionPerTurn = *number;
        axis().declareUnits(units);
    }

    void chooseFirmware(bool isOlder) {
        showAxis();
        const auto choose = [this, isOlder] {
            if (!isAnyAxisEnabled(device())) {
                runAndReport(device(), device().useOption("firmware", isOlder ? "older" : ""));
            }
        };
        if (isOlder) {
            askConfirmation(this, tr("Is the firmware surely the older one?"),
                            tr("If it is the newer one, a torque test gives many times the current that you "
                               "enter: about 16 times where M-Ipeak is twice M-Inull."),
                            tr("It is older"), choose);
        } else {
            choose();
        }
    }

    void sayScale(Remark* remark, std::optional<double> scale, const QString& known,
                  const QString& unknown) const {
        if (!axis().isSurveyed()) {
            remark->say({}, Look::Muted);
        } else {
            remark->say(scale ? known.arg(figure(*scale)) : unknown, scale ? Look::Good : Look::Warning);
        }
    }

    void showAxis() override {
        const cia402::Scales scales = axis().scales();
        sayScale(position_, scales.perTurn, tr("One turn is %1 position units."),
                 tr("The units of a turn are not known, so positions are entered in the drive's own."));
        const bool isDeclared = axis().declaredUnits().speed != Speed::Unknown;
        sayScale(speed_, scales.perRpm,
                 isDeclared ? tr("By your word, 1 rpm is %1 speed units.")
                            : tr("On this simulator, 1 rpm is %1 speed units."),
                 tr("The unit is not known, so speeds and ramps are entered in the drive's own."));
        speedUnit_->setCurrentIndex(static_cast<int>(axis().declaredUnits().speed));
        speedUnit_->setEnabled(!axis().status().testing);
        if (firmware_ == nullptr) {
            sayScale(torque_, scales.perPercent,
                     tr("By CiA 402, 1 % of the rated torque is %1 torque units."), {});
            return;
        }
        sayScale(torque_, scales.perAmp, tr("By this setting, 1 A is %1 torque units."),
                 tr("The motor's currents are not set."));
        firmware_->setCurrentIndex(objects().link().tgzFirmware() == tgz::Firmware::Older ? 1 : 0);
        firmware_->setEnabled(!isAnyAxisEnabled(device()));
        firmware_->setToolTip(isAnyAxisEnabled(device()) ? tr("Disable both axes first.") : QString());
    }

    Remark* position_ = new Remark;
    Remark* speed_ = new Remark;
    Remark* torque_ = new Remark;
    DeliberateCombo* speedUnit_ = new DeliberateCombo;
    DeliberateCombo* firmware_ = nullptr;
    NumberEntry* perTurn_ = nullptr;
};

}  // namespace

QWidget* makeUnitsPage(cia402::DriveAxis& axis) {
    return new UnitsPage(axis);
}

}  // namespace servodesk::ui
