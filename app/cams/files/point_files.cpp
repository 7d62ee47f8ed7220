#include "app/cams/files/point_files.h"

#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/files/spreadsheet_text.h"
#include "motion_core/memory/memories.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

std::string pointComments(const PointTable& table, const CamDesign& design) {
    std::string text;
    for (const std::string& line : describe(table, design)) {
        text += guardedText("# " + replaced(replaced(line, "\n", " "), "\r", " ")) + "\n";
    }
    return text;
}

std::string pointCsv(const PointTable& table) {
    const auto setting = [](const char* name, double value) {
        return std::string("# GEAR.") + name + " = " + formatNumber(value) + "\n";
    };
    const auto count = static_cast<double>(table.elements.size());
    CsvWriter writer;
    writer.row({"index", "element", "master", "slave"});
    for (std::size_t index = 0; index < table.elements.size(); ++index) {
        writer.text(std::to_string(index))
            .text(std::to_string(table.elements[index]))
            .number(table.masterLap * static_cast<double>(index + 1) / count)
            .number(table.elements[index] * table.camScale / table.settings.slaveIncrementsPerUnit)
            .endRow();
    }
    return setting("CamLen", count) + setting("CamType", table.isIncremental ? 1 : 0) +
           setting("CamScale", table.camScale) + setting("In", table.in) + setting("Out", table.out) +
           writer.content();
}

/// Fails the recipe before its first write, if that would change a running table or servo 1's coupling.
std::string recipeGuard(const PointTable& table) {
    std::string text = "\n# " +
                       Text::tr("It fails here while a GEAR uses this place: uncouple first.").arg() +
                       "\nwait Servo[1].GEAR.Mode == 0 within 0.01\n";
    const std::string bytes = std::to_string(table.elements.size() * sizeof(core::CamElement));
    for (std::size_t servo = 0; servo < core::kServoCount; ++servo) {
        text += replaced("wait @.Mode != 2 or @.CamTab == 1 or @.CamLine >= " + bytes + " within 0.01\n", "@",
                         "Servo[" + std::to_string(servo) + "].GEAR");
    }
    return text;
}

std::string pointRecipe(const PointTable& table) {
    // All between two waits runs in one cycle, which a whole table would overrun.
    constexpr std::size_t kElementsPerCycle = 1024;
    std::string text = recipeGuard(table) + "\n";
    for (std::size_t index = 0; index < table.elements.size(); ++index) {
        text += "Cam[" + std::to_string(index) + "] = " + std::to_string(table.elements[index]) + "\n";
        text += (index + 1) % kElementsPerCycle == 0 ? "cycles 1\n" : "";
    }
    text += "\n";
    int number = 0;
    const auto parameter = [&](double value, const std::string& meaning) {
        text += "Servo[1].Command.Par[" + std::to_string(number++) + "] = " + formatNumber(value) +
                (meaning.empty() ? "" : "  # " + meaning) + "\n";
    };
    constexpr double kClutchCycles = 500;
    parameter(0, Text::tr("the master"));
    parameter(1, Text::tr("its WritePosition"));
    parameter(table.isIncremental ? 3 : 2,
              table.isIncremental ? Text::tr("an incremental cam") : Text::tr("a cancelling cam"));
    parameter(table.in, "In");
    parameter(table.out, "Out");
    parameter(table.in / kClutchCycles, Text::tr("the clutch closes in %1 cycles").arg(kClutchCycles));
    parameter(0, "CamLine");
    parameter(static_cast<double>(table.elements.size()), "CamLen");
    parameter(table.camScale, "CamScale");
    for (const double value : {0, 0, 0, 3, 0}) {
        parameter(value, {});
    }
    return text + "\n# " + Text::tr("With torque on, this couples servo 1:").arg() +
           "\n# Servo[1].Command.Control = 6\n";
}

}  // namespace

Result<> savePointTable(const std::string& path, const PointTable& table, const CamDesign& design) {
    return writeFile(path, pointComments(table, design) +
                               (lowered(path).ends_with(".recipe") ? pointRecipe(table) : pointCsv(table)));
}

}  // namespace servodesk::cams
