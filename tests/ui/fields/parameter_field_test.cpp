#include "ui/fields/parameter_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QVBoxLayout>

#include "tests/ui/setup/drive_fixture.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
namespace address = sim::address;

class ParameterField : public DriveFixture {
protected:
    template <class Editor>
    Editor& show(const std::string& name) {
        auto* column = new QVBoxLayout(&form);
        column->addWidget(ui::makeParameterField(*device, name));
        column->addWidget(elsewhere = new QLineEdit);
        showWindow(form);
        settle();
        return find<Editor>(form, QString::fromStdString(name));
    }

    void send(QLineEdit& edit, const QString& text) {
        enter(edit, text);
        settle();
    }

    QLabel& label(const QString& name) { return find<QLabel>(form, name); }

    QWidget form;
    QLineEdit* elsewhere = nullptr;
};

TEST_F(ParameterField, TypingIsSentByEnterAloneAndSurvivesPolling) {
    control();
    auto& gain = show<QLineEdit>("speed_kp");
    type(gain, "12,5");
    drive().poke(address::kSpeedKp, 3277);
    wait(7s);
    EXPECT_EQ(gain.text(), "12,5");
    EXPECT_EQ(gain.property("look").toString(), "edited");
    EXPECT_THAT(writes, IsEmpty());

    pressKey(gain, Qt::Key_Return);
    settle();
    EXPECT_EQ(drive().peek(address::kSpeedKp), 4096);  // 12.5 x 327.67
    EXPECT_EQ(gain.text(), "12.5");
    EXPECT_NE(gain.property("look").toString(), "edited");
    EXPECT_THAT(label("speed_kp_mark").toolTip().toStdString(), HasSubstr("RAM only"));

    pressKey(gain, Qt::Key_Return);
    settle();
    EXPECT_THAT(writes, ElementsAre(address::kSpeedKp));
}

TEST_F(ParameterField, EscapeAndLeavingDropWhatWasTyped) {
    control();
    drive().poke(address::kSpeedKp, 3277);
    auto& gain = show<QLineEdit>("speed_kp");
    type(gain, "77");
    pressKey(gain, Qt::Key_Escape);
    EXPECT_EQ(gain.text(), "10");
    type(gain, "88");
    elsewhere->setFocus();
    EXPECT_EQ(gain.text(), "10");
    pressKey(gain, Qt::Key_Return);
    settle();
    EXPECT_THAT(writes, IsEmpty());
}

TEST_F(ParameterField, BadTextIsRefusedBesideTheFieldAndNeverClamped) {
    control();
    auto& speed = show<QLineEdit>("max_speed");
    for (const QString text : {"7500", "-1", "1,500", "12x", "", "nan"}) {
        send(speed, text);
        EXPECT_EQ(speed.text(), text);
        EXPECT_TRUE(label("max_speed_message").isVisible()) << text.toStdString();
    }
    send(speed, "9000");
    EXPECT_THAT(visibleText(form), HasSubstr("9000 rpm is out of range"));
    EXPECT_THAT(writes, IsEmpty());
}

TEST_F(ParameterField, ShowsWhatTheDriveHoldsAfterRounding) {
    control();
    auto& gain = show<QLineEdit>("speed_kp");
    send(gain, "10.00001");
    EXPECT_EQ(gain.text(), "10");
}

TEST_F(ParameterField, ARampCanBeEnteredAsATimeAndWarnsOfTheRunawayBand) {
    control();
    auto& ramp = show<QLineEdit>("acceleration");
    type(ramp, "77");
    click(form, "acceleration_unit");
    EXPECT_NE(ramp.text(), "77");
    send(ramp, "1000");
    EXPECT_EQ(drive().peek32(address::kAcceleration), 8947850);  // the manual's 50 rev/s²
    EXPECT_EQ(ramp.text(), "1000");
    for (const char* tooShort : {"0", "-5", "4"}) {
        send(ramp, tooShort);
    }
    EXPECT_THAT(writes, ElementsAre(address::kAcceleration));

    click(form, "acceleration_unit");
    EXPECT_EQ(ramp.text(), "50");
    send(ramp, "15");
    EXPECT_THAT(visibleText(form), HasSubstr("Runaways"));
}

TEST_F(ParameterField, APositionIsAlsoShownInTheAxisUnit) {
    control();
    device->setPositionUnit({"mm", 10});
    send(show<QLineEdit>("max_position_error"), "32768");
    EXPECT_EQ(label("max_position_error_unit").text(), "= 5 mm");
}

