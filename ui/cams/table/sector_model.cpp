#include "ui/cams/table/sector_model.h"

#include <algorithm>

#include "app/cams/cells.h"
#include "app/cams/review/words.h"
#include "motion_core/camming/codes.h"
#include "protocols/base/text.h"
#include "ui/cams/plots/design_diagram.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

using camming::Column;
using camming::Meaning;

QString codeLabel(std::int32_t code) {
    return code == 0 ? QString() : QString::number(code) + u' ' + qt(cams::codeName(code));
}

/// A length stays a length, and an unused cell keeps its value for when it is used again. A length must not
/// become a row's number.
camming::Row withCode(camming::Row row, std::int32_t code) {
    for (const Column column : {Column::Qm, Column::Qs, Column::Qma, Column::Qsa}) {
        const Meaning before = camming::meaningOf(row.code, column);
        const Meaning after = camming::meaningOf(code, column);
        const bool isAlike = before == after || before == Meaning::Unused || after == Meaning::Unused ||
                             (camming::quantityOf(before) == camming::quantityOf(after) &&
                              camming::quantityOf(after) != camming::Quantity::Number);
        row[column] = isAlike ? row[column] : 0;
        if (after == Meaning::TargetRow && !camming::isRowNumber(row[column])) {
            row[column] = 1;
        }
    }
    row.code = code;
    return row;
}

}  // namespace

SectorModel::SectorModel(CamDocument& document, QObject* parent)
    : QAbstractTableModel(parent),
      document_(document),
      lines_(camming::kRowCount),
      subscriptions_{document.changed.connect([this] { follow(); }),
                     document.rowChanged.connect([this] { followCurrentCode(); })} {
    follow();
}

std::optional<Column> SectorModel::columnOf(int section) {
    return section >= Code && section <= CodeM ? std::optional(static_cast<Column>(section - Code))
                                               : std::nullopt;
}

const cams::RowNote& SectorModel::noteOf(int row) const {
    static const cams::RowNote kNone;
    const std::vector<cams::RowNote>& notes = document_.review().rows;
    return std::cmp_greater(row, notes.size()) ? kNone : notes[static_cast<std::size_t>(row - 1)];
}

void SectorModel::follow() {
    std::vector<Line> lines;
    lines.reserve(camming::kRowCount);
    for (int row = 1; row <= camming::kRowCount; ++row) {
        const cams::RowNote& note = noteOf(row);
        lines.push_back({document_.design().table.row(row), note.isReached, !note.reading.empty(),
                         note.hasLaw ? std::optional(note.exitRatio) : std::nullopt});
    }
    for (const cams::Finding& finding : document_.review().findings) {
        if (camming::isRowNumber(finding.row)) {
            Line& line = lines[static_cast<std::size_t>(finding.row - 1)];
            line.concern = std::max(line.concern, concernOf(finding.severity));
            if (finding.column) {
                CamConcern& concern = line.concerns.at(static_cast<std::size_t>(*finding.column));
                concern = std::max(concern, concernOf(finding.severity));
            }
        }
    }
    cams::CamDesign units = document_.design();
    units.table = {};
    const bool keepsUnits = std::exchange(units_, units) == units;
    lines_.swap(lines);
    for (std::size_t line = 0; line < lines.size(); ++line) {
        if (!keepsUnits || lines[line] != lines_[line]) {
            repaintRow(static_cast<int>(line) + 1);
        }
    }
    followCurrentCode();
}

void SectorModel::followCurrentCode() {
    const std::int32_t code = document_.design().table.row(document_.currentRow()).code;
    if (std::exchange(headerCode_, code) != code) {
        Q_EMIT headerDataChanged(Qt::Horizontal, Qm, CodeM);
    }
}

void SectorModel::repaintRow(int row) {
    // Cell by cell, since the view would answer a range by repainting every row.
    for (int section = 0; section < SectionCount && row > 0; ++section) {
        Q_EMIT dataChanged(index(row - 1, section), index(row - 1, section));
    }
}

void SectorModel::setRunningRow(int row) {
    if (const int before = std::exchange(runningRow_, row); before != row) {
        repaintRow(before);
        repaintRow(row);
    }
}

