#include "app/cli/grammar/number_options.h"

#include "protocols/base/text.h"

namespace servodesk::cli {

Result<double> readSeconds(const std::string& text) {
    constexpr double kLongestRecordingS = 86400;
    Result<double> seconds = parseNumber(text);
    if (seconds && !(*seconds > 0 && *seconds <= kLongestRecordingS)) {
        return fail(Cause::Invalid, Text::tr("must be above 0 and at most %1").arg(kLongestRecordingS));
    }
    return seconds;
}

Result<double> readPositive(const std::string& text) {
    Result<double> value = parseNumber(text);
    if (value && !(*value > 0)) {
        return fail(Cause::Invalid, Text::tr("must be above 0"));
    }
    return value;
}

std::function<Result<double>(const std::string&)> readerWithin(double lowest, double highest) {
    return [lowest, highest](const std::string& text) -> Result<double> {
        Result<double> value = parseNumber(text);
        if (value && (*value < lowest || *value > highest)) {
            return fail(Cause::Invalid, Text::tr("must be from %1 to %2").arg(lowest, highest));
        }
        return value;
    };
}

void readIntegersAsTyped(CLI::App& command) {
    const auto respell = [](std::string& text) {
        const Result<std::int64_t> number = parseInteger(text);
        if (number) {
            text = std::to_string(*number);
        }
        return number ? std::string() : number.error().message;
    };
    for (CLI::Option* option : command.get_options()) {
        if (const std::string type = option->get_type_name();
            type.starts_with("INT") || type.starts_with("UINT")) {
            option->transform(CLI::Validator(respell, ""));
        }
    }
    for (CLI::App* below : command.get_subcommands([](const CLI::App*) { return true; })) {
        readIntegersAsTyped(*below);
    }
}

}  // namespace servodesk::cli
