#include "app/scope/csv/sample_cells.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "app/files/numbers.h"
#include "app/files/text_decoding.h"
#include "protocols/base/text.h"

namespace servodesk::sample_csv {
namespace {

using namespace std::chrono_literals;

constexpr std::string_view kDigits = "0123456789";

/// "1,234,567", up to the decimal mark if there is one.
bool isGroupedBy(std::string_view cell, char separator) {
    cell.remove_prefix(std::min(cell.find_first_not_of("+-"), cell.size()));
    const std::vector<std::string> groups =
        split(cell.substr(0, cell.find(separator == ',' ? '.' : ',')), separator);
    const auto isDigits = [](const std::string& group) {
        return !group.empty() && group.find_first_not_of(kDigits) == std::string::npos;
    };
    return groups.size() > 1 && std::ranges::all_of(groups, isDigits) && groups[0].size() <= 3 &&
           groups[0][0] != '0' &&
           std::all_of(groups.begin() + 1, groups.end(), [](const auto& group) { return group.size() == 3; });
}

std::optional<double> valueOfWord(std::string_view cell) {
    constexpr std::array kNoValue{"",     "-",    "--",       "---",       "–",       "—",       "nan",
                                  "-nan", "na",   "n/a",      "#n/a",      "null",    "none",    "inf",
                                  "-inf", "+inf", "infinity", "-infinity", "#div/0!", "#value!", "#num!"};
    constexpr std::array kNoValueInCzech{"#NENÍ_K_DISPOZICI", "#DĚLENÍ_NULOU!", "#HODNOTA!", "#ČÍSLO!"};
    const std::string word = lowered(cell);
    if (word == "true" || word == "pravda") {
        return 1;
    }
    if (word == "false" || word == "nepravda") {
        return 0;
    }
    const bool hasNoValue =
        std::ranges::count(kNoValue, word) > 0 || std::ranges::count(kNoValueInCzech, cell) > 0;
    return hasNoValue ? std::optional(std::nan("")) : std::nullopt;
}

std::optional<int> takeWhole(std::string_view& rest) {
    unsigned value = 0;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), value);
    rest.remove_prefix(static_cast<std::size_t>(end - rest.data()));
    return error == std::errc() && value < 10000 ? std::optional(static_cast<int>(value)) : std::nullopt;
}

bool takeLetter(std::string_view& rest, std::string_view letters) {
    const bool isThere = !rest.empty() && letters.find(rest.front()) != std::string_view::npos;
    rest.remove_prefix(isThere ? 1 : 0);
    return isThere;
}

Nanoseconds takeFraction(std::string_view& rest) {
    Nanoseconds fraction{0};
    for (std::int64_t worth = 100'000'000;
         !rest.empty() && kDigits.find(rest.front()) != std::string_view::npos;
         worth /= 10, rest.remove_prefix(1)) {
        fraction += Nanoseconds(worth * (rest.front() - '0'));
    }
    return fraction;
}

/// "13:05:09.25", with PM or a zone behind it.
std::optional<Nanoseconds> timeOfDay(std::string_view rest) {
    const std::optional<int> hours = takeWhole(rest);
    const int minutes = takeLetter(rest, ":") ? takeWhole(rest).value_or(-1) : -1;
    const int seconds = takeLetter(rest, ":") ? takeWhole(rest).value_or(-1) : -1;
    if (!hours || minutes < 0 || minutes > 59 || seconds < 0 || seconds > 60) {
        return std::nullopt;
    }
    Nanoseconds time = 1h * *hours + 1min * minutes + 1s * seconds;
    if (takeLetter(rest, ".,")) {
        time += takeFraction(rest);
    }
    rest = trimmed(rest);
    if (const std::string word = lowered(rest); word == "am" || word == "pm") {
        return time % 12h + (word == "pm" ? 12h : 0h);
    }
    const int sign = rest.starts_with('-') ? -1 : 1;
    if (takeLetter(rest, "+-")) {
        const int first = takeWhole(rest).value_or(0);
        const int zoneMinutes = takeLetter(rest, ":") ? first * 60 + takeWhole(rest).value_or(0)
                                : first >= 100        ? first / 100 * 60 + first % 100
                                                      : first * 60;
        time -= 1min * sign * zoneMinutes;
    }
    return rest.empty() || rest == "Z" ? std::optional(time) : std::nullopt;
}

using DateParts = std::array<int, 3>;
/// The places of the year, the month and the day.
using DateOrder = std::array<std::size_t, 3>;
constexpr DateOrder kYearFirst{0, 1, 2};
constexpr DateOrder kDayFirst{2, 1, 0};
constexpr DateOrder kMonthFirst{2, 0, 1};

DateParts partsOf(std::string_view date) {
    DateParts parts{};
    for (int& part : parts) {
        part = takeWhole(date).value_or(-1);
        while (takeLetter(date, "-./ ")) {
        }
    }
    return parts;
}

std::optional<std::chrono::sys_days> dayOf(const DateParts& parts, const DateOrder& order) {
    const int year = parts[order[0]];
    if (std::ranges::min(parts) < 0 || parts[order[1]] > 12 || parts[order[2]] > 31) {
        return std::nullopt;
    }
    const std::chrono::year_month_day day =
        std::chrono::year(year < 100 ? year + 2000 : year) / parts[order[1]] / parts[order[2]];
    return day.ok() ? std::optional<std::chrono::sys_days>(day) : std::nullopt;
}

