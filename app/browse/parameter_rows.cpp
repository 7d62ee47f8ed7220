#include "app/browse/parameter_rows.h"

#include <algorithm>
#include <array>

#include <QString>

#include "app/files/digits.h"
#include "app/tgz/registers/register_list.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

std::string folded(const std::string& text) {
    const bool isAscii = std::ranges::all_of(text, [](char each) { return (each & 0x80) == 0; });
    return isAscii ? lowered(text) : QString::fromStdString(text).toLower().toStdString();
}

std::optional<std::uint32_t> wholeNumber(std::string_view digits, int base) {
    if (base == 16 && digits.starts_with("0x")) {
        digits.remove_prefix(2);
    }
    return parseDigits<std::uint32_t>(digits, base);
}

/// One word of a search, which may name a place.
class SearchWord {
public:
    SearchWord(std::string text, bool hasRegisters) : text_(std::move(text)), whole_("\n" + text_ + "\n") {
        const std::vector<std::string> pair = split(text_, '/');
        if (hasRegisters && pair.size() == 2) {
            const auto group = wholeNumber(pair[0], 10);
            const auto number = wholeNumber(pair[1], 10);
            if (group && number && *group < 32 && *number < tgz::kRegistersPerGroup) {
                index_ = tgz::kFirstRegisterIndex + *group * tgz::kRegistersPerGroup + *number;
            }
            return;
        }
        const std::vector<std::string> place = split(replaced(replaced(text_, "sub", "."), ":", "."), '.');
        // Fewer digits are more likely the start of an index, or of a word such as "acc".
        if (place.size() <= 2 && !place.empty() && (place[0].size() >= 4 || place[0].starts_with("0x"))) {
            subIndex_ = place.size() == 2 ? wholeNumber(place[1], 16) : std::nullopt;
            const bool isWhole = place.size() == 1 || place[1].empty() || subIndex_;
            index_ = isWhole ? wholeNumber(place[0], 16) : std::nullopt;
        }
    }

    bool isPlaceOf(const ParameterRows::Row& row) const {
        const auto isThere = [this](const ParameterRef& parameter) {
            return parameter && parameter->address == index_ &&
                   (!subIndex_ || parameter->subIndex == subIndex_);
        };
        return index_ && (isThere(row.first) || std::ranges::any_of(row.twins, isThere));
    }

    bool isIn(const std::string& text) const { return holds(text, text_); }
    bool isAPartOf(const std::string& text) const { return holds(text, whole_); }

private:
    static bool holds(std::string_view text, std::string_view word) {
        return text.find(word) != std::string_view::npos;
    }

    std::string text_;
    std::string whole_;
    std::optional<std::uint32_t> index_;
    std::optional<std::uint32_t> subIndex_;
};

enum SearchRank { Exact, InName, InDescription, NoMatch };

SearchRank rankOf(const SearchWord& word, const ParameterRows::Row& row, const std::string& names,
                  const std::string& description) {
    if (word.isPlaceOf(row)) {
        return Exact;
    }
    if (word.isIn(names)) {
        return word.isAPartOf(names) ? Exact : InName;
    }
    return word.isIn(description) ? InDescription : NoMatch;
}

}  // namespace

ParameterRef ParameterRows::Row::on(std::size_t axis) const {
    if (twins.empty()) {
        return first;
    }
    return axis >= 1 && axis <= twins.size() ? twins[axis - 1] : nullptr;
}

std::vector<ParameterRef> ParameterRows::Row::parameters() const {
    std::vector<ParameterRef> all = twins.empty() ? std::vector{first} : twins;
    std::erase(all, nullptr);
    return all;
}

