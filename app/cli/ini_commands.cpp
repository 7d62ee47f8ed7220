#include <ostream>

#include "app/cli/commands.h"
#include "app/motion/ini_document.h"
#include "app/motion/tgm_ini.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cli {
namespace {

struct IniPlace {
    std::string section;
    std::string key;
};

std::optional<IniPlace> iniPlaceOf(std::string_view name) {
    const std::size_t dot = name.find('.');
    // "Servo[00].Type" lacks its section.
    if (dot == std::string_view::npos || name.find('[') < dot || trimmed(name.substr(dot + 1)).empty()) {
        return std::nullopt;
    }
    return IniPlace{std::string(trimmed(name.substr(0, dot))), std::string(trimmed(name.substr(dot + 1)))};
}

/// Returns whether it is free of errors.
bool printIniFindings(std::ostream& stream, const std::string& file, const motion::CheckedIni& checked) {
    bool isGood = true;
    for (const motion::IniFinding& finding : checked.findings) {
        stream << (finding.isError ? Text::tr("%1:%2: error: %3") : Text::tr("%1:%2: warning: %3"))
                      .arg(file, finding.line, finding.message)
               << "\n";
        isGood = isGood && !finding.isError;
    }
    return isGood;
}

Result<motion::CheckedIni> checkIniFile(std::ostream& findings, const std::string& file) {
    return motion::readTgmIni(file).and_then([&](const std::string& text) -> Result<motion::CheckedIni> {
        motion::CheckedIni checked = motion::checkTgmIni(text);
        // A failed copy leaves such a file, and the limits are gone with it.
        if (trimmed(text).empty()) {
            checked.findings.push_back({1, false, Text::tr("The file is empty, so the defaults hold.")});
        }
        if (!printIniFindings(findings, file, checked)) {
            return fail(Cause::Invalid, Text::tr("%1 has errors.").arg(file));
        }
        return checked;
    });
}

}  // namespace

Result<motion::CheckedIni> loadIni(Context& context, const std::string& file) {
    return checkIniFile(context.err, file);
}

Task<Result<>> checkIni(Context& context, std::string file) {
    CO_CHECK(checkIniFile(context.out, file));
    co_return Result<>{};
}

Task<Result<>> getFromIni(Context& context, std::string file, std::vector<std::string> names) {
    const Result<std::string> text = motion::readTgmIni(file);
    CO_CHECK(text);
    const motion::IniDocument document(*text);
    std::string values;
    for (const std::string& name : names) {
        const std::optional<IniPlace> place = iniPlaceOf(name);
        if (!place) {
            co_return misuse(context, Text::tr("\"%1\" is not SECTION.KEY.").arg(name));
        }
        const std::optional<std::string> value = document.value(place->section, place->key);
        if (!value) {
            co_return fail(Cause::Invalid,
                           Text::tr("%1 has no key %2 in [%3].").arg(file, place->key, place->section));
        }
        values += *value + "\n";
    }
    // Such as that a key has a second value further down.
    printIniFindings(context.err, file, motion::checkTgmIni(*text));
    context.out << values;
    co_return Result<>{};
}

Task<Result<>> setInIni(Context& context, std::string file, std::vector<std::string> assignments) {
    const Result<std::string> text = motion::readTgmIni(file);
    CO_CHECK(text);
    motion::IniDocument document(*text);
    for (const std::string& assignment : assignments) {
        const std::size_t equals = assignment.find('=');
        const std::optional<IniPlace> place = iniPlaceOf(std::string_view(assignment).substr(0, equals));
        if (!place || equals == std::string::npos) {
            co_return misuse(context, Text::tr("\"%1\" is not SECTION.KEY=VALUE.").arg(assignment));
        }
        const std::string_view value = trimmed(std::string_view(assignment).substr(equals + 1));
        document.set(place->section, place->key, value);
        if (motion::IniDocument(document.text()).value(place->section, place->key) != value) {
            co_return fail(
                Cause::Invalid,
                Text::tr("\"%1\" would not read back: it has quotes, a line break or the mark of a comment.")
                    .arg(assignment));
        }
    }
    if (!printIniFindings(context.err, file, motion::checkTgmIni(document.text()))) {
        co_return fail(Cause::Invalid, Text::tr("%1 would have errors, so it was left as it is.").arg(file));
    }
    co_return motion::writeTgmIni(file, document.text());
}

}  // namespace servodesk::cli
