#include "ui/language/language.h"

#include <QAction>

#include <gmock/gmock.h>

#include "app/backup/backup.h"
#include "app/backup/motor_presets.h"
#include "protocols/base/text.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/virtual_bench.h"
#include "tests/ui/support/gestures.h"
#include "ui/shell/main_window.h"

namespace servodesk::test {
namespace {

TEST(Language, IsTheChosenOneOrElseTheSystems) {
    const QLocale czech(QLocale::Czech, QLocale::Czechia);
    const QLocale german(QLocale::German, QLocale::Germany);
    EXPECT_EQ(ui::languageFor("system", czech), "cs");
    EXPECT_EQ(ui::languageFor("", czech), "cs");
    EXPECT_EQ(ui::languageFor("en", czech), "en");
    EXPECT_EQ(ui::languageFor("cs", german), "cs");
    EXPECT_EQ(ui::languageFor("system", german), "en");
    EXPECT_EQ(ui::languageFor("system", QLocale::c()), "en");
}

TEST(Language, AMissingTranslationIsNamed) {
    const ui::Language language("xx");
    ASSERT_FALSE(language.outcome());
    EXPECT_THAT(language.outcome().error().message, testing::HasSubstr("servodesk_xx.qm"));
}

TEST(Language, CzechReachesTheWindowTheMessagesAndTheDescriptions) {
    {
        const ui::Language language("cs");
        ASSERT_TRUE(language.outcome());
        VirtualBench bench;
        const ui::MainWindow window(bench.workbench);
        EXPECT_EQ(window.findChild<QAction*>("connect")->iconText(), "Připojit");
        EXPECT_EQ(Text::tr("Axis %1").arg(2), "Osa 2");
        EXPECT_EQ(Text::fromData("Speed"), "Rychlost");
        EXPECT_EQ(listMotorPresets().presets.at(0).set.title, "Obecný motor 24 V, 2 A");
    }
    EXPECT_EQ(Text::tr("Axis %1").arg(2), "Axis 2");
}

/// A translated key would be another key, or none.
TEST(Language, TheKeysAreTheSameInCzech) {
    const auto keysIn = [](const QString& code) {
        const ui::Language language(code);
        VirtualBench bench;
        const ui::MainWindow window(bench.workbench);
        QStringList keys;
        for (const QAction* action : window.findChildren<QAction*>()) {
            keys << action->objectName() + "=" + QKeySequence::listToString(action->shortcuts());
        }
        return keys;
    };
    const QStringList english = keysIn("en");
    EXPECT_THAT(english, testing::Contains(QString("connect=Ctrl+K")));
    EXPECT_EQ(keysIn("cs"), english);
}

class CzechBackup : public testing::TestWithParam<const char*> {};

/// servoctl speaks English whatever the window does, so it stands for a colleague's laptop.
TEST_P(CzechBackup, EqualsTheDriveForAnEnglishProgram) {
    const ui::Language language("cs");
    VirtualBench bench;
    const std::unique_ptr<Device> device = bench.connected(GetParam());
    const Result<ParameterSet> set = bench.await(backUp(*device, {}));
    ASSERT_TRUE(set);
    ASSERT_GT(set->values.size(), 20U);
    const TemporaryFolder folder;
    ASSERT_TRUE(saveParameterSet(folder.path("czech.sdparams"), *set));
    ASSERT_EQ(runServoctl({"backup", GetParam(), folder.path("english.sdparams")}).status, 0);

    const Result<ParameterSet> czech = loadParameterSet(folder.path("czech.sdparams"));
    const Result<ParameterSet> english = loadParameterSet(folder.path("english.sdparams"));
    ASSERT_TRUE(czech && english);
    EXPECT_EQ(czech->values, english->values);
    EXPECT_EQ(czech->units, english->units);
    EXPECT_EQ(czech->places, english->places);
    EXPECT_EQ(czech->model, english->model);
    EXPECT_EQ(czech->firmware, english->firmware);
}

INSTANTIATE_TEST_SUITE_P(Families, CzechBackup, testing::Values("tga:sim", "tgz:sim", "canopen:sim?node=1"));

}  // namespace
}  // namespace servodesk::test
