#include "app/backup/restore.h"
#include "app/camming/camming_registers.h"
#include "app/camming/camming_service.h"
#include "app/camming/dry_run.h"
#include "app/motion/core_axis.h"
#include "app/project/machine.h"
#include "app/scope/feed/tap.h"
#include "protocols/base/text.h"
#include "tests/app/camming/camming_bench.h"
#include "tests/app/motion/recipe_bench.h"
#include "tests/support/paths.h"

namespace servodesk::camming {
namespace {

TEST(CammingRegisters, EachNameOfTheManualIsAtItsMember) {
    std::map<std::string, std::size_t> expected{
        {"st_int", offsetof(Block, states.interrupt)},   {"codeG1", offsetof(Block, table)},
        {"codeM128", offsetof(Block, next) - 4},         {"INIT", offsetOf(Command::Init)},
        {"STARTCAM", offsetOf(Command::StartCam)},       {"DELCNTM", offsetOf(Command::DelCntM)},
        {"Slave.Servo", offsetof(Block, wiring.slave)},  {"Wiring.Output", offsetof(Block, wiring.output)},
        {"Plant.HomeTo", offsetof(Block, plant.homeTo)}, {"Cam.LapSlave", offsetof(Block, own.lapSlave)}};
    // In the order of the members.
    const auto add = [&expected](std::size_t offset, const std::string& prefix, const std::string& names) {
        for (const std::string& name : split(names, ' ')) {
            expected[prefix + name] = std::exchange(offset, offset + 4);
        }
        return offset;
    };
    EXPECT_EQ(
        add(0, "",
            "decpt measure pulse measurem pulsem unitvel maxvel prsvel sprsvel taccmax tdecmax tacc tdec "
            "maxpos minpos prspos prsposm toll maxfollerr syncrange prsmode prsmodem prsdir mtype ramptype "
            "rtype stopt pgain feedfw integt derivt offset tbfm tbf frqm positm encoderm vout follerr vel "
            "frq posit encoder delta1 delta2 setvel setpos rowex ffwdreg propreg intreg derreg codeMex "
            "funInp funInt funOut inpcapt intcapt errcode errvalue wrncode wrnvalue"),
        offsetof(Block, states));
    EXPECT_EQ(
        add(offsetof(Block, states), "st_",
            "init chvel emrg toll tpos prson prsok prsonm prsokm still camex movdir loopon foller sync cal "
            "cntlock cntrev cntlockm cntrevm regoff enbl intenbl capt intcapt int error warning acc dec "
            "vconst"),
        offsetof(Block, commands));
    for (const auto& [name, offset] : expected) {
        const Parameter* meaning = meaningAt(registerAt(3, offset));
        EXPECT_EQ(meaning != nullptr ? meaning->name : "", name);
    }
    EXPECT_EQ(std::ranges::count(registerMeanings(), ParameterKind::Command, &Parameter::kind),
              kCommandCount - 1);
    EXPECT_EQ(choiceLabel("Refusal", static_cast<int>(Refusal::BadValue)),
              "That value, or a cell of the table, is out of range.");
}

using CammingDevice = CammingBench;

TEST_F(CammingDevice, OpensInObserveAndMovesOnlyWhenAsked) {
    EXPECT_FAILS(workbench.open("camming:8"), "camming:0 to camming:7");
    const std::unique_ptr<Device> device = connected("camming:2");
    EXPECT_FAILS(workbench.open("camming:2"), "open already");
    EXPECT_FALSE(set(*device, "pgain", "50"));
    ASSERT_OK(device->takeControl());
    ASSERT_OK(set(*device, "setpos", "1000"));
    EXPECT_FAILS(set(*device, "START", "1"), "START was refused. The device is not initialised");
    ASSERT_OK(await(device->axis()->enable()));
    pass(0.2);
    EXPECT_EQ(get(*device, "posit"), 0);
    ASSERT_OK(set(*device, "START", "1"));
    EXPECT_FAILS(set(*device, "measure", "100"), "The slave is moving.");
    pass(1);
    EXPECT_EQ(get(*device, "posit"), 1000);
    EXPECT_TRUE(device->axis()->status().inPosition);
}

TEST_F(CammingDevice, EverySettingIsTakenAndReadBack) {
    const std::unique_ptr<Device> device = controlled("camming:1");
    for (const ParameterRef& parameter : device->dictionary().parameters()) {
        const bool isStored =
            parameter->kind == ParameterKind::Setting || parameter->kind == ParameterKind::Surroundings;
        if (isStored && (!parameter->isRepeated || parameter->name.ends_with("128"))) {
            const std::string text = parameter->isEnumeration() ? parameter->choices.back().key
                                     : parameter->max == 1      ? "1"
                                                                : "3";
            EXPECT_EQ(test::messageOf(set(*device, parameter->name, text)), "") << parameter->name;
        }
    }
    EXPECT_TRUE(device->unstoredSettings().empty());
}

TEST_F(CammingDevice, ATableWithErrorsCannotBeStartedNorARunningOneEdited) {
    const std::unique_ptr<Device> device = enabled("camming:0");
    ASSERT_OK(await(loadDesign(*CammingAxis::of(device.get()), shear())));
    ASSERT_OK(set(*device, "codeG6", "199"));
    EXPECT_FAILS(set(*device, "STARTCAM", "1"), "6");
    ASSERT_OK(set(*device, "funInp", "start_cam"));
    EXPECT_FALSE(set(*device, "ENBL", "1"));
    EXPECT_EQ(get(*device, "st_camex"), 0);
    ASSERT_OK(set(*device, "funInp", "off"));
    ASSERT_OK(set(*device, "ENBL", "1"));
    EXPECT_FAILS(set(*device, "funInp", "start_cam"), "row 6: error 3");
    ASSERT_OK(set(*device, "codeG6", "138"));
    ASSERT_OK(set(*device, "STARTCAM", "1"));
    EXPECT_FAILS(set(*device, "codeQs1", "5"), "while the cam runs");
    EXPECT_FAILS(await(device->undo()), "needs the axis disabled");
    EXPECT_EQ(get(*device, "st_error"), 0);
}

TEST_F(CammingDevice, StopLatchesAndNeitherReleaseNorEnableMovesIt) {
    const std::unique_ptr<Device> device = enabled("camming:0");
    Task<Result<>> jog = device->axis()->perform({.kind = Motion::Kind::Jog, .value = 30}, {});
    pass(0.5);
    EXPECT_NEAR(get(*device, "Slave.SetSpeed"), 2000, 1e-6);
    device->stop();
    EXPECT_FAILS(await(std::move(jog)), "Stopped");
    EXPECT_FAILS(await(device->axis()->enable()), "Stop is latched");
    pass(0.1);
    const double rest = get(*device, "posit");
    ASSERT_OK(await(device->axis()->releaseStop()));
    ASSERT_OK(await(device->axis()->enable()));
    pass(0.5);
    EXPECT_EQ(get(*device, "posit"), rest);
    ASSERT_OK(
        await(device->axis()->perform({.kind = Motion::Kind::Relative, .value = 400, .speedRpm = 60}, {})));
    EXPECT_EQ(get(*device, "Slave.SetPoint"), rest + 400);
}

TEST_F(CammingDevice, ItMovesOnlyAServoThatIsUnderControl) {
    const std::unique_ptr<Device> device = enabled("camming:0");
    ASSERT_OK(set(*device, "Slave.Servo", "4"));
    EXPECT_FAILS(set(*device, "MANFW", "1"), "Servo 4: It is not open");
    EXPECT_FAILS(workbench.motion().runRecipe("Camming[0].MANFW = 1"), "Servo 4: It is not open");
    const std::unique_ptr<Device> servo = enabled("core:virtual?servo=4");
    EXPECT_FAILS(workbench.motion().runRecipe("Camming[0].Slave.Servo = 5"), "Servo 5: It is not open");
    EXPECT_FAILS(workbench.motion().runRecipe("Camming[1].INIT = 1"), "Connect camming:1");
    EXPECT_FAILS(set(*servo, "Camming[0].MANFW", "1"), "Connect camming:0");
    ASSERT_OK(set(*device, "MANFW", "1"));
    pass(0.3);
    EXPECT_FAILS(motion::CoreAxis::of(servo.get())->checkMovable(), "CAMMING4");
    ASSERT_OK(await(device->releaseControl()));
    pass(0.1);
    EXPECT_EQ(get(*servo, "WriteSpeed"), 0);
}

TEST_F(CammingDevice, NoStartStaysArmedForAServoThatIsGivenUp) {
    const std::unique_ptr<Device> device = enabled("camming:0");
    const std::unique_ptr<Device> servo = enabled("core:virtual?servo=4");
    ASSERT_OK(await(loadDesign(*CammingAxis::of(device.get()), shear())));
    ASSERT_OK(set(*device, "Slave.Servo", "4"));
    ASSERT_OK(set(*device, "funInp", "start_cam"));
    ASSERT_OK(set(*device, "ENBL", "1"));
    ASSERT_OK(await(servo->releaseControl()));
    EXPECT_EQ(get(*device, "st_enbl"), 0);
}

TEST(CammingRecipe, FailsAtAStartOfAServoThatTheTableForbids) {
    test::RecipeBench bench;
    ASSERT_EQ(bench
                  .run("Servo[0].Control = 0\n wait Servo[0].Status == 3\n Camming[2].Slave.Servo = 0\n"
                       "Camming[2].INIT = 1\n Camming[2].codeG1 = 154\n Camming[2].codeQm1 = 100\n"
                       "Camming[2].codeQs1 = 100\n Camming[2].codeG2 = 137")
                  .failure,
              "");
    const std::string start = "Camming[2].Simulated.Speed = 100\n Camming[2].STARTCAM = 1\n cycles 10";
    EXPECT_THAT(bench.run(start).failure,
                testing::StartsWith("2: \"Camming[2].STARTCAM = 1\" was refused. Error 6 in sector 2: "));
    EXPECT_THAT(bench
                    .run("Camming[2].RSERR = 1\n Camming[2].RESUME = 1\n Camming[2].codeQm2 = 1\n"
                         "Camming[2].codeQsa128 = 1000000\n" +
                         start)
                    .failure,
                testing::EndsWith("was refused. codeQsa128 is out of range."));
    EXPECT_EQ(bench.read("Servo[0].WritePosition"), 0);
    EXPECT_EQ(bench.run("Camming[2].codeQsa128 = 0\n" + start).failure, "");
    EXPECT_GT(bench.read("Servo[0].WritePosition"), 0);
}

TEST(CammingRecipe, FailsAtARefusalOrIfItLeavesAnErrorButNotAtWhatIsInEffect) {
    test::RecipeBench bench;
    EXPECT_THAT(bench.run("Camming[7].START = 1").failure, testing::HasSubstr("is not initialised"));
    EXPECT_EQ(bench
                  .run("Camming[7].START = 0\n Camming[7].INIT = 1\n Camming[7].INIT = 1\n"
                       "Camming[7].RESUME = 1\n Camming[7].STOP = 1\n Camming[7].STOPCAM = 1")
                  .failure,
              "");
    EXPECT_EQ(bench.run("Camming[7].MANFW = 1\n Camming[7].pulse = 5").failure,
              "2: \"Camming[7].pulse = 5\" was refused. The slave is moving.");
    EXPECT_THAT(bench.run("Camming[7].pulse = Camming[7].st_init / 2").failure,
                testing::HasSubstr("cannot hold 0.5"));

    const std::string empty = "Camming[7].RESUME = 1\n Camming[7].STARTCAM = 1\n print Camming[7].errcode\n";
    const test::RecipeBench::Outcome cleared = bench.run(empty + "Camming[7].RSERR = 1");
    EXPECT_EQ(cleared.failure, "");
    EXPECT_THAT(cleared.printed, testing::ElementsAre(3));
    EXPECT_THAT(bench.run(empty).failure,
                testing::StartsWith("3: CAMMING4 device 7 is left with an error. Error 3 in sector 1: "));
}

TEST_F(CammingDevice, StopEndsARecipeBeforeItsFirstWriteAndNoLaterOne) {
    const std::unique_ptr<Device> device = controlled("camming:0");
    motion::MotionService& motion = workbench.motion();
    const std::string recipe = "cycles 300\n Camming[0].INIT = 1";
    ASSERT_OK(motion.runRecipe(recipe));
    pass(0.1);
    device->stop();
    pass(0.1);
    EXPECT_TRUE(!motion.recipe().isRunning && motion.recipe().failure);
    ASSERT_OK(await(device->axis()->releaseStop()));
    ASSERT_OK(motion.runRecipe(recipe));
    pass(0.5);
    EXPECT_TRUE(!motion.recipe().isRunning && !motion.recipe().failure);
}

TEST_F(CammingDevice, TheExampleRecipeRunsTheManualsCamAndItsSettingsAreKept) {
    const std::unique_ptr<Device> device = controlled("camming:0");
    motion::MotionService& motion = workbench.motion();
    ASSERT_OK(
        motion.runRecipe(motion::readRecipe(test::sourcePath("docs/examples/camming4.recipe")).value()));
    ASSERT_TRUE(clock.advanceUntil([&] { return !motion.recipe().isRunning; }, std::chrono::seconds(10)));
    EXPECT_FALSE(motion.recipe().failure);
    EXPECT_THAT(motion.recipe().printed, testing::ElementsAre(565));
    pass(0.1);
    EXPECT_EQ(motion.cammings().kept().at("Camming[0].codeQs5"), 45);
}

TEST_F(CammingDevice, TheOscilloscopeGetsEveryCycleBesideAServo) {
    const std::unique_ptr<Device> device = enabled("camming:0");
    const std::unique_ptr<Device> servo = connected("core:virtual?servo=0");
    EXPECT_EQ(streamOf(*device), streamOf(*servo));
    ASSERT_OK(set(*device, "Simulated.Ramp", "0"));
    ASSERT_OK(set(*device, "Simulated.Speed", "1000"));
    std::vector<double> seen;
    const std::unique_ptr<Tap> tap = openTap(*device, {[&](const std::shared_ptr<const Samples>& samples) {
        std::ranges::copy(samples->valuesOf(0), std::back_inserter(seen));
    }});
    tap->setProbes({{device.get(), device->dictionary().find("positm")}});
    pass(0.3);
    ASSERT_GT(seen.size(), 200U);
    EXPECT_EQ(seen.back() - seen.front(), seen.size() - 1);
}

TEST_F(CammingDevice, ABackupRestoresToAnotherDeviceWhichStaysAtRest) {
    const std::unique_ptr<Device> old = controlled("camming:0");
    ASSERT_OK(await(loadDesign(*CammingAxis::of(old.get()), shear())));
    ASSERT_OK(set(*old, "ramptype", "cycloidal"));
    ASSERT_OK(set(*old, "INIT", "1"));
    ASSERT_OK(set(*old, "CNTREVM", "1"));
    const ParameterSet saved = await(backUp(*old, {})).value();
    const std::unique_ptr<Device> spare = controlled("camming:1");
    const Result<RestoreReport> report = await(restore(*spare, saved, {}));
    ASSERT_OK(report);
    EXPECT_TRUE(report->isComplete()) << report->summary();
    EXPECT_EQ(await(backUp(*spare, {})).value().values, saved.values);
    EXPECT_EQ(get(*spare, "codeQs4"), -2000);
    EXPECT_EQ(get(*spare, "st_cntrevm"), 1);
    EXPECT_EQ(get(*spare, "st_init"), 0);
}

TEST_F(CammingDevice, SettingsOutlastAChangeOfBusAndTheProjectFile) {
    const test::TemporaryFolder folder;
    Machine machine(workbench);
    ASSERT_OK(machine.connect("camming:3"));
    pass(0.1);
    Device& device = *machine.current()->device();
    ASSERT_OK(device.takeControl());
    ASSERT_OK(set(device, "pgain", "77"));
    ASSERT_OK(set(device, "Plant.Lag", "3.5"));
    ASSERT_OK(await(device.axis()->enable()));
    ASSERT_OK(set(device, "CNTREV", "1"));
    EXPECT_TRUE(machine.isModified());
    ASSERT_OK(machine.connect("core:sim?servo=0"));
    ASSERT_TRUE(clock.advanceUntil([&] { return machine.current()->device()->isReady() && device.isReady(); },
                                   std::chrono::seconds(20)));
    EXPECT_EQ(get(device, "pgain"), 77);
    EXPECT_EQ(get(device, "st_cntrev"), 1);
    EXPECT_EQ(get(device, "st_init"), 0);

    ASSERT_OK(machine.save(folder.path("cam.sdproj"), {}));
    machine.clear();
    EXPECT_FALSE(workbench.motion().isRunning());
    Project project = loadProject(folder.path("cam.sdproj")).value();
    EXPECT_EQ(
        project.cammingSettings,
        (KeptSettings{{"Camming[3].Plant.Lag", 3.5}, {"Camming[3].pgain", 77}, {"Camming[3].st_cntrev", 1}}));
    project.axes.pop_back();
    machine.adopt(project, {});
    pass(0.1);
    EXPECT_EQ(get(*machine.current()->device(), "Plant.Lag"), 3.5);

    project.cammingSettings["Camming[3].MANFW"] = 1;
    ASSERT_OK(saveProject(folder.path("cam.sdproj"), project));
    EXPECT_FAILS(loadProject(folder.path("cam.sdproj")), "MANFW is no setting");
}

}  // namespace
}  // namespace servodesk::camming
