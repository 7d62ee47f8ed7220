#include "ui/parameters/parameter_model.h"

#include <algorithm>

#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {

ParameterModel::ParameterModel(MachineAxis& axis, QObject* parent)
    : QAbstractTableModel(parent), axis_(axis), device_(*axis.device()) {
    listParameters();
    subscriptions_ = {
        device_.dictionaryChanged.connect([this] { listParameters(); }),
        device_.readingChanged.connect([this](const std::string& name) { announceRow(name); }),
        axis_.changed.connect([this] { Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, Source)); })};
}

void ParameterModel::listParameters() {
    beginResetModel();
    rows_ = device_.dictionary().parameters();
    std::erase_if(rows_, [](const ParameterRef& each) { return each->isSimulatorOnly && !each->address; });
    endResetModel();
}

void ParameterModel::announceRow(const std::string& name) {
    const auto found = std::ranges::find(rows_, name, &Parameter::name);
    if (found != rows_.end()) {
        const auto row = static_cast<int>(found - rows_.begin());
        Q_EMIT dataChanged(index(row, File), index(row, Eeprom));
    }
}

bool ParameterModel::hasSettings() const {
    return std::ranges::find(rows_, ParameterKind::Setting, &Parameter::kind) != rows_.end();
}

QString ParameterModel::whyReadOnly(const Parameter& parameter) const {
    if (const Result<> available = device_.checkAvailable(parameter.name); !available) {
        return qt(available.error().message);
    }
    if (!parameter.isRegister &&
        (parameter.kind == ParameterKind::Setpoint || parameter.kind == ParameterKind::Command)) {
        return tr(
            "Set-points and commands can start motion, so they are sent from the toolbar and the Testing "
            "page only.");
    }
    const Result<> writable = device_.checkWritable(parameter.name);
    return writable ? QString() : qt(writable.error().message);
}

bool ParameterModel::mayDiffer(const Parameter& parameter) const {
    if (parameter.kind != ParameterKind::Setting || !device_.checkAvailable(parameter.name)) {
        return false;
    }
    const bool isUnread = device_.reading(parameter.name).quality == Quality::Unknown;
    return std::ranges::any_of(
        std::array{fileCell(parameter), eepromCell(parameter)}, [isUnread](const Cell& other) {
            return other.mark == Cell::Mark::Differs || (isUnread && other.mark == Cell::Mark::None);
        });
}

ParameterModel::Cell ParameterModel::heldAgainstRam(const Parameter& parameter, const Value& value) const {
    const Reading ram = device_.reading(parameter.name);
    const QString text = qt(parameter.display(value));
    if (ram.quality == Quality::Unknown || parameter.storesAlike(value, ram.value)) {
        return {text};
    }
    return {"≠ " + text, Cell::Mark::Differs,
            tr("RAM holds %1.").arg(qt(parameter.displayWithUnit(ram.value)))};
}

ParameterModel::Cell ParameterModel::fileCell(const Parameter& parameter) const {
    const std::optional<NamedParameterSet>& comparison = axis_.comparison();
    if (!comparison || parameter.kind != ParameterKind::Setting) {
        return {{}, Cell::Mark::Faint};
    }
    const ParameterSet& set = comparison->parameters;
    const auto value = set.values.find(parameter.name);
    if (value == set.values.end()) {
        return {"–", Cell::Mark::Faint, tr("The file has no value for this setting.")};
    }
    if (const auto unit = set.units.find(parameter.name);
        unit != set.units.end() && unit->second != parameter.unit) {
        return {"≠ " + qt(toText(value->second) + " " + unit->second), Cell::Mark::Differs,
                tr("The file gives this value in another unit.")};
    }
    return heldAgainstRam(parameter, value->second);
}