/// Of 2026-12-25 and 25.12.2026. In other forms, the day cannot be told from the month or the year.
std::optional<Nanoseconds> midnightOf(std::string_view date) {
    const DateParts parts = partsOf(date);
    const DateOrder order =
        date.find('.') != std::string_view::npos && parts[0] < 32 ? kDayFirst : kYearFirst;
    const std::optional<std::chrono::sys_days> day = dayOf(parts, order);
    // Later ones would not fit a trace; they are counted from the first day instead.
    const bool isKnown = day && parts[order[0]] >= 1970 && parts[order[0]] < 2043;
    return isKnown ? std::optional<Nanoseconds>(day->time_since_epoch()) : std::nullopt;
}

/// In whichever order of day, month and year puts the two closest.
std::optional<std::chrono::days> daysBetween(std::string_view from, std::string_view to) {
    constexpr std::chrono::years kFarthest{10};
    std::optional<std::chrono::days> closest;
    for (const DateOrder& order : {kDayFirst, kMonthFirst, kYearFirst}) {
        const auto first = dayOf(partsOf(from), order);
        const auto second = dayOf(partsOf(to), order);
        if (first && second && abs(*second - *first) < kFarthest &&
            (!closest || abs(*second - *first) < abs(*closest))) {
            closest = *second - *first;
        }
    }
    return closest;
}

}  // namespace

MarkHint markHintOf(std::string_view cell) {
    const std::size_t last = cell.find_last_of(".,");
    if (last == std::string_view::npos) {
        return {};
    }
    const char mark = cell[last];
    const char other = mark == ',' ? '.' : ',';
    if (cell.find(mark) != last) {
        return {other, true};
    }
    return {mark, cell.find(other) != std::string_view::npos || !isGroupedBy(cell, mark)};
}

Result<double> parseSample(std::string_view cell, char mark) {
    std::string text(trimmed(withPlainSpaces(cell)));
    if (const std::optional<double> value = valueOfWord(text)) {
        return *value;
    }
    if (isGroupedBy(text.substr(0, text.find_first_of(".,")), '\'')) {
        std::erase(text, '\'');
    }
    if (const char other = mark == ',' ? '.' : ','; mark != '\0' && isGroupedBy(text, other)) {
        std::erase(text, other);
    }
    if (mark == ',' && text.find('.') == std::string::npos) {
        std::ranges::replace(text, ',', '.');
    }
    return parseNumber(text).or_else([cell](const Error&) { return parseNumber(cell); });
}

bool isSample(std::string_view cell) {
    return !cell.empty() && (parseSample(cell, '.') || parseSample(cell, ','));
}

bool isDate(std::string_view cell) {
    return cell.find_first_not_of("0123456789-./ ") == std::string_view::npos && daysBetween(cell, cell) &&
           !isSample(cell);
}

std::optional<Nanoseconds> exactTimeOf(std::string_view cell, char mark, std::int64_t nanoseconds) {
    std::int64_t whole = 0;
    const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), whole);
    cell.remove_prefix(static_cast<std::size_t>(end - cell.data()));
    const Nanoseconds fraction = takeLetter(cell, {&mark, 1}) ? takeFraction(cell) : 0ns;
    if (error != std::errc() || whole < 0 || !cell.empty()) {
        return std::nullopt;
    }
    return Nanoseconds(whole * nanoseconds +
                       std::llround(toSeconds(fraction) * static_cast<double>(nanoseconds)));
}

std::optional<Nanoseconds> ClockReader::read(std::string_view cell, std::string_view dateBeside) {
    const std::size_t colon = cell.find(':');
    if (colon == std::string_view::npos) {
        return std::nullopt;
    }
    const std::size_t start = cell.substr(0, colon).find_last_not_of(kDigits) + 1;
    const std::string_view date = start == 0 ? dateBeside : cell.substr(0, start);
    const std::optional<Nanoseconds> time = timeOfDay(cell.substr(start));
    if (!time || date.find_first_not_of("0123456789-./ T") != std::string_view::npos) {
        return std::nullopt;
    }
    if (date != date_) {
        const std::optional<std::chrono::days> days = daysBetween(date_, date);
        const std::optional<Nanoseconds> known = midnightOf(date);
        if (last_ && !known && !days) {
            return std::nullopt;
        }
        midnight_ = known.value_or(midnight_ + days.value_or(std::chrono::days(0)));
        date_ = date;
    } else if (date.empty() && last_ && *last_ - *time > 12h) {
        midnight_ += 24h;
    }
    last_ = time;
    return midnight_ + *time;
}

std::optional<double> nanosecondsOfUnit(std::string_view unit) {
    static constexpr std::array<std::pair<std::string_view, double>, 19> kUnits{{{"s", 1e9},
                                                                                 {"sec", 1e9},
                                                                                 {"second", 1e9},
                                                                                 {"seconds", 1e9},
                                                                                 {"ms", 1e6},
                                                                                 {"msec", 1e6},
                                                                                 {"millis", 1e6},
                                                                                 {"milliseconds", 1e6},
                                                                                 {"us", 1e3},
                                                                                 {"\u00B5s", 1e3},
                                                                                 {"\u03BCs", 1e3},
                                                                                 {"usec", 1e3},
                                                                                 {"micros", 1e3},
                                                                                 {"microseconds", 1e3},
                                                                                 {"ns", 1},
                                                                                 {"nanoseconds", 1},
                                                                                 {"min", 60e9},
                                                                                 {"minutes", 60e9},
                                                                                 {"h", 3600e9}}};
    std::string word = lowered(unit);
    std::erase_if(
        word, [](char letter) { return std::string_view("[]() ").find(letter) != std::string_view::npos; });
    const auto* found = std::ranges::find(kUnits, word, &std::pair<std::string_view, double>::first);
    return found == kUnits.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace servodesk::sample_csv
