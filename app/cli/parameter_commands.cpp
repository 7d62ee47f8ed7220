#include <algorithm>
#include <ostream>

#include <QFileInfo>

#include "app/cli/commands.h"
#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/tgz/registers/user_registers.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cli {
namespace {

struct Assignment {
    ParameterRef parameter;
    Value value;
};

Result<Assignment> readAssignment(const Device& device, const std::string& text, bool force) {
    const std::size_t equals = text.find('=');
    const std::string name(trimmed(text.substr(0, equals)));
    if (const Result<> writable = device.checkWritable(name); !writable) {
        return fail(writable.error());
    }
    const ParameterRef parameter = *device.resolve(name);
    if (parameter->isRaw && parameter->evidence == Evidence::Unknown && !force) {
        return fail(Cause::Refused,
                    Text::tr("%1 is outside the drive's address map, and a wrong write corrupts its RAM. "
                             "Add --force if you are sure.")
                        .arg(name));
    }
    const Result<Value> value = parameter->parse(text.substr(equals + 1));
    if (!value) {
        return fail(value.error());
    }
    return device.checkAvailable(name, toText(*value)).map([&] { return Assignment{parameter, *value}; });
}

/// A raw write earns the warning of the parameter that it lands on.
std::string cautionFor(const Device& device, const Parameter& written, const Value& value) {
    // Not the value itself: that of a large u64 is its digits.
    const Result<std::int64_t> raw = written.toRaw(value);
    for (const ParameterRef& parameter : device.dictionary().parameters()) {
        if (written.isRaw && raw && parameter->address == written.address &&
            parameter->subIndex == written.subIndex && parameter->type.bits == written.type.bits) {
            return parameter->cautionFor(parameter->fromRaw(*raw));
        }
    }
    return written.cautionFor(value);
}

Result<> checkIsNewFile(const std::string& file) {
    return QFileInfo::exists(QString::fromStdString(file))
               ? fail(Cause::Refused, Text::tr("%1 exists already, and is left as it is.").arg(file))
               : Result<>();
}

std::string kindName(ParameterKind kind) {
    switch (kind) {
        case ParameterKind::Setting: return "setting";
        case ParameterKind::Live: return "live";
        case ParameterKind::Setpoint: return "setpoint";
        case ParameterKind::Command: return "command";
        case ParameterKind::Surroundings: return "surroundings";
    }
    return {};
}

std::string valuesOf(const Parameter& parameter) {
    std::vector<std::string> keys;
    keys.reserve(parameter.choices.size());
    for (const Choice& choice : parameter.choices) {
        keys.push_back(choice.key);
    }
    return keys.empty() ? parameter.rangeText() : join(keys, " ");
}

Task<Result<>> assign(Context& context, Device& drive, Assignment assignment) {
    warn(context, cautionFor(drive, *assignment.parameter, assignment.value));
    if (assignment.parameter->name == "command" && sameValue(assignment.value, "enable")) {
        CO_TRY_VALUE(warning, drive.axis()->enableWarning());
        warn(context, warning);
    }
    if (assignment.parameter->nameWithoutAxis() == "K-Command" &&
        assignment.parameter->hasBit(assignment.value, "enable") &&
        assignment.parameter->axis <= drive.axes().size()) {
        CO_TRY_VALUE(warning, drive.axes()[assignment.parameter->axis - 1]->enableWarning());
        warn(context, warning);
    }
    Result<> written = co_await drive.write(assignment.parameter->name, assignment.value);
    // Nobody would know of a temporary mode once this program has ended.
    if (!written && !drive.displacedSettings().empty()) {
        const Result<> handedBack = co_await drive.releaseControl();
        warnIfFailed(context, handedBack);
    }
    co_return written;
}

}  // namespace

Task<Result<>> get(Context& context, std::string device, std::vector<std::string> names) {
    context.wantedNames = names;
    CO_TRY_VALUE(drive, connectTo(context, device));
    for (const std::string& name : names) {
        CO_CHECK(drive->checkAvailable(name));
    }
    // All or nothing, so that a script never takes a line for another name's.
    std::string lines;
    for (const std::string& name : names) {
        CO_TRY_VALUE(value, drive->read(name));
        lines += toText(value) + "\n";
    }
    context.out << lines;
    co_return Result<>{};
}

Task<Result<>> set(Context& context, std::string device, std::vector<std::string> assignments, bool force) {
    context.wantedNames.emplace();
    for (const std::string& text : assignments) {
        context.wantedNames->emplace_back(trimmed(text.substr(0, text.find('='))));
        if (text.find('=') == std::string::npos) {
            co_return misuse(context, Text::tr("\"%1\" is not of the form NAME=VALUE.").arg(text));
        }
    }
    CO_TRY_VALUE(drive, connectTo(context, device));
    CO_CHECK(drive->takeControl());
    // A slip in the last one must not leave the first ones written.
    std::vector<Assignment> writes;
    for (const std::string& text : assignments) {
        const Result<Assignment> assignment = readAssignment(*drive, text, force);
        CO_CHECK(assignment);
        writes.push_back(*assignment);
    }
    // A write may be a whole procedure, which is not left half done.
    const Cancellation interrupted;
    context.onInterrupt = [interrupted] { interrupted.cancel(); };
    std::vector<std::string> done;
    for (const Assignment& write : writes) {
        Result<> written = fail(Cause::Cancelled, Text::tr("Interrupted."));
        if (!interrupted.isCancelled()) {
            written = co_await assign(context, *drive, write);
        }
        if (!written && !done.empty()) {
            written.error().message += " " + Text::tr("Written before that: %1.").arg(join(done, ", "));
        }
        CO_CHECK(written);
        done.push_back(write.parameter->name);
    }
    co_return Result<>{};
}

Task<Result<>> list(Context& context, std::string device) {
    CO_TRY_VALUE(drive, connectTo(context, device));
    CsvWriter csv;
    csv.row({"name", "kind", "unit", "values", "address", "type", "evidence", "label"});
    std::vector<ParameterRef> parameters = drive->dictionary().parameters();
    if (drive->address().protocol == "ethercat") {
        std::ranges::copy_if(
            Dictionary::builtIn("ethercat").parameters(), std::back_inserter(parameters),
            [&](const ParameterRef& standard) { return !drive->dictionary().find(standard->name); });
    }
    for (const ParameterRef& parameter : parameters) {
        const bool isInMemory = parameter->address && *parameter->address <= 0xFFFF;
        if (parameter->address || !parameter->isSimulatorOnly) {
            csv.row({parameter->name, kindName(parameter->kind), parameter->unit, valuesOf(*parameter),
                     isInMemory ? parameter->placeText() : "", isInMemory ? parameter->typeName() : "",
                     describe(parameter->evidence), parameter->fullLabel()});
        }
    }
    context.out << csv.content();
    co_return Result<>{};
}

Task<Result<>> registerTemplate(Context& /*context*/, std::string file) {
    CO_CHECK(checkIsNewFile(file));
    co_return writeFile(file, tgz::registerListTemplate());
}

Task<Result<>> mapTemplate(Context& context, std::string file) {
    CO_CHECK(checkIsNewFile(file));
    const AddressMap blank = withBlankRows({}, Dictionary::builtIn("tga"));
    CO_CHECK(saveAddressMap(file, blank));
    context.err << Text::tr("%1 lists %2 addresses and codes that are not public.").arg(file, blank.size())
                << "\n";
    co_return Result<>{};
}

}  // namespace servodesk::cli
