#include "app/cli/cam_commands.h"

#include <algorithm>
#include <ostream>

#include "app/cams/design_review.h"
#include "app/cams/files/cam_files.h"
#include "app/cams/files/point_files.h"
#include "app/cams/gear/gear_review.h"
#include "app/cams/gear/laws.h"
#include "app/cams/review/words.h"
#include "app/cams/wizards/wizards.h"
#include "app/files/csv.h"
#include "app/files/numbers.h"
#include "motion_core/camming/evaluation.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cli {
namespace {

/// Leaves `value` alone if the option was not given.
Result<> readCamOption(Context& context, const char* option, const std::string& text, double& value) {
    const Result<double> number = text.empty() ? value : parseNumber(text);
    if (!number) {
        return misuse(context, option + (": " + number.error().message));
    }
    if (*number <= 0) {
        return misuse(context, Text::tr("%1 must be above zero.").arg(option));
    }
    value = *number;
    return {};
}

Result<cams::LoadedCam> openCam(Context& context, const CamArguments& arguments) {
    return cams::loadCam(arguments.file, arguments.name).and_then([&](cams::LoadedCam cam) {
        for (const std::string& remark : cam.remarks) {
            warn(context, remark);
        }
        return readCamOption(context, "--line-speed", arguments.lineSpeed, cam.design.lineSpeed).map([&] {
            cam.hasLineSpeed = cam.hasLineSpeed || !arguments.lineSpeed.empty();
            return cam;
        });
    });
}

Result<std::vector<camming::Point>> pointsOfCam(const cams::CamDesign& design, std::vector<double> masters) {
    std::vector<camming::Point> points;
    points.reserve(masters.size());
    if (design.gear) {
        if (const std::vector<cams::Finding> errors = cams::errorsOfSegments(*design.gear); !errors.empty()) {
            return fail(Cause::Invalid, cams::lineOf(errors.front()));
        }
        const cams::GearCurve curve(*design.gear);
        std::ranges::transform(masters, std::back_inserter(points),
                               [&](double master) { return curve.at(master); });
        return points;
    }
    if (const Result<> startable = cams::checkStartable(design.table, design.scales()); !startable) {
        return fail(startable.error());
    }
    // 0.07 * 100 is not 7, and would miss a joint there.
    for (double& master : masters) {
        master *= design.umPerUnit();
        master =
            design.decimals > 0 && std::abs(master - std::round(master)) < 1e-9 ? std::round(master) : master;
    }
    for (const camming::Evaluation& each : camming::evaluate(design.table, design.scales(), masters)) {
        if (each.isTooFar) {
            return fail(Cause::Refused, Text::tr("%1 is too far to follow: no lap of the cam repeats.")
                                            .arg(masters[points.size()] / design.umPerUnit()));
        }
        if (each.error.code != 0) {
            return fail(Cause::Invalid, cams::lineOf({.row = each.error.row,
                                                      .severity = cams::Severity::Error,
                                                      .code = each.error.code,
                                                      .text = cams::faultText(each.error)}));
        }
        points.push_back({each.point.slave / design.umPerUnit(), each.point.ratio});
    }
    return points;
}

std::string wizardFieldsCsv(const cams::Wizard& wizard) {
    CsvWriter writer;
    writer.row({"key", "default", "label", "help"});
    for (const cams::WizardField& field : wizard.fields) {
        std::string help = field.help;
        for (std::size_t index = 0; index < field.choices.size(); ++index) {
            help += " " + std::to_string(index) + ": " + field.choices[index] + ".";
        }
        writer.text(field.key).number(field.initial).text(field.label).text(help).endRow();
    }
    return writer.content();
}

Result<cams::WizardValues> wizardValuesOf(Context& context, const std::vector<std::string>& words) {
    cams::WizardValues values;
    for (const std::string& word : words) {
        const std::size_t equals = word.find('=');
        if (equals == std::string::npos) {
            return misuse(context, Text::tr("\"%1\" is not KEY=VALUE.").arg(word));
        }
        const Result<double> value = parseNumber(word.substr(equals + 1));
        if (!value) {
            return misuse(context, word.substr(0, equals) + ": " + value.error().message);
        }
        values[word.substr(0, equals)] = *value;
    }
    return values;
}

}  // namespace

Task<Result<>> checkCam(Context& context, CamArguments arguments) {
    Result<cams::LoadedCam> cam = openCam(context, arguments);
    CO_CHECK(cam);
    cam->design.lineSpeed = cam->hasLineSpeed ? cam->design.lineSpeed : 0;
    const cams::Review review = cams::reviewOf(cam->design);
    for (const cams::Finding& finding : review.findings) {
        (finding.severity == cams::Severity::Advice ? context.err : context.out)
            << cams::lineOf(finding) << "\n";
    }
    if (review.hasErrors()) {
        const int row = review.findings.front().row;
        co_return fail(Cause::Invalid,
                       row > 0 ? Text::tr("%1 has errors, the first in row %2.").arg(arguments.file, row)
                               : Text::tr("%1 has errors.").arg(arguments.file));
    }
    co_return Result<>{};
}