ParameterRows::ParameterRows(const Dictionary& dictionary) : hasRegisters_(dictionary.family() == "tgz") {
    std::unordered_map<std::string, std::size_t> groupByName;
    std::unordered_map<std::string, std::size_t> rowOfTwins;
    for (const ParameterRef& parameter : dictionary.parameters()) {
        if (parameter->isSimulatorOnly && !parameter->address) {
            continue;
        }
        hasSettings_ = hasSettings_ || parameter->kind == ParameterKind::Setting;
        hasDefaults_ = hasDefaults_ || parameter->defaultValue;
        const std::size_t axis = std::cmp_greater(parameter->axis, kMostAxes) ? 0 : parameter->axis;
        const std::size_t at =
            axis == 0 ? rows_.size()
                      : rowOfTwins.try_emplace(parameter->nameWithoutAxis(), rows_.size()).first->second;
        if (at == rows_.size()) {
            const auto [group, isNew] = groupByName.try_emplace(parameter->group, groups_.size());
            if (isNew) {
                groups_.push_back(parameter->group);
            }
            rows_.push_back({.first = parameter, .group = group->second});
        }
        if (Row& row = rows_[at]; axis > 0) {
            row.twins.resize(std::max(row.twins.size(), axis));
            row.twins[axis - 1] = parameter;
            row.first = axis < row.first->axis ? parameter : row.first;
            axisCount_ = std::max(axisCount_, axis);
        }
    }
    std::ranges::stable_sort(rows_, {}, &Row::group);

    texts_.reserve(rows_.size());
    rowByName_.reserve(dictionary.parameters().size());
    for (const Row& row : rows_) {
        std::string names = "\n" + row.first->label + "\n";
        for (const ParameterRef& parameter : row.parameters()) {
            rowByName_.emplace(parameter->name, texts_.size());
            names.append(parameter->name).append("\n").append(parameter->addressText()).append("\n");
        }
        std::string description = row.first->group + "\n" + row.first->objectName + "\n" + row.first->help;
        for (const Choice& choice : row.first->choices) {
            description.append("\n").append(choice.label);
        }
        texts_.push_back({folded(names), folded(description)});
    }
}

std::optional<std::size_t> ParameterRows::rowOf(const std::string& name) const {
    const auto found = rowByName_.find(name);
    return found == rowByName_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::size_t> ParameterRows::select(const Query& query) const {
    std::vector<SearchWord> words;
    for (const std::string& word : split(folded(query.words), ' ')) {
        if (!word.empty()) {
            words.emplace_back(word, hasRegisters_);
        }
    }
    std::vector<bool> isGroupWanted(groups_.size(), query.groups.empty());
    for (const std::size_t group : query.groups) {
        isGroupWanted.at(group) = true;
    }

    std::array<std::vector<std::size_t>, NoMatch> byRank;
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        if (!isGroupWanted[rows_[row].group] || (query.kept != nullptr && !(*query.kept)[row]) ||
            (query.object && rows_[row].first->address != query.object)) {
            continue;
        }
        SearchRank worst = Exact;
        for (auto word = words.begin(); word != words.end() && worst != NoMatch; ++word) {
            worst = std::max(worst, rankOf(*word, rows_[row], texts_[row].names, texts_[row].description));
        }
        if (worst != NoMatch) {
            byRank.at(worst).push_back(row);
        }
    }
    for (const SearchRank rank : {InName, InDescription}) {
        byRank[Exact].insert(byRank[Exact].end(), byRank.at(rank).begin(), byRank.at(rank).end());
    }
    return std::move(byRank[Exact]);
}

ParameterRows::Lines ParameterRows::linesOf(const std::vector<std::size_t>& selected, bool hasBands) const {
    Lines laidOut{.lineOfRow = std::vector<int>(rows_.size(), -1)};
    laidOut.lines.reserve(selected.size() + groups_.size());
    for (const std::size_t row : selected) {
        if (hasBands &&
            (laidOut.lines.empty() || rows_[laidOut.lines.back().row].group != rows_[row].group)) {
            laidOut.lines.push_back({row, true});
        }
        laidOut.lineOfRow[row] = static_cast<int>(laidOut.lines.size());
        laidOut.lines.push_back({row, false});
    }
    return laidOut;
}

std::string registerNumberOf(const Dictionary& dictionary, const Parameter& parameter) {
    const std::uint32_t index = parameter.address.value_or(0);
    if (dictionary.family() != "tgz" || index < tgz::kFirstRegisterIndex || index > tgz::kLastRegisterIndex) {
        return {};
    }
    return std::to_string(tgz::groupOf(index)) + "/" + std::to_string(index % tgz::kRegistersPerGroup);
}

}  // namespace servodesk