SectorModel::Cell SectorModel::valueCell(const Line& line, Column column) const {
    const camming::Row& row = line.row;
    const Meaning meaning = camming::meaningOf(row.code, column);
    Cell cell{.isFaint = !line.isReached, .concern = line.concerns.at(static_cast<std::size_t>(column))};
    const std::vector<std::string> choices = cams::choicesOf(meaning);
    if (column == Column::G) {
        cell.text = codeLabel(row.code);
        cell.briefText = QString::number(row.code) + u' ' + qt(cams::briefCodeName(row.code));
        cell.isText = true;
    } else if (meaning == Meaning::Unused) {
        cell.text = row[column] == 0 ? QString() : QString::number(row[column]);
        cell.isUnused = !row.isBlank();
        cell.isFaint = true;
    } else if (camming::isWrittenByDevice(meaning)) {
        cell.isFaint = true;
        if (const cams::RowNote& note = noteOf(static_cast<int>(&line - lines_.data()) + 1); note.hasLaw) {
            cell.text = QString::number(note.masterTravel, 'f', units_.decimals);
            cell.unit = qt(units_.master.unit);
        }
    } else if (row[column] >= 0 && std::cmp_less(row[column], choices.size())) {
        cell.text = qt(choices[static_cast<std::size_t>(row[column])]);
    } else {
        cell.text = qt(cams::cellText(units_, row, column));
        cell.unit = qt(cams::cellUnit(units_, row.code, column));
        cell.text.prepend(meaning == Meaning::TargetRow ? "→ " : "");
    }
    return cell;
}

SectorModel::Cell SectorModel::cell(const QModelIndex& index) const {
    const Line& line = lines_[static_cast<std::size_t>(index.row())];
    if (const std::optional<Column> column = columnOf(index.column())) {
        return valueCell(line, *column);
    }
    if (index.column() == Number) {
        return {.text = QString::number(index.row() + 1), .isFaint = true, .concern = line.concern};
    }
    return {.text = line.exitRatio ? qt(formatRounded(*line.exitRatio, 3)) : QString(), .isFaint = true};
}

QString SectorModel::helpOf(const QModelIndex& index) const {
    camming::Row row = lines_[static_cast<std::size_t>(index.row())].row;
    const Column column = columnOf(index.column()).value_or(Column::G);
    const Meaning meaning = camming::meaningOf(row.code, column);
    if (index.column() == Ratio) {
        return tr("The slave's speed over the master's at the end of the row, on its first pass.");
    }
    if (row.code == 0) {
        return tr("Type a code's number or a word of its name, or press Enter for the list.");
    }
    if (column == Column::G) {
        return qt(cams::codeHelp(row.code));
    }
    if (meaning == Meaning::Unused) {
        return tr("Code %1 does not use %2.").arg(row.code).arg(camming::nameOf(column));
    }
    const QString name = QString(camming::nameOf(column)) + ": " + qt(cams::meaningName(meaning));
    if (camming::isWrittenByDevice(meaning)) {
        return tr("%1. The device writes it.").arg(name);
    }
    if (const QStringList choices = choicesOf(index); !choices.isEmpty()) {
        return name + ". " + choices.join(", ") + u'.';
    }
    const auto spelled = [&](std::int32_t value) {
        row[column] = value;
        return qt(cams::cellText(units_, row, column));
    };
    const camming::Range range = meaning == Meaning::TargetRow ? camming::Range{1, camming::kRowCount}
                                                               : camming::rangeOf(row.code, column);
    const QString lowest = spelled(range.lowest);
    const QString highest = spelled(range.highest) + u' ' + qt(cams::cellUnit(units_, row.code, column));
    return tr("%1, from %2 to %3.").arg(name, lowest, highest.trimmed());
}