Task<Result<>> evaluateCam(Context& context, CamArguments arguments) {
    std::vector<double> masters;
    for (const std::string& word : arguments.words) {
        const Result<double> master = parseNumber(word);
        if (!master) {
            co_return misuse(context, "--at: " + master.error().message);
        }
        masters.push_back(*master);
    }
    const Result<cams::LoadedCam> cam = openCam(context, arguments);
    CO_CHECK(cam);
    const Result<std::vector<camming::Point>> points = pointsOfCam(cam->design, masters);
    if (!points) {
        co_return fail(points.error().cause, arguments.file + ": " + points.error().message);
    }
    CsvWriter writer;
    writer.text("master").text("slave").text("ratio").endRow();
    for (std::size_t index = 0; index < masters.size(); ++index) {
        writer.number(masters[index]).number((*points)[index].slave).number((*points)[index].ratio).endRow();
    }
    context.out << writer.content();
    co_return Result<>{};
}

Task<Result<>> printCamFigures(Context& context, CamArguments arguments) {
    const Result<cams::LoadedCam> cam = openCam(context, arguments);
    CO_CHECK(cam);
    if (!cam->hasLineSpeed) {
        co_return misuse(context,
                         Text::tr("%1 has no line speed, so give --line-speed.").arg(arguments.file));
    }
    const cams::Review review = cams::reviewOf(cam->design);
    const cams::Figures& figures = review.figures;
    if (figures.isPartial) {
        co_return fail(Cause::Invalid, review.findings.empty()
                                           ? Text::tr("The cam neither ends nor repeats.").arg()
                                           : cams::lineOf(review.findings.front()));
    }
    const auto print = [&context](const char* key, double value) {
        context.out << key << ": " << formatNumber(value) << "\n";
    };
    print("lowest_position", figures.lowestPosition.value);
    print("highest_position", figures.highestPosition.value);
    print("lowest_speed", figures.lowestSpeed.value);
    print("highest_speed", figures.highestSpeed.value);
    print("peak_acceleration", figures.acceleration.value);
    print("rms_acceleration", figures.rmsAcceleration.value);
    print("peak_jerk", figures.jerk.value);
    if (figures.highestLineSpeed) {
        print("highest_line_speed", figures.highestLineSpeed->lineSpeed);
        print("limiting_row", figures.highestLineSpeed->row);
    }
    if (figures.hasRatioSteps || figures.hasAccelerationSteps) {
        warn(context, figures.hasRatioSteps
                          ? Text::tr("The speed steps. The acceleration and the jerk leave that out.")
                          : Text::tr("The acceleration steps. The jerk leaves that out."));
    }
    co_return Result<>{};
}

Task<Result<>> convertCam(Context& context, CamArguments arguments) {
    co_return openCam(context, arguments).and_then([&](const cams::LoadedCam& cam) {
        return cams::saveCam(arguments.out, cam.design);
    });
}

Task<Result<>> exportCamPoints(Context& context, CamArguments arguments) {
    Result<cams::LoadedCam> cam = openCam(context, arguments);
    CO_CHECK(cam);
    cam->design.lineSpeed = cam->hasLineSpeed ? cam->design.lineSpeed : 0;
    cams::PointSettings settings = cams::pointSettingsOf(cam->design);
    settings.points = arguments.points.value_or(settings.points);
    CO_CHECK(readCamOption(context, "--master-increments", arguments.masterIncrements,
                           settings.masterIncrementsPerUnit));
    CO_CHECK(readCamOption(context, "--slave-increments", arguments.slaveIncrements,
                           settings.slaveIncrementsPerUnit));
    const Result<cams::PointTable> table = cams::makePointTable(cam->design, settings);
    CO_CHECK(table);
    CO_CHECK(cams::savePointTable(arguments.out, *table, cam->design));
    context.out << join(cams::describe(*table, cam->design), "\n") << "\n";
    co_return Result<>{};
}

Task<Result<>> runCamWizard(Context& context, CamArguments arguments) {
    const std::vector<cams::Wizard> wizards = cams::allWizards();
    const auto wizard = std::ranges::find(wizards, arguments.wizard, &cams::Wizard::key);
    if (wizard == wizards.end()) {
        std::vector<std::string> keys(wizards.size());
        std::ranges::transform(wizards, keys.begin(), &cams::Wizard::key);
        co_return misuse(
            context,
            Text::tr("There is no wizard \"%1\", only: %2.").arg(arguments.wizard, join(keys, ", ")));
    }
    if (arguments.out.empty() && arguments.words.empty()) {
        context.out << wizardFieldsCsv(*wizard);
        co_return Result<>{};
    }
    if (arguments.out.empty()) {
        co_return misuse(context, Text::tr("Name the file to write with --out."));
    }
    const Result<cams::WizardValues> values = wizardValuesOf(context, arguments.words);
    CO_CHECK(values);
    const Result<cams::WizardResult> result = wizard->run(*values);
    CO_CHECK(result);
    CO_CHECK(cams::saveCam(arguments.out, result->design));
    context.out << join(result->summary, "\n") << "\n";
    co_return Result<>{};
}

}  // namespace servodesk::cli
