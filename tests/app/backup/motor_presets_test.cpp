#include "app/backup/motor_presets.h"

#include <filesystem>

#include <gmock/gmock.h>

#include "app/device/dictionary.h"
#include "app/files/file_io.h"

namespace servodesk {
namespace {

class MotorPresetFiles : public testing::Test {
protected:
    void TearDown() override { std::filesystem::remove_all(userDataPath("motors/")); }

    static ParameterSet driveWithPoles(std::int64_t poles) {
        ParameterSet set;
        set.values = {{"motor_poles", poles}, {"speed_kp", 5.0}, {"enable_after_reset", "on"}};
        set.missing = {{"node_id", "unknown"}};
        return set;
    }
};

TEST_F(MotorPresetFiles, OursAreAllGenericAndWithinRange) {
    const MotorPresets list = listMotorPresets();
    EXPECT_THAT(list.problems, testing::IsEmpty());
    ASSERT_FALSE(list.presets.empty());
    for (const MotorPreset& preset : list.presets) {
        EXPECT_TRUE(preset.isBuiltIn() && preset.set.generic) << preset.path;
        EXPECT_FALSE(deleteMotorPreset(preset));
        for (const auto& [name, value] : preset.set.values) {
            EXPECT_TRUE(Dictionary::builtIn("tga").find(name)->check(value)) << preset.path << " " << name;
        }
    }
}

TEST_F(MotorPresetFiles, OnlyMotorAndRegulatorSettingsAreSaved) {
    const Result<MotorPreset> saved = saveMotorPreset(driveWithPoles(8), " Feeder ");
    ASSERT_TRUE(saved);
    const Result<ParameterSet> file = loadParameterSet(saved->path);
    ASSERT_TRUE(file);
    EXPECT_EQ(file->title, "Feeder");
    EXPECT_THAT(file->values, testing::ElementsAre(testing::Key("motor_poles"), testing::Key("speed_kp")));
    EXPECT_FALSE(file->isPartial());
    EXPECT_TRUE(deleteMotorPreset(*saved));
    EXPECT_EQ(listMotorPresets().findOwn("Feeder"), nullptr);
}

TEST_F(MotorPresetFiles, ATitleReplacesItsNamesakeAndNoOther) {
    const std::size_t builtIn = listMotorPresets().presets.size();
    ASSERT_TRUE(saveMotorPreset(driveWithPoles(4), "X/Y"));
    ASSERT_TRUE(saveMotorPreset(driveWithPoles(6), "X:Y"));
    ASSERT_TRUE(saveMotorPreset(driveWithPoles(8), "x/y"));
    const MotorPresets list = listMotorPresets();
    ASSERT_EQ(list.presets.size(), builtIn + 2);
    EXPECT_TRUE(sameValue(list.findOwn("X/Y")->set.values.at("motor_poles"), std::int64_t{8}));
    EXPECT_TRUE(sameValue(list.findOwn("X:Y")->set.values.at("motor_poles"), std::int64_t{6}));
}

TEST_F(MotorPresetFiles, ANamelessOrEmptyPresetIsRefused) {
    EXPECT_FALSE(saveMotorPreset(driveWithPoles(4), "  "));
    EXPECT_FALSE(saveMotorPreset({}, "Empty"));
}

TEST_F(MotorPresetFiles, ADamagedFileIsNamedAndAWholeBackupIsCutDown) {
    ASSERT_TRUE(writeFile(userDataPath("motors/cut.json"), "{"));
    ASSERT_TRUE(saveParameterSet(userDataPath("motors/whole.sdparams"), driveWithPoles(4)));
    const MotorPresets list = listMotorPresets();
    EXPECT_THAT(list.problems, testing::ElementsAre(testing::HasSubstr("cut.json")));
    ASSERT_NE(list.findOwn("whole"), nullptr);
    EXPECT_FALSE(list.findOwn("whole")->set.values.contains("enable_after_reset"));
}

}  // namespace
}  // namespace servodesk
