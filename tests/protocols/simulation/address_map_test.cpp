#include <map>

#include <QJsonArray>
#include <QJsonObject>

#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/files/json_file.h"
#include "tests/protocols/simulation/drive_rig.h"
#include "tests/support/paths.h"

namespace servodesk::sim {
namespace {

using NumbersByName = std::map<std::string, std::int64_t>;

NumbersByName addressesInCode() {
    NumbersByName addresses{
        {"mode", address::kMode},
        {"external_enable", address::kExternalEnable},
        {"negative_stop", address::kNegativeStop},
        {"positive_stop", address::kPositiveStop},
        {"output_error", address::kOutputError},
        {"output_ready", address::kOutputReady},
        {"output_in_position", address::kOutputInPosition},
        {"output_speed_zero", address::kOutputSpeedZero},
        {"firmware", address::kFirmware},
        {"enable_after_reset", address::kEnableAfterReset},
        {"timer_after_reset", address::kTimerAfterReset},
        {"serial_baud", address::kSerialBaud},
        {"can_bitrate", address::kCanBitrate},
        {"node_id", address::kNodeId},
        {"max_position_error", address::kMaxPositionError},
        {"pulse_multiplier", address::kPulseMultiplier},
        {"timer_period", address::kTimerPeriod},
        {"analogue_offset", address::kAnalogueOffset},
        {"position_kp", address::kPositionKp},
        {"acceleration", address::kAcceleration},
        {"deceleration", address::kDeceleration},
        {"max_speed", address::kMaxSpeed},
        {"emergency_ramp", address::kEmergencyRamp},
        {"speed_kp", address::kSpeedKp},
        {"speed_ki", address::kSpeedKi},
        {"current_limit", address::kCurrentLimit},
        {"q_current_kp", address::kQCurrentKp},
        {"q_current_ki", address::kQCurrentKi},
        {"d_current_kp", address::kDCurrentKp},
        {"d_current_ki", address::kDCurrentKi},
        {"motor_nominal_current", address::kMotorNominalCurrent},
        {"motor_max_current", address::kMotorMaxCurrent},
        {"motor_max_speed", address::kMotorMaxSpeed},
        {"motor_poles", address::kMotorPoles},
        {"resolver_align", address::kResolverAlign},
        {"feedback_type", address::kFeedbackType},
        {"i2t_limit", address::kI2tLimit},
        {"homing_leave_time", address::kHomingLeaveTime},
        {"desired_current", address::kDesiredCurrent},
        {"desired_position", address::kDesiredPosition},
        {"desired_speed", address::kDesiredSpeed},
        {"manual_outputs", address::kManualOutputs},
        {"timer_running", address::kTimerRunning},
        {"q_current", address::kQCurrent},
        {"d_current", address::kDCurrent},
        {"actual_position", address::kActualPosition},
        {"actual_speed", address::kActualSpeed},
        {"position_error", address::kPositionError},
        {"rotor_angle", address::kRotorAngle},
        {"dc_bus", address::kDcBus},
        {"analogue_input", address::kAnalogueInput},
        {"i2t_load", address::kI2tLoad},
        {"status", address::kStatus},
        {"faults", address::kFaults},
        {"inputs", address::kInputs},
        {"outputs", address::kOutputs},
        {"command", address::kCommand},
        {"start_task", address::kStartTask},
        {"reference_position", address::kReferencePosition},
        {"reference_speed", address::kReferenceSpeed},
        {"reference_current", address::kReferenceCurrent},
        {"sim_inputs", address::kSimInputs},
        {"sim_analogue_input", address::kSimAnalogueInput},
        {"sim_pulse_rate", address::kSimPulseRate},
        {"sim_supply", address::kSimSupply},
        {"sim_load_inertia", address::kSimLoadInertia},
        {"sim_load_torque", address::kSimLoadTorque},
        {"sim_friction", address::kSimFriction},
        {"sim_jammed", address::kSimJammed},
        {"sim_switches", address::kSimSwitches},
        {"sim_negative_limit", address::kSimNegativeLimit},
        {"sim_positive_limit", address::kSimPositiveLimit},
        {"sim_home_sensor", address::kSimHomeSensor},
        {"sim_faults", address::kSimFaults},
    };
    const std::map<std::string, TaskField> fields{
        {"function", TaskField::Function},
        {"trigger", TaskField::Trigger},
        {"edge", TaskField::Edge},
        {"delay", TaskField::Delay},
        {"position", TaskField::Position},
        {"speed", TaskField::Speed},
        {"current", TaskField::Current},
        {"acceleration", TaskField::Acceleration},
        {"deceleration", TaskField::Deceleration},
        {"enable", TaskField::Enable},
    };
    for (int task = 1; task <= kTaskCount; ++task) {
        for (const auto& [name, field] : fields) {
            addresses["task" + std::to_string(task) + "_" + name] = taskAddress(task, field);
        }
    }
    return addresses;
}

NumbersByName codesInCode() {
    const auto coded = [](const char* name, auto code) {
        return NumbersByName::value_type(name, static_cast<int>(code));
    };
    NumbersByName codes{
        coded("mode.digital_torque", TgaMode::DigitalTorque),
        coded("mode.digital_speed", TgaMode::DigitalSpeed),
        coded("mode.analogue_torque", TgaMode::AnalogueTorque),
        coded("mode.analogue_speed", TgaMode::AnalogueSpeed),
        coded("mode.absolute_position", TgaMode::AbsolutePosition),
        coded("mode.incremental_position", TgaMode::IncrementalPosition),
        coded("mode.relative_position", TgaMode::RelativePosition),
        coded("mode.stepper", TgaMode::Stepper),
        coded("mode.encoder", TgaMode::Encoder),
        coded("mode.can_trajectory", TgaMode::CanTrajectory),
        coded("command.disable", TgaCommand::Disable),
        coded("command.enable", TgaCommand::Enable),
        coded("command.save_eeprom", TgaCommand::SaveEeprom),
        coded("command.clear_fault", TgaCommand::ClearFault),
        coded("command.read_eeprom", TgaCommand::ReadEeprom),
        coded("command.reset", TgaCommand::Reset),
        coded("after_reset.off", AfterReset::Off),
        coded("after_reset.on", AfterReset::On),
        coded("faults.resolver", TgaFault::Resolver),
        coded("faults.drive_overheat", TgaFault::DriveOverheat),
        coded("faults.motor_overheat", TgaFault::MotorOverheat),
        coded("faults.short_circuit", TgaFault::ShortCircuit),
        coded("faults.overload", TgaFault::Overload),
        coded("faults.position_error", TgaFault::PositionError),
        coded("faults.under_voltage", TgaFault::UnderVoltage),
        coded("faults.disabled_by_input", TgaFault::DisabledByInput),
        coded("task_function.absolute_position", TaskFunction::AbsolutePosition),
        coded("task_function.incremental_position", TaskFunction::IncrementalPosition),
        coded("task_function.relative_position", TaskFunction::RelativePosition),
        coded("task_function.stop", TaskFunction::Stop),
        coded("task_function.set_reference", TaskFunction::SetReference),
        coded("task_function.digital_speed", TaskFunction::DigitalSpeed),
        coded("task_function.digital_torque", TaskFunction::DigitalTorque),
        coded("task_function.reset", TaskFunction::Reset),
        coded("task_function.start_timer", TaskFunction::StartTimer),
        coded("task_function.stop_timer", TaskFunction::StopTimer),
        coded("task_function.homing", TaskFunction::Homing),
        coded("task_trigger.none", TaskTrigger::None),
        coded("task_trigger.in4", TaskTrigger::In4),
        coded("task_trigger.in5", TaskTrigger::In5),
        coded("task_trigger.in6", TaskTrigger::In6),
        coded("task_trigger.in7", TaskTrigger::In7),
        coded("task_trigger.in8", TaskTrigger::In8),
        coded("task_trigger.timer", TaskTrigger::Timer),
        coded("task_trigger.in_position", TaskTrigger::InPosition),
        coded("task_trigger.speed_zero", TaskTrigger::SpeedZero),
        coded("edge.rising", TaskEdge::Rising),
        coded("edge.falling", TaskEdge::Falling),
        coded("status.enabled", TgaStatus::Enabled),
        coded("status.in_position", TgaStatus::InPosition),
        coded("status.can_trajectory", TgaStatus::CanTrajectory),
        coded("status.speed_zero", TgaStatus::SpeedZero),
        coded("status.limit_1", TgaStatus::NegativeStop),
        coded("status.limit_2", TgaStatus::PositiveStop),
        coded("status.fault", TgaStatus::Fault),
        coded("switch.off", 0),
        coded("switch.on", 1),
        coded("feedback.resolver", 0),
    };
    for (std::uint8_t code = 0; code < 4; ++code) {
        codes["serial_baud." + std::to_string(kSerialBauds.at(code))] = code;
        codes["can_bitrate." + std::to_string(kCanBitrates.at(code))] = code;
    }
    return codes;
}

QJsonObject resourceJson(const std::string& path, const char* format) {
    return readJsonFile(test::sourcePath("resources/" + path), {format, 1}).value();
}

/// The description and the simulator's map, read without the application's dictionary.
struct SimulatorMap : testing::Test {
    struct Word {
        std::int64_t address = -1;
        std::string type;
        double scale = 1;
        QJsonObject description;
    };

