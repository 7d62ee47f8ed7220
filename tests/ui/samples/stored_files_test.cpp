// tests/samples holds files as a release wrote them. They are never changed: a new version gets a new one.
#include <filesystem>

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <gmock/gmock.h>

#include "app/backup/motor_presets.h"
#include "app/backup/restore_record.h"
#include "app/cams/files/cam_files.h"
#include "app/dictionaries/description_file.h"
#include "app/files/file_io.h"
#include "app/motion/tgm_ini.h"
#include "app/project/recovery_file.h"
#include "app/scope/capture_file.h"
#include "app/scope/session/scope_session.h"
#include "app/tuning/history/history.h"
#include "tests/support/paths.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/parameters/parameter_memory.h"
#include "ui/qt_text.h"
#include "ui/scope/analysis/saved_spectrum.h"
#include "ui/scope/panel/channel_sets.h"
#include "ui/scope/scope_panel.h"
#include "ui/shell/instrument_dock.h"

namespace servodesk::test {
namespace {

using FormatVersion = std::pair<std::string, int>;

std::string storedSample(const std::string& name) {
    return sourcePath("tests/samples/" + name);
}

QByteArray contentOf(const QString& path) {
    return QByteArray::fromStdString(readFile(path.toStdString(), 16 * kMebibyte).value_or(""));
}

QStringList filesBelow(const std::string& folder, const QStringList& patterns) {
    QStringList paths;
    for (QDirIterator files(ui::qt(sourcePath(folder)), patterns, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        paths << files.next();
    }
    return paths;
}

/// Every JsonFormat in the product's code, with the version that it writes.
std::set<FormatVersion> declaredFormats() {
    const QRegularExpression declaration(
        R"re(JsonFormat\s+\w+\s*=?\s*\{\s*(?:"(.+?)"|(?:\w+::)*(\w+)),\s*(\w+)\s*\})re");
    std::map<QString, QString> sources;
    for (const QString& path : filesBelow("app", {"*.cpp", "*.h"}) + filesBelow("ui", {"*.cpp", "*.h"})) {
        sources[path] = contentOf(path);
    }
    std::set<FormatVersion> formats;
    for (const auto& [path, text] : sources) {
        for (const QRegularExpressionMatch& match : declaration.globalMatch(text)) {
            // A constant's value is looked for in the file's own header first.
            const QRegularExpression constant(match.captured(2) + R"re( = "(servodesk-.+?)")re");
            QString name = match.captured(1);
            name = name.isEmpty() ? constant.match(contentOf(path.chopped(3) + "h")).captured(1) : name;
            for (auto other = sources.begin(); name.isEmpty() && other != sources.end(); ++other) {
                name = constant.match(other->second).captured(1);
            }
            formats.emplace(name.toStdString(), match.captured(3).toInt());
        }
    }
    return formats;
}

void addFormatsIn(const QJsonValue& value, std::set<FormatVersion>& formats) {
    if (value["format"].isString()) {
        formats.emplace(value["format"].toString().toStdString(), value["version"].toInt());
    }
    for (const QJsonValue part : value.toObject()) {
        addFormatsIn(part, formats);
    }
    for (const QJsonValue part : value.toArray()) {
        addFormatsIn(part, formats);
    }
}

TEST(StoredFiles, EveryVersionOfEveryFormatHasASample) {
    // The two versions that were last written before the release lie with their readers' tests. Device
    // descriptions are built in, so one of the product's own is their sample.
    const QStringList paths = filesBelow("tests/samples", {"*"}) + filesBelow("tests/app", {"version1.sd*"}) +
                              filesBelow("resources/devices", {"tga.json"});
    std::set<FormatVersion> sampled;
    for (const QString& path : paths) {
        const QByteArray bytes = contentOf(path);
        addFormatsIn(QJsonDocument::fromJson(bytes).object(), sampled);
        if (const auto head = QRegularExpression(R"re("(servodesk-capture)", ?"version": ?(\d+))re")
                                  .match(QString::fromLatin1(bytes.left(256)));
            head.hasMatch()) {
            sampled.emplace(head.captured(1).toStdString(), head.captured(2).toInt());
        }
    }
    const std::set<FormatVersion> declared = declaredFormats();
    ASSERT_THAT(declared, testing::Contains(testing::Key("servodesk-cam")));
    for (const auto& [name, current] : declared) {
        EXPECT_GE(current, 1) << name;
        for (int version = 1; version <= current; ++version) {
            EXPECT_TRUE(sampled.contains({name, version})) << name << " has no sample of version " << version;
        }
    }
    for (const auto& [name, version] : sampled) {
        EXPECT_THAT(declared, testing::Contains(testing::Key(name))) << "nothing reads it any more";
    }
}

void expectSawSettings(const ParameterSet& set) {
    EXPECT_EQ(set.family, "tga");
    EXPECT_TRUE(sameValue(set.values.at("speed_kp"), 23.0));
    EXPECT_TRUE(sameValue(set.values.at("motor_poles"), 6.0));
    EXPECT_EQ(set.units.at("speed_kp"), "%");
}

const camming::Table& carriageRows() {
    static const auto kRows = camming::Table::of({{150, 1000, 500, 400, 400, 1000}, {135, 400, 100}, {136}});
    return kRows;
}

void expectCarriageAndShear(const cams::CamDesign& carriage, const cams::CamDesign& shear) {
    EXPECT_EQ(carriage, (cams::CamDesign{"Carriage",
                                         "Line 2",
                                         {"mm", 1000, 4096},
                                         {"in", 500, 2000},
                                         1,
                                         {200, 1500, 20000, 9000, 1e6, -5, 195},
                                         500,
                                         2,
                                         "Saw",
                                         carriageRows()}));
    EXPECT_EQ(shear.gear,
              (cams::GearCam{{{cams::GearLaw::Line, 150, 150}, {cams::GearLaw::Polynomial5, 350, -150, 0.25}},
                             {2000, 2048, 512.5}}));
}

void expectSpeedStep(const ScopeSetup& setup) {
    EXPECT_THAT(setup.channels, testing::Contains(SignalRef{"Saw", "q_current"}));
    EXPECT_EQ(setup.mode, ScopeMode::Single);
    EXPECT_EQ(setup.recordS, 0.5);
    EXPECT_EQ(setup.preTriggerPercent, 10);
    EXPECT_EQ(setup.rules,
              (std::vector<TriggerRule>{{{"Saw", "actual_speed"}, parseRule("x rises 100 5")->condition}}));
}

using StoredWindowFiles = WindowTest;

TEST_F(StoredWindowFiles, AProjectWithItsCamsTuningAndChannels) {
    open(storedSample("project-1.sdproj"));
    const Machine::Axes axes = window.machine().axes();
    ASSERT_EQ(axes.size(), 2);
    EXPECT_EQ(axes[0]->address(), "core:sim?servo=0");
    EXPECT_EQ(axes[1]->name(), "Saw");
    EXPECT_EQ(axes[1]->unit().perTurn, 10);
    EXPECT_EQ(axes[1]->parameterSets().at(0).name, "As found");
    expectSawSettings(axes[1]->parameterSets().at(0).parameters);
    EXPECT_EQ(bench.workbench.motion().settings().cycleUs, 500);
    EXPECT_EQ(bench.workbench.motion().recipeText(), "cycles 10\n");
    expectCarriageAndShear(*window.machine().cams().at(0), *window.machine().cams().at(1));
    expectSpeedStep(window.instruments().scope().session().setup());

    const tuner::History& history = *axes[0]->tuning(1);
    EXPECT_EQ(history.setup.torqueNmPerA, 0.1);
    EXPECT_EQ(history.checks.at(tuner::Check::Direction).state, tuner::CheckState::Passed);
    EXPECT_EQ(history.steps.at(0)->response.values.back(), 59);
    EXPECT_EQ(history.responses.at(0)->found.plant.inertiaKgM2, 0.0005);
    EXPECT_EQ(history.trials.at(0).tried.at("V-K"), 90000);
}

TEST_F(StoredWindowFiles, AProjectWithItsLayoutTextsInterpolatorsAndCamming4) {
    const Device& drive = open(storedSample("project-1-layout.sdproj"));
    EXPECT_TRUE(find(window, "parameterTable").isVisible());
    EXPECT_EQ(window.machine().current()->text("report.notes.1"), "Řemen\nis new");
    EXPECT_EQ(ui::ParameterMemory::instance().names(drive, ui::ParameterMemory::List::Watched),
              QStringList{"q_current"});

    ui::ScopePanel& scope = window.instruments().scope();
    expectSpeedStep(
        scopeSetupFromJson(scope.channelSets().all().value().value("Speed step")["capture"].toObject())
            .value());
    EXPECT_THAT(scope.setupText(), testing::AllOf(testing::HasSubstr("desired_speed - actual_speed"),
                                                  testing::HasSubstr("perChannel")));

    const Project project = loadProject(storedSample("project-1-layout.sdproj")).value();
    EXPECT_EQ(project.interpolators[0],
              (motion::PathSetup{"G1 X10 F600\n", {motion::PathAxisSetup{1, 1000, 300, 4000}}}));
    EXPECT_THAT(project.cammingSettings, testing::ElementsAre(testing::Pair("Camming[3].Plant.Lag", 3.5),
                                                              testing::Pair("Camming[3].pgain", 77)));
}

TEST(StoredFiles, TheCopyOfUnsavedWork) {
    const TemporaryFolder folder;
    std::filesystem::copy_file(storedSample("recovery-1.sdproj"), folder.path("a.sdproj"));
    const UnsavedWork work = RecoveryFile::claimOrphans(folder.path()).at(0)->read().value();
    EXPECT_EQ(work.project.axes.at(1).device, "core:virtual?servo=1");
    EXPECT_EQ(work.project.layout.at("workspace"), "motion");
    EXPECT_EQ(work.iniDraft, "[half typed");
    EXPECT_EQ(*work.looseCams.at(0), cams::loadCam(storedSample("cam-1-gear.sdcam")).value().design);
}

TEST_F(StoredWindowFiles, TheWindowsSettingsAndWatchLists) {
    const TemporaryFolder folder;
    std::filesystem::copy_file(storedSample("window.ini"), folder.path("window.ini"));
    const ui::Preferences preferences(folder.path("window.ini"));
    EXPECT_EQ(preferences.theme, ui::Theme::Dark);
    EXPECT_EQ(preferences.language, "system");
    EXPECT_EQ(preferences.lastAddress, "tgz:sim");
    EXPECT_EQ(preferences.recentFiles,
              (QStringList{"/machines/feed, left.sdparams", "/machines/saw.sdproj"}));
    ui::ParameterMemory::instance().open(preferences.path());
    EXPECT_EQ(ui::ParameterMemory::instance().names(open("tga:sim"), ui::ParameterMemory::List::Watched),
              (QStringList{"actual_speed", "q_current"}));
    ui::ParameterMemory::instance().open({});
}

TEST(StoredFiles, ChannelSets) {
    ui::ChannelSets sets;
    sets.setPath(storedSample("channel-sets-1.json"));
    expectSpeedStep(scopeSetupFromJson(sets.all().value().value("Speed step")["capture"].toObject()).value());
}

TEST(StoredFiles, ABackupAndAMotorPreset) {
    const ParameterSet backup = loadParameterSet(storedSample("parameters-2.sdparams")).value();
    expectSawSettings(backup);
    EXPECT_EQ(backup.values.size(), 137);
    EXPECT_EQ(backup.machine, "Line 2");
    EXPECT_EQ(backup.axis, "Saw");
    EXPECT_EQ(backup.places.at("speed_kp"), "0x01D8:i16");

    const std::string own = userDataPath("motors/Saw_motor-1.sdparams");
    std::filesystem::copy_file(storedSample("motor-preset.sdparams"), own);
    const MotorPresets presets = listMotorPresets();
    std::filesystem::remove(own);
    ASSERT_NE(presets.findOwn("Saw motor"), nullptr);
    expectSawSettings(presets.findOwn("Saw motor")->set);
}

TEST(StoredFiles, Cams) {
    const auto design = [](const char* name) { return cams::loadCam(storedSample(name)).value().design; };
    expectCarriageAndShear(design("cam-1.sdcam"), design("cam-1-gear.sdcam"));
    EXPECT_EQ(design("cam.csv").table, carriageRows());
    EXPECT_EQ(design("cam.qcl").table, carriageRows());
}

TEST(StoredFiles, Captures) {
    for (const auto& [name, count] : {std::pair("capture-2.sdcap", 23), std::pair("capture.csv", 19)}) {
        const Capture capture = loadCapture(storedSample(name)).value();
        ASSERT_EQ(capture.channels.size(), 2) << name;
        EXPECT_EQ(capture.channels[0].name, "speed_kp");
        EXPECT_EQ(capture.channels[0].trace.size(), count);
        EXPECT_EQ(capture.channels[0].trace.extent(), Extent::of(23));
        EXPECT_EQ(capture.channels[1].trace.extent(), Extent::of(0));
        EXPECT_LE(capture.channels[0].trace.timeSpan()->length(), std::chrono::milliseconds(110));
        EXPECT_GE(capture.channels[0].trace.timeSpan()->length(), std::chrono::milliseconds(80));
        EXPECT_EQ(damageOf(capture), "");
    }
}

TEST(StoredFiles, ARecordingThatWasKilled) {
    const Capture capture = loadCapture(storedSample("capture-2-unfinished.sdcap")).value();
    EXPECT_EQ(capture.channels.at(0).trace.size(), 758);
    EXPECT_EQ(capture.channels[0].trace.extent(), Extent::of(10));
    EXPECT_THAT(capture.damage, testing::HasSubstr("stopped before it was finished"));
}

TEST(StoredFiles, ASpectrum) {
    // Of sines with peaks of 30 rpm at 125 Hz, and of 10 rpm at 250 Hz.
    const ui::Chart chart = ui::loadSpectrum(storedSample("spectrum.csv")).value().value();
    EXPECT_EQ(chart.y.unit, "rpm RMS");
    EXPECT_EQ(chart.curves.at(0).points->at(31).x, 125);
    EXPECT_NEAR(chart.curves[0].points->at(31).y, 30 / std::sqrt(2), 1e-6);
    EXPECT_NEAR(chart.curves.at(1).points->at(63).y, 10 / std::sqrt(2), 1e-6);
}

TEST(StoredFiles, AnAddressMapAListOfVariablesAndADcf) {
    VirtualBench bench;
    const auto tga = bench.connected("tga:sim?strict=1&map=" + storedSample("address-map.csv"));
    EXPECT_EQ(tga->dictionary().find("motor_poles")->address, 0x0900U);

    const auto controller = bench.connected("modbus:sim?variables=" + storedSample("modbus-variables.csv"));
    EXPECT_EQ(toNumber(bench.await(controller->read("amplitude")).value()), 100);
    EXPECT_EQ(toNumber(bench.await(controller->read("tenths")).value()), 1000);

    const DescriptionFile dcf = loadDescriptionFile(storedSample("dictionary.dcf")).value();
    EXPECT_THAT(dcf.warnings, testing::IsEmpty());
    EXPECT_EQ(dcf.devices.at(0).node, 5);
    const auto& objects = dcf.devices[0].objects;
    const auto position = std::ranges::find(objects, 0x6064, &canopen::ObjectDescription::index);
    ASSERT_NE(position, objects.end());
    EXPECT_EQ(position->entries.at(0).configuredValue, "-2");
}

TEST(StoredFiles, ATgmIniWithOurOwnSections) {
    const core::Settings settings =
        motion::parseTgmIni(motion::readTgmIni(storedSample("TGM.INI")).value(), "TGM.INI").value();
    EXPECT_EQ(
        settings.servos[0],
        (core::ServoSettings{
            .type = 402, .axis = 1, .resolutionBits = 16, .limits = {.speedRpm = 300}, .busPosition = 1}));
    EXPECT_EQ(settings.servos[5],
              (core::ServoSettings{.type = 99, .node = 1, .axis = 1, .outputPdo = 0x1702}));
}

TEST(StoredFiles, TheRecordOfAnUnfinishedReplacement) {
    const TemporaryFolder folder;
    std::filesystem::copy_file(storedSample("restore-1.json"), folder.path("tga-2027-01-02T11-20-15.json"));
    const RecordRef record = listRecords(folder.path()).at(0);
    ASSERT_EQ(record->damage, "");
    EXPECT_EQ(record->goal, RestoreGoal::Replacement);
    EXPECT_EQ(record->stage, RestoreStage::Restored);
    EXPECT_THAT(record->written, testing::ElementsAre("speed_kp"));
    EXPECT_TRUE(sameValue(record->before.values.at("speed_kp"), 10.0));
    EXPECT_TRUE(sameValue(record->target.at("speed_kp"), 23.0));
    expectSawSettings(record->backup);
}

}  // namespace
}  // namespace servodesk::test