QString SectorModel::tipOf(const QModelIndex& index) const {
    const int row = index.row() + 1;
    const std::optional<Column> column = columnOf(index.column());
    QStringList lines;
    if (column == Column::G) {
        lines << cell(index).text;
    }
    if (index.column() != Number) {
        lines << helpOf(index);
    }
    for (const cams::Finding& finding : document_.review().findings) {
        if (finding.row == row && (index.column() == Number || (column && finding.column == column))) {
            lines << qt(cams::lineOf(finding));
        }
    }
    if (index.column() <= Code && restsOnOurReading(row)) {
        lines << "≈ " + qt(noteOf(row).reading);
    }
    lines.removeAll(QString());
    return lines.isEmpty() ? QString() : plainToolTip(lines.join(u'\n'));
}

QStringList SectorModel::choicesOf(const QModelIndex& index) const {
    QStringList choices;
    if (index.column() == Code) {
        for (const camming::CodeInfo& info : camming::allCodes()) {
            choices << codeLabel(info.code);
        }
    } else if (const std::optional<Column> column = columnOf(index.column())) {
        const std::int32_t code = lines_[static_cast<std::size_t>(index.row())].row.code;
        for (const std::string& choice : cams::choicesOf(camming::meaningOf(code, *column))) {
            choices << QString::number(choices.size()) + u' ' + qt(choice);
        }
    }
    return choices;
}

Result<camming::Table> SectorModel::withText(const QModelIndex& index, const QString& text) const {
    camming::Table table = document_.design().table;
    camming::Row& row = table.row(index.row() + 1);
    const Column column = columnOf(index.column()).value_or(Column::G);
    const QStringList choices = choicesOf(index);
    const QString typed = choices.contains(text) ? text.section(u' ', 0, 0) : text.trimmed();
    if (choices.isEmpty() || typed.isEmpty()) {
        return cams::parseCell(document_.design(), row.code, column, typed.toStdString())
            .map([&](std::int32_t value) {
                row[column] = value;
                return table;
            });
    }
    if (std::ranges::none_of(choices,
                             [&typed](const QString& choice) { return choice.startsWith(typed + u' '); })) {
        return fail(Cause::Invalid, tr("\"%1\" is not in the list.").arg(typed).toStdString());
    }
    const std::int32_t number = typed.section(u' ', 0, 0).toInt();
    if (column == Column::G) {
        row = withCode(row, number);
    } else {
        row[column] = number;
    }
    return table;
}

QVariant SectorModel::data(const QModelIndex& index, int role) const {
    const std::optional<Column> column = columnOf(index.column());
    if (role == Qt::DisplayRole) {
        const Cell shown = cell(index);
        return (shown.text + u' ' + shown.unit).trimmed();
    }
    if (role == Qt::EditRole && column) {
        const camming::Row& row = lines_[static_cast<std::size_t>(index.row())].row;
        return column == Column::G ? codeLabel(row.code) : qt(cams::cellText(units_, row, *column));
    }
    return role == Qt::ToolTipRole ? tipOf(index) : QVariant();
}

bool SectorModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const Result<camming::Table> table = withText(index, value.toString());
    if (role != Qt::EditRole || !table || !flags(index).testFlag(Qt::ItemIsEditable)) {
        return false;
    }
    cams::CamDesign next = document_.design();
    next.table = *table;
    document_.edit(
        tr("Change %1 of row %2").arg(camming::nameOf(*columnOf(index.column()))).arg(index.row() + 1),
        std::move(next));
    return true;
}

QVariant SectorModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const std::optional<Column> column = columnOf(section);
    if (!column) {
        return section == Number ? tr("Row") : tr("Exit\nratio");
    }
    const QString meaning =
        column == Column::G ? tr("Sector") : qt(cams::meaningName(camming::meaningOf(headerCode_, *column)));
    return QString(camming::nameOf(*column)) + u'\n' + meaning;
}

Qt::ItemFlags SectorModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    if (const std::optional<Column> column = columnOf(index.column())) {
        const Meaning meaning =
            camming::meaningOf(lines_[static_cast<std::size_t>(index.row())].row.code, *column);
        flags.setFlag(Qt::ItemIsEditable, column == Column::G || (meaning != Meaning::Unused &&
                                                                  !camming::isWrittenByDevice(meaning)));
    }
    return flags;
}

}  // namespace servodesk::ui