    SimulatorMap() {
        const QJsonObject device = resourceJson("devices/tga.json", "servodesk-device");
        for (const auto& entry : device["parameters"].toArray()) {
            QJsonObject parameter = device["quantities"][entry.toObject()["quantity"].toString()].toObject();
            for (const QString& key : entry.toObject().keys()) {
                parameter[key] = entry.toObject().value(key);
            }
            describe(parameter);
        }
        for (const QString& set : device["choices"].toObject().keys()) {
            for (const auto& entry : device["choices"][set].toArray()) {
                const QJsonObject choice = entry.toObject();
                codes[(set + "." + choice["key"].toString()).toStdString()] = numberIn(choice["code"]);
            }
        }
        readMap();
    }

    static std::int64_t numberIn(const QJsonValue& value) {
        return value.isString() ? value.toString().toLongLong(nullptr, 0) : value.toInteger(-1);
    }

    void describe(const QJsonObject& parameter) {
        for (int number = 1; number <= parameter["repeat"].toInt(1); ++number) {
            const QString name = parameter["name"].toString().replace("{n}", QString::number(number));
            words[name.toStdString()] = {numberIn(parameter["address"]),
                                         parameter["type"].toString().toStdString(),
                                         parameter["scale"].toDouble(1), parameter};
        }
    }

