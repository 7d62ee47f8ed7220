#pragma once

#include <functional>

#include <CLI/CLI.hpp>

#include "app/files/numbers.h"

/// Options read numbers as our files and fields do. CLI11 by itself would go by the locale's decimal mark,
/// and take 010 for 8.
namespace servodesk::cli {

/// An option that `read` gives a value for `target`, or else the reason to refuse it.
template <class Target, class Reader>
CLI::Option* addRead(CLI::App& command, const char* name, Target& target, Reader read,
                     const std::string& help) {
    return command.add_option(name)->type_name("NUMBER")->description(help)->check(
        [&target, read](const std::string& text) {
            const auto value = read(text);
            target = value.value_or(0);
            return value ? std::string() : value.error().message;
        });
}

Result<double> readSeconds(const std::string& text);
Result<double> readPositive(const std::string& text);
std::function<Result<double>(const std::string&)> readerWithin(double lowest, double highest);

/// Puts parseInteger() in front of every integer option of `command` and of those below it.
void readIntegersAsTyped(CLI::App& command);

}  // namespace servodesk::cli