TEST_F(ParameterField, AListChangesOnlyByAChoiceFromItsPopup) {
    control();
    auto& edge = show<QComboBox>("task1_edge");
    edge.setFocus();
    turnWheel(edge, -1);
    for (const Qt::Key key : {Qt::Key_Down, Qt::Key_End, Qt::Key_PageDown, Qt::Key_F, Qt::Key_Return}) {
        pressKey(edge, key);
    }
    settle();
    EXPECT_EQ(edge.currentText(), "Rising");
    EXPECT_THAT(writes, IsEmpty());

    choose(edge, "Falling");
    settle();
    EXPECT_EQ(drive().peek(sim::taskAddress(1, sim::TaskField::Edge)), 1);
    EXPECT_EQ(edge.currentText(), "Falling");
}

TEST_F(ParameterField, ACodeWithoutANameIsNotShownAsAChoice) {
    control();
    drive().poke(sim::taskAddress(1, sim::TaskField::Edge), 9);
    auto& edge = show<QComboBox>("task1_edge");
    EXPECT_EQ(edge.currentIndex(), -1);
    EXPECT_THAT(edge.placeholderText().toStdString(), HasSubstr("0x0009"));
}

TEST_F(ParameterField, ObserveShowsTheValueAndSaysWhyItCannotChange) {
    observe();
    drive().poke(address::kSpeedKp, 3277);
    auto& gain = show<QLineEdit>("speed_kp");
    send(gain, "20");
    EXPECT_EQ(gain.text(), "10");
    EXPECT_THAT(visibleText(form), HasSubstr("Take control"));
    EXPECT_THAT(writes, IsEmpty());

    ASSERT_TRUE(device->takeControl());
    EXPECT_FALSE(gain.isReadOnly());
    EXPECT_FALSE(label("speed_kp_message").isVisible());
}

TEST_F(ParameterField, ASwitchShowsTheDrivesStateAndNotTheClick) {
    observe();
    auto& box = show<QCheckBox>("enable_after_reset");
    click(box);
    settle();
    EXPECT_FALSE(box.isChecked());

    ASSERT_TRUE(device->takeControl());
    click(box);
    EXPECT_FALSE(box.isChecked());
    settle();
    EXPECT_TRUE(box.isChecked());
    EXPECT_EQ(drive().peek(address::kEnableAfterReset), 1);
}

TEST_F(ParameterField, QuickClicksOnTwoBitsBothArrive) {
    observe();
    drive().setInputs(0b1);
    auto* field = ui::makeParameterField(*device, "sim_inputs", &form);
    showWindow(form);
    settle();
    click(*field, "sim_inputs_in4");
    click(*field, "sim_inputs_in8");
    settle();
    EXPECT_EQ(drive().peek(address::kSimInputs), 0b10001001);
}

TEST_F(ParameterField, ARefusedWriteShowsTheReasonAndTheOldValue) {
    control();
    drive().poke(address::kMotorPoles, 6);
    enable();
    auto& poles = show<QLineEdit>("motor_poles");
    send(poles, "8");
    EXPECT_EQ(poles.text(), "6");
    EXPECT_THAT(visibleText(form), HasSubstr("power stage"));
}

TEST_F(ParameterField, WithoutAnAddressItIsDisabledAndSaysWhy) {
    control("tga:sim?strict=1");
    auto& poles = show<QLineEdit>("motor_poles");
    EXPECT_FALSE(poles.isEnabled());
    EXPECT_EQ(poles.text(), "");
    EXPECT_THAT(find(form, "motor_poles_field").toolTip().toStdString(), HasSubstr("address map"));
}

TEST_F(ParameterField, IsPolledOnlyWhileVisible) {
    observe();
    show<QLabel>("dc_bus");
    EXPECT_EQ(label("dc_bus").text(), "24 V");
    form.hide();
    settle();
    drive().configure(address::kSimSupply, 3000);
    wait(5s);
    EXPECT_TRUE(sameValue(device->reading("dc_bus").value, 24.0));
    form.show();
    settle();
    EXPECT_EQ(label("dc_bus").text(), "30 V");
}

TEST_F(ParameterField, IsMarkedStaleAndReadOnlyWhenTheDriveFallsSilent) {
    control();
    auto& gain = show<QLineEdit>("speed_kp");
    type(gain, "33");
    device->noteFailure({Cause::Timeout, "silence"});
    EXPECT_THAT(label("speed_kp_mark").toolTip().toStdString(), HasSubstr("Stale"));
    EXPECT_TRUE(gain.isReadOnly());
    EXPECT_NE(gain.text(), "33");
    wait(3s);
    EXPECT_EQ(label("speed_kp_mark").text(), "");
    EXPECT_THAT(writes, IsEmpty());
}

}  // namespace
}  // namespace servodesk::test
