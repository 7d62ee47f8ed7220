#include "ui/parameters/parameter_model.h"

#include <algorithm>

#include "ui/parameters/parameter_memory.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

int ParameterModel::kindOf(int column) {
    return column >= File && column < Unit ? column - (column - File) % kMostAxes : column;
}

ParameterModel::ParameterModel(MachineAxis& axis, QObject* parent)
    : QAbstractTableModel(parent), axis_(axis), device_(*axis.device()), cells_(axis) {
    listParameters();
    subscriptions_ = {
        device_.dictionaryChanged.connect([this] { listParameters(); }),
        device_.readingChanged.connect([this](const std::string& name) { followReading(name); }),
        axis_.changed.connect([this] {
            cells_.refresh();
            announceAll();
            refilterSoon();
        }),
        ParameterMemory::instance().changed.connect([this] {
            markFavourites();
            announceAll();
            refilterSoon();
        })};
}

void ParameterModel::listParameters() {
    beginResetModel();
    rows_ = ParameterRows(device_.dictionary());
    filter_.groups.clear();
    markFavourites();
    markKeptRows();
    layOutLines(selectRows());
    endResetModel();
    relisted.notify();
}

void ParameterModel::markFavourites() {
    favourites_.assign(rows_.rows().size(), false);
    for (const QString& name :
         ParameterMemory::instance().names(device_, ParameterMemory::List::Favourites)) {
        for (std::size_t axis = 1; axis <= rows_.axisCount(); ++axis) {
            if (const std::optional<std::size_t> row = rows_.rowOf(nameOnAxis(name.toStdString(), axis))) {
                favourites_[*row] = true;
            }
        }
    }
}

bool ParameterModel::isKept(const ParameterRef& parameter) const {
    if (filter_.onlyDifferences && !cells_.mayDiffer(parameter)) {
        return false;
    }
    const auto found = axis_.settingsAsFound().find(parameter->name);
    switch (filter_.changed) {
        case Changed::No: break;
        case Changed::FromDefault:
            return parameter->defaultValue && cells_.differsFrom(*parameter, *parameter->defaultValue);
        case Changed::SinceConnecting:
            return found != axis_.settingsAsFound().end() && cells_.differsFrom(*parameter, found->second);
        case Changed::FromEeprom: return cells_.unstored().contains(parameter->name);
    }
    return true;
}

void ParameterModel::markKeptRows() {
    if (!filter_.followsValues()) {
        kept_ = filter_.onlyFavourites ? favourites_ : std::vector<bool>(rows_.rows().size(), true);
        return;
    }
    // Only a setting that has been read, or that the file names, can differ.
    kept_.assign(rows_.rows().size(), false);
    const auto judge = [this](const std::map<std::string, Value>& values) {
        for (const auto& [name, value] : values) {
            const std::optional<std::size_t> row = rows_.rowOf(name);
            const ParameterRef parameter = row ? device_.dictionary().find(name) : nullptr;
            if (parameter && (favourites_[*row] || !filter_.onlyFavourites) && isKept(parameter)) {
                kept_[*row] = true;
            }
        }
    };
    judge(axis_.settingsAsFound());
    if (axis_.comparison() && filter_.onlyDifferences) {
        judge(axis_.comparison()->parameters.values);
    }
}

std::vector<std::size_t> ParameterModel::selectRows() const {
    return rows_.select({filter_.words.toStdString(), filter_.groups, filter_.object, &kept_});
}

void ParameterModel::layOutLines(std::vector<std::size_t> selected) {
    selected_ = std::move(selected);
    const bool hasBands = filter_.words.trimmed().isEmpty() && !filter_.followsValues();
    lines_ = rows_.linesOf(selected_, hasBands);
}

void ParameterModel::setFilter(Filter filter) {
    const bool keepsTheSame = filter.onlyFavourites == filter_.onlyFavourites &&
                              filter.changed == filter_.changed &&
                              filter.onlyDifferences == filter_.onlyDifferences;
    beginResetModel();
    filter_ = std::move(filter);
    if (!keepsTheSame) {
        markKeptRows();
    }
    layOutLines(selectRows());
    endResetModel();
}

void ParameterModel::setPrefersHex(bool prefersHex) {
    cells_.setPrefersHex(prefersHex);
    announceAll();
}

void ParameterModel::holdRows(bool holds) {
    if (std::exchange(holdsRows_, holds) && !holds) {
        refilterSoon();
    }
}

void ParameterModel::refilterSoon() {
    if ((!filter_.followsValues() && !filter_.onlyFavourites) || std::exchange(isRefilterDue_, true)) {
        return;
    }
    const auto refilter = [this] {
        isRefilterDue_ = false;
        markKeptRows();
        if (std::vector<std::size_t> selected = selectRows(); selected != selected_ && !holdsRows_) {
            beginResetModel();
            layOutLines(std::move(selected));
            endResetModel();
        }
    };
    QMetaObject::invokeMethod(this, refilter, Qt::QueuedConnection);
}

