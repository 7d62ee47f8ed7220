#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>

/// QEM's CAMMING4 cam. Rows are numbered from 1 everywhere, as on the device. "Um" is its unit of position:
/// the user's unit with the decimal point removed.
namespace servodesk::camming {

inline constexpr int kRowCount = 128;

/// In the order of a cam CSV.
enum class Column : std::uint8_t { G, Qm, Qs, Qma, Qsa, M };
inline constexpr std::array kColumns{Column::G, Column::Qm, Column::Qs, Column::Qma, Column::Qsa, Column::M};

/// "codeQm"
constexpr const char* nameOf(Column column) {
    constexpr std::array kNames{"codeG", "codeQm", "codeQs", "codeQma", "codeQsa", "codeM"};
    return kNames[static_cast<std::size_t>(column)];
}

/// One sector. codes.h says what the cells mean for each code.
struct Row {
    std::int32_t code = 0;
    std::int32_t qm = 0;
    std::int32_t qs = 0;
    std::int32_t qma = 0;
    std::int32_t qsa = 0;
    std::int32_t codeM = 0;

    std::int32_t& operator[](Column column) { return this->*memberOf(column); }
    std::int32_t operator[](Column column) const { return this->*memberOf(column); }
    bool isBlank() const { return *this == Row{}; }
    bool operator==(const Row&) const = default;

private:
    using Member = std::int32_t Row::*;
    static constexpr Member memberOf(Column column) {
        constexpr std::array kMembers{&Row::code, &Row::qm, &Row::qs, &Row::qma, &Row::qsa, &Row::codeM};
        return kMembers[static_cast<std::size_t>(column)];
    }
};

constexpr bool isRowNumber(std::int64_t number) {
    return number >= 1 && number <= kRowCount;
}

/// Always 128 rows; those that nobody filled in are blank. It is trivially copyable.
struct Table {
    std::array<Row, kRowCount> rows{};

    /// From row 1. Rows beyond the 128th are left out, so a reader must refuse them first.
    static Table of(std::span<const Row> filled);
    static Table of(std::initializer_list<Row> filled) { return of(std::span(filled.begin(), filled.end())); }

    Row& row(int number) { return rows[static_cast<std::size_t>(number - 1)]; }
    const Row& row(int number) const { return rows[static_cast<std::size_t>(number - 1)]; }
    /// The number of the last row that is not blank, or 0.
    int usedRows() const;
    bool operator==(const Table&) const = default;
};

/// What a table's numbers need from the axes to become a motion.
struct Scales {
    double slaveUmPerCount = 1;   ///< measure / pulse
    double masterUmPerCount = 1;  ///< measurem / pulsem
    int decimals = 0;             ///< decpt: a whole unit of the slave is 10^decimals Um

    static constexpr double kFinestUmPerCount = 0.000935;
    static constexpr double kCoarsestUmPerCount = 1;
    static constexpr bool isValidResolution(double umPerCount) {
        return umPerCount >= kFinestUmPerCount && umPerCount <= kCoarsestUmPerCount;
    }

    double umPerUnit() const;
    /// Of a speed parameter such as maxvel. `isPerSecond` is unitvel.
    double umPerSecond(double speed, bool isPerSecond) const {
        return speed * umPerUnit() / (isPerSecond ? 1 : 60);
    }
    bool operator==(const Scales&) const = default;
};

}  // namespace servodesk::camming
