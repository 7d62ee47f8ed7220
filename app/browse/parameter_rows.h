#pragma once

#include <unordered_map>

#include "app/device/dictionary.h"

namespace servodesk {

/// A dictionary as the rows of a grid: by group, with a parameter's twins on all axes in one row.
class ParameterRows {
public:
    /// As many as CiA 402 has room for.
    static constexpr int kMostAxes = 8;

    struct Row {
        /// On the lowest axis that has it.
        ParameterRef first;
        /// From axis 1, with a null for an axis that lacks it. Empty if it is the whole drive's.
        std::vector<ParameterRef> twins;
        std::size_t group = 0;

        /// `axis` is from 1. What is the whole drive's is that of every axis.
        ParameterRef on(std::size_t axis) const;
        std::vector<ParameterRef> parameters() const;
    };

    ParameterRows() = default;
    /// Leaves out what only a simulator has, unless it has an address.
    explicit ParameterRows(const Dictionary& dictionary);

    const std::vector<Row>& rows() const { return rows_; }
    /// In the order in which the dictionary first names them.
    const std::vector<std::string>& groups() const { return groups_; }
    std::size_t axisCount() const { return axisCount_; }
    bool hasSettings() const { return hasSettings_; }
    bool hasDefaults() const { return hasDefaults_; }
    std::optional<std::size_t> rowOf(const std::string& name) const;

    struct Query {
        /// Each must be in the row's texts, or be its index: 0x6040, 6040, 1018:2, or a TGZ's 3/3.
        std::string words;
        /// Empty for all.
        std::vector<std::size_t> groups;
        /// Only the entries of this index.
        std::optional<std::uint32_t> object;
        /// A flag for each row. Null for all.
        const std::vector<bool>* kept = nullptr;
    };
    /// Exact names and indexes come first, then matches in the name, then those in the description.
    std::vector<std::size_t> select(const Query& query) const;

    /// A row, or the band that begins its group.
    struct Line {
        std::size_t row = 0;
        bool isBand = false;
    };
    struct Lines {
        std::vector<Line> lines;
        /// -1 for a row that is not among them.
        std::vector<int> lineOfRow;
    };
    Lines linesOf(const std::vector<std::size_t>& selected, bool hasBands) const;

private:
    /// In lower case, with a line break around each part.
    struct Texts {
        std::string names;
        std::string description;
    };

    std::vector<Row> rows_;
    std::vector<Texts> texts_;
    std::vector<std::string> groups_;
    std::unordered_map<std::string, std::size_t> rowByName_;
    std::size_t axisCount_ = 1;
    bool hasSettings_ = false;
    bool hasDefaults_ = false;
    bool hasRegisters_ = false;
};

/// "3/3" for a TGZ's register at 0x2303. Empty for any other parameter.
std::string registerNumberOf(const Dictionary& dictionary, const Parameter& parameter);

}  // namespace servodesk