    void readMap() {
        const auto text = readTextFile(test::sourcePath("resources/devices/tga-simulator.csv"), kMebibyte);
        const CsvTable table = parseCsv(text.value(), {"name", "address", "type", "scale", "code"}).value();
        for (const auto& [line, cells] : table.rows) {
            if (!cells[4].empty()) {
                EXPECT_EQ(std::exchange(codes.at(cells[0]), std::stoll(cells[4], nullptr, 0)), -1) << line;
                continue;
            }
            Word& word = words.at(cells[0]);
            EXPECT_EQ(std::exchange(word.address, std::stoll(cells[1], nullptr, 0)), -1) << line;
            EXPECT_TRUE(kInventedRange.overlaps({static_cast<Address>(word.address)})) << line;
            EXPECT_EQ(cells[2], word.type) << line;
            word.scale = cells[3].empty() ? word.scale : std::stod(cells[3]);
        }
    }

    /// In engineering units.
    double valueOf(const std::string& name) {
        const Word& word = words.at(name);
        const auto at = static_cast<Address>(word.address);
        if (word.type == "i32") {
            return rig.drive.peek32(at) / word.scale;
        }
        const std::uint16_t raw = rig.drive.peek(at);
        return (word.type == "i16" ? static_cast<std::int16_t>(raw) : raw) / word.scale;
    }