void ParameterModel::announceAll() {
    if (rowCount() > 0) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

void ParameterModel::followReading(const std::string& name) {
    const std::optional<std::size_t> row = rows_.rowOf(name);
    if (!row) {
        return;
    }
    const bool isSetting = rows_.rows()[*row].first->kind == ParameterKind::Setting;
    if (isSetting) {
        cells_.refresh();
        refilterSoon();
    }
    // A range of cells would have the whole table painted again.
    if (const int line = lines_.lineOfRow[*row]; line >= 0) {
        for (int column = isSetting ? File : Ram; column < (isSetting ? Unit : Eeprom); ++column) {
            if (std::cmp_less(column - kindOf(column), rows_.axisCount())) {
                Q_EMIT dataChanged(index(line, column), index(line, column));
            }
        }
    }
}

const ParameterRows::Row* ParameterModel::rowAt(int row) const {
    if (row < 0 || row >= rowCount()) {
        return nullptr;
    }
    const ParameterRows::Line& line = lines_.lines[static_cast<std::size_t>(row)];
    return line.isBand ? nullptr : &rows_.rows()[line.row];
}

ParameterRef ParameterModel::parameterAt(const QModelIndex& index) const {
    const ParameterRows::Row* row = rowAt(index.row());
    const int kind = kindOf(index.column());
    if (row == nullptr) {
        return nullptr;
    }
    return kind >= File && kind < Unit ? row->on(static_cast<std::size_t>(index.column() - kind) + 1)
                                       : row->first;
}

QModelIndex ParameterModel::indexOf(const std::string& name) const {
    const std::optional<std::size_t> row = rows_.rowOf(name);
    if (!row) {
        return {};
    }
    const std::vector<ParameterRef>& twins = rows_.rows()[*row].twins;
    const auto twin =
        std::ranges::find_if(twins, [&](const auto& each) { return each && each->name == name; });
    return index(lines_.lineOfRow[*row], Ram + static_cast<int>(twin - twins.begin()));
}

bool ParameterModel::isFavourite(int row) const {
    return rowAt(row) != nullptr && favourites_[lines_.lines[static_cast<std::size_t>(row)].row];
}

Cell ParameterModel::describingCell(const ParameterRef& parameter, int column) const {
    switch (column) {
        case Unit: return {qt(parameter->unit)};
        case Range: return {cells_.format(parameter).range(), Cell::Mark::Faint, qt(parameter->rangeText())};
        case Default:
            return {
                parameter->defaultValue ? cells_.format(parameter).text(*parameter->defaultValue) : QString(),
                Cell::Mark::Faint};
        case Address:
            return {parameter->address ? qt(parameter->addressText()) : tr("unknown"), Cell::Mark::Faint};
        default:
            if (!parameter->address) {
                return {tr("not public"), Cell::Mark::Faint, cells_.whyUnavailable(*parameter)};
            }
            return {qt(describe(parameter->evidence)), Cell::Mark::Faint};
    }
}

Cell ParameterModel::cell(const QModelIndex& index) const {
    const ParameterRows::Row* row = rowAt(index.row());
    if (row == nullptr) {
        const std::size_t below = lines_.lines.at(static_cast<std::size_t>(index.row())).row;
        return {index.column() == Label ? qt(rows_.rows()[below].first->group) : QString()};
    }
    const ParameterRef parameter = parameterAt(index);
    if (!parameter) {
        return {{}, Cell::Mark::Faint};
    }
    switch (kindOf(index.column())) {
        case Label:
            return {qt(parameter->fullLabel()),
                    cells_.whyUnavailable(*parameter).isEmpty() ? Cell::Mark::None : Cell::Mark::Faint,
                    qt(parameter->help)};
        case File: return cells_.file(parameter);
        case Ram: return cells_.ram(parameter);
        case Eeprom: return cells_.eeprom(parameter);
        case Description: return {qt(parameter->help).simplified(), Cell::Mark::Faint};
        case Group: return {qt(parameter->group), Cell::Mark::Faint};
        default: break;
    }
    // The axes may differ here too.
    Cell shared = describingCell(parameter, index.column());
    QStringList texts;
    for (const ParameterRef& twin : row->twins) {
        texts << (twin ? describingCell(twin, index.column()).text : shared.text);
    }
    if (texts.count(shared.text) != texts.size()) {
        shared.text = texts.join(" | ");
    }
    return shared;
}

int ParameterModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(lines_.lines.size());
}

int ParameterModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

Qt::ItemFlags ParameterModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags result = QAbstractTableModel::flags(index);
    const ParameterRef parameter = kindOf(index.column()) == Ram ? parameterAt(index) : nullptr;
    return result.setFlag(Qt::ItemIsEditable, parameter && whyReadOnly(*parameter).isEmpty());
}

QVariant ParameterModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const Cell shown = cell(index);
    return role == Qt::DisplayRole ? shown.text : plainToolTip((shown.text + "\n" + shown.note).trimmed());
}

QVariant ParameterModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal) {
        return {};
    }
    const bool hasAxes = rows_.axisCount() > 1;
    const int axis = section - kindOf(section) + 1;
    switch (kindOf(section)) {
        case Label: return tr("Parameter");
        case File: return hasAxes ? tr("File, axis %1").arg(axis) : tr("File");
        case Ram:
            if (hasAxes) {
                return tr("Axis %1").arg(axis);
            }
            return axis_.isOffline() || !hasSettings() ? tr("Value") : tr("RAM");
        case Eeprom: return hasAxes ? tr("EEPROM %1").arg(axis) : tr("EEPROM");
        default:
            return QStringList{tr("Unit"),    tr("Range"), tr("Default"), tr("Description"),
                               tr("Address"), tr("Group"), tr("Evidence")}
                .value(section - Unit);
    }
}

}  // namespace servodesk::ui
