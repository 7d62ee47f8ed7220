#include "ui/logs/traffic_model.h"

#include <algorithm>

#include <QFontDatabase>
#include <QGuiApplication>

#include "app/files/csv.h"
#include "ui/qt_text.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

qint64 wholeMilliseconds(Nanoseconds time) {
    return std::chrono::duration_cast<std::chrono::milliseconds>(time).count();
}

/// In the order of TrafficEntry::Kind. The file has them untranslated.
const char* directionName(TrafficEntry::Kind kind) {
    constexpr std::array kNames{
        QT_TRANSLATE_NOOP("TrafficModel", "sent"), QT_TRANSLATE_NOOP("TrafficModel", "received"),
        QT_TRANSLATE_NOOP("TrafficModel", "problem"), QT_TRANSLATE_NOOP("TrafficModel", "event")};
    return kNames.at(static_cast<std::size_t>(kind));
}

QFont byteFont() {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(QGuiApplication::font().pointSizeF());
    return font;
}

}  // namespace

TrafficModel::TrafficModel(TrafficLog& log, Nanoseconds now, QObject* parent)
    : QAbstractTableModel(parent),
      log_(log),
      clockZero_(QDateTime::currentDateTimeUtc().addMSecs(-wholeMilliseconds(now))) {}

void TrafficModel::catchUp() {
    std::vector<const TrafficEntry*> passed;
    for (TrafficEntry& entry : log_.after(lastSerial_)) {
        if (lastSerial_ != 0 && entry.serial != lastSerial_ + 1) {
            const QString gap = tr("%1 frames were dropped here, because the log was full.")
                                    .arg(entry.serial - lastSerial_ - 1);
            held_.push_back({.time = entry.time, .meaning = gap.toStdString()});
            passed.push_back(&held_.back());
        }
        lastSerial_ = entry.serial;
        held_.push_back(std::move(entry));
        passed.push_back(&held_.back());
    }
    std::erase_if(passed, [this](const TrafficEntry* entry) { return !passesFilter(*entry); });
    if (!passed.empty()) {
        beginInsertRows({}, rowCount({}), static_cast<int>(shown_.size() + passed.size()) - 1);
        shown_.insert(shown_.end(), passed.begin(), passed.end());
        endInsertRows();
    }
    // In large bites, since the view's work grows with the rows that stay.
    constexpr std::size_t kSlack = TrafficLog::kCapacity / 10;
    if (held_.size() > TrafficLog::kCapacity + kSlack) {
        dropOldest(held_.size() - TrafficLog::kCapacity - 1);
    }
}

void TrafficModel::dropOldest(std::size_t count) {
    const auto end = held_.begin() + static_cast<std::ptrdiff_t>(count);
    const auto rows =
        std::count_if(held_.begin(), end, [this](const TrafficEntry& entry) { return passesFilter(entry); });
    if (rows > 0) {
        beginRemoveRows({}, 0, static_cast<int>(rows) - 1);
        shown_.erase(shown_.begin(), shown_.begin() + rows);
        endRemoveRows();
    }
    held_.erase(held_.begin(), end);
}

void TrafficModel::clear() {
    beginResetModel();
    log_.clear();
    lastSerial_ = 0;
    shown_.clear();
    held_.clear();
    endResetModel();
}

void TrafficModel::setFilter(const QString& text, bool hideRoutine) {
    beginResetModel();
    filterText_ = text.trimmed();
    hideRoutine_ = hideRoutine;
    shown_.clear();
    for (const TrafficEntry& entry : held_) {
        if (passesFilter(entry)) {
            shown_.push_back(&entry);
        }
    }
    endResetModel();
}

bool TrafficModel::passesFilter(const TrafficEntry& entry) const {
    if (hideRoutine_ && entry.routine && entry.kind != TrafficEntry::Kind::Problem) {
        return false;
    }
    return filterText_.isEmpty() ||
           std::ranges::any_of(std::array{Meaning, Bytes, Port, Direction}, [&](Column column) {
               return cellText(entry, column).contains(filterText_, Qt::CaseInsensitive);
           });
}

std::string TrafficModel::toCsv() const {
    CsvWriter csv;
    csv.row({"time_utc", "seconds", "port", "direction", "bytes", "meaning"});
    for (const TrafficEntry& entry : held_) {
        csv.text(wallTime(entry).toString(Qt::ISODateWithMs).toStdString())
            .number(std::chrono::duration<double>(entry.time - held_.front().time).count())
            .text(entry.port)
            .text(directionName(entry.kind))
            .text(entry.bytes)
            .text(entry.meaning)
            .endRow();
    }
    return csv.content();
}

QDateTime TrafficModel::wallTime(const TrafficEntry& entry) const {
    return clockZero_.addMSecs(wholeMilliseconds(entry.time));
}

QString TrafficModel::cellText(const TrafficEntry& entry, int column) const {
    switch (column) {
        case Time: return wallTime(entry).toLocalTime().toString("HH:mm:ss.zzz");
        case Port: return qt(entry.port);
        case Direction: return tr(directionName(entry.kind));
        case Bytes: return qt(entry.bytes);
        default: return qt(entry.meaning);
    }
}

int TrafficModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(shown_.size());
}

int TrafficModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant TrafficModel::data(const QModelIndex& index, int role) const {
    const TrafficEntry& entry = *shown_.at(static_cast<std::size_t>(index.row()));
    const bool isProblem = entry.kind == TrafficEntry::Kind::Problem;
    switch (role) {
        case Qt::DisplayRole: return cellText(entry, index.column());
        case Qt::ToolTipRole: return plainToolTip(cellText(entry, index.column()));
        case Qt::FontRole: return index.column() == Bytes || index.column() == Time ? byteFont() : QVariant();
        case Qt::BackgroundRole: return isProblem ? tint(colors().danger) : QVariant();
        case Qt::ForegroundRole:
            if (isProblem) {
                return colors().danger;
            }
            return entry.routine || index.column() <= Port ? colors().muted : colors().text;
        default: return {};
    }
}

QVariant TrafficModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal) {
        return {};
    }
    return QStringList{tr("Time"), tr("Port"), tr("Direction"), tr("Bytes"), tr("Meaning")}.value(section);
}

}  // namespace servodesk::ui