    std::map<std::string, Word> words;
    NumbersByName codes;
    DriveRig rig;
};

TEST_F(SimulatorMap, EveryParameterHasTheFirmwaresAddressAndWordsOfItsOwn) {
    NumbersByName addresses;
    std::map<std::int64_t, std::string> owners;
    for (const auto& [name, word] : words) {
        addresses[name] = word.address;
        for (int offset = 0; offset < (word.type == "i32" ? 2 : 1); ++offset) {
            EXPECT_TRUE(owners.emplace(word.address + offset, name).second) << name;
        }
    }
    EXPECT_EQ(addresses, addressesInCode());
}

TEST_F(SimulatorMap, EveryChoiceHasTheFirmwaresCode) {
    std::erase_if(codes, [](const auto& code) {
        return code.first.starts_with("inputs.") || code.first.starts_with("outputs.");
    });
    EXPECT_EQ(codes, codesInCode());
}

TEST_F(SimulatorMap, TheScalesAreTheFirmwares) {
    for (const auto& [name, scale] : std::map<std::string, double>{
             {"analogue_offset", counts::kPerAnalogueVolt},
             {"analogue_input", counts::kPerAnalogueVolt},
             {"sim_analogue_input", counts::kPerAnalogueVolt},
             {"resolver_align", counts::kPerDegree},
             {"dc_bus", counts::kPerSupplyVolt},
             {"sim_supply", counts::kPerSupplyVolt},
             {"i2t_load", counts::kPerPercentI2t},
             {"sim_load_inertia", counts::kPerKgM2 / 1e4},
             {"sim_load_torque", counts::kPerNm},
             {"sim_friction", counts::kPerNm},
             {"sim_negative_limit", counts::kPerRev},
             {"sim_positive_limit", counts::kPerRev},
             {"sim_home_sensor", counts::kPerRev},
         }) {
        EXPECT_EQ(words.at(name).scale, scale) << name;
    }
}

TEST_F(SimulatorMap, EveryInitialValueIsInRange) {
    for (const auto& [name, word] : words) {
        const QJsonObject& description = word.description;
        if (description["kind"] != "command") {
            EXPECT_GE(valueOf(name), description["min"].toDouble(-HUGE_VAL)) << name;
            EXPECT_LE(valueOf(name), description["max"].toDouble(HUGE_VAL)) << name;
        }
    }
}

TEST_F(SimulatorMap, TheEepromStoresEverySettingAndNothingElse) {
    TgaMemory everything;
    for (int at = 0; at < 0x10000; ++at) {
        everything.setWord(static_cast<Address>(at), -1);
    }
    TgaMemory stored;
    stored.copySettingsFrom(everything);
    for (const auto& [name, word] : words) {
        const auto at = static_cast<Address>(word.address);
        const int expected = word.description["kind"] == "setting" ? -1 : 0;
        EXPECT_EQ(word.type == "i32" ? stored.i32(at) : stored.i16(at), expected) << name;
    }
}

TEST_F(SimulatorMap, TheFourAmpPresetIsTheFactorySetting) {
    const QJsonObject values =
        resourceJson("motors/generic-24v-4a.json", "servodesk-parameters").value("values").toObject();
    ASSERT_EQ(values.size(), 15);
    for (const QString& key : values.keys()) {
        const std::string name = key.toStdString();
        if (values[key].isDouble()) {
            EXPECT_NEAR(valueOf(name), values[key].toDouble(), 0.5 / words.at(name).scale) << name;
        }
    }
}

}  // namespace
}  // namespace servodesk::sim