ParameterModel::Cell ParameterModel::ramCell(const Parameter& parameter) const {
    const Reading reading = device_.reading(parameter.name);
    if (parameter.kind == ParameterKind::Command) {
        return {{}, Cell::Mark::Faint};
    }
    if (reading.quality == Quality::Unknown || !device_.checkAvailable(parameter.name)) {
        return {"–", Cell::Mark::Faint, whyReadOnly(parameter)};
    }
    const QString text = qt(parameter.display(reading.value));
    if (reading.quality == Quality::Stale) {
        return {tr("%1 (stale)").arg(text), Cell::Mark::Faint, tr("The last value that could be read.")};
    }
    const std::map<std::string, Value> displaced = device_.displacedSettings();
    if (const auto own = displaced.find(parameter.name); own != displaced.end()) {
        return {tr("%1 (for now)").arg(text), Cell::Mark::Differs,
                tr("Stop or a test has replaced your own value, %1.")
                    .arg(qt(parameter.displayWithUnit(own->second)))};
    }
    return {text, Cell::Mark::None, whyReadOnly(parameter)};
}

ParameterModel::Cell ParameterModel::eepromCell(const Parameter& parameter) const {
    if (parameter.kind != ParameterKind::Setting || axis_.isOffline()) {
        return {{}, Cell::Mark::Faint};
    }
    if (const std::optional<Value> stored = device_.eepromValue(parameter.name)) {
        return heldAgainstRam(parameter, *stored);
    }
    const std::vector<std::string> unstored = device_.unstoredSettings();
    if (std::ranges::find(unstored, parameter.name) != unstored.end()) {
        return {tr("not saved"), Cell::Mark::Differs, tr("Changed in RAM, and not saved to EEPROM since.")};
    }
    return {"–", Cell::Mark::Faint, tr("Known only after a save to EEPROM or a read from it.")};
}

ParameterModel::Cell ParameterModel::cell(const Parameter& parameter, int column) const {
    const Result<> available = device_.checkAvailable(parameter.name);
    const Cell::Mark mainMark = available ? Cell::Mark::None : Cell::Mark::Faint;
    switch (column) {
        case Label: return {qt(parameter.fullLabel()), mainMark, qt(parameter.help)};
        case Group: return {qt(parameter.group), Cell::Mark::Faint};
        case File: return fileCell(parameter);
        case Ram: return ramCell(parameter);
        case Eeprom: return eepromCell(parameter);
        case Unit: return {qt(parameter.unit), mainMark};
        case Range: return {qt(parameter.rangeText()), Cell::Mark::Faint};
        case Address:
            return {parameter.address ? qt(parameter.addressText()) : tr("unknown"), Cell::Mark::Faint};
        default:
            if (!parameter.address) {
                return {tr("not public"), Cell::Mark::Faint, whyReadOnly(parameter)};
            }
            return {qt(describe(parameter.evidence)), Cell::Mark::Faint};
    }
}

int ParameterModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int ParameterModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

Qt::ItemFlags ParameterModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags result = QAbstractTableModel::flags(index);
    return result.setFlag(Qt::ItemIsEditable,
                          index.column() == Ram && whyReadOnly(*parameter(index.row())).isEmpty());
}

QVariant ParameterModel::data(const QModelIndex& index, int role) const {
    const auto content = [&] { return cell(*parameter(index.row()), index.column()); };
    switch (role) {
        case Qt::DisplayRole: return content().text;
        case Qt::ToolTipRole: {
            const Cell shown = content();
            return plainToolTip((shown.text + "\n" + shown.note).trimmed());
        }
        case Qt::BackgroundRole:
            return content().mark == Cell::Mark::Differs ? tint(colors().warning) : QVariant();
        case Qt::ForegroundRole:
            switch (content().mark) {
                case Cell::Mark::None: return colors().text;
                case Cell::Mark::Differs: return colors().warning;
                default: return colors().muted;
            }
        default: return {};
    }
}

QVariant ParameterModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal) {
        return {};
    }
    return QStringList{tr("Parameter"), tr("Group"),
                       tr("File"),      axis_.isOffline() || !hasSettings() ? tr("Value") : tr("RAM"),
                       tr("EEPROM"),    tr("Unit"),
                       tr("Range"),     tr("Address"),
                       tr("Evidence")}
        .value(section);
}

}  // namespace servodesk::ui
