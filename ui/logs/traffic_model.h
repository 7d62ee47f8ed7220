#pragma once

#include <deque>

#include <QAbstractTableModel>
#include <QCoreApplication>
#include <QDateTime>

#include "protocols/base/traffic_log.h"

namespace servodesk::ui {

/// A copy of the traffic log that follows it only when asked to, so it costs nothing unseen.
class TrafficModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(TrafficModel)

public:
    enum Column { Time, Port, Direction, Bytes, Meaning, ColumnCount };

    /// `now` is the present on the log's clock.
    TrafficModel(TrafficLog& log, Nanoseconds now, QObject* parent);

    void catchUp();
    void clear();
    /// A problem is never hidden as routine.
    void setFilter(const QString& text, bool hideRoutine);
    /// Every frame held, whatever the filter.
    std::string toCsv() const;

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    bool passesFilter(const TrafficEntry& entry) const;
    void dropOldest(std::size_t count);
    QDateTime wallTime(const TrafficEntry& entry) const;
    QString cellText(const TrafficEntry& entry, int column) const;

    TrafficLog& log_;
    QDateTime clockZero_;
    std::uint64_t lastSerial_ = 0;
    std::deque<TrafficEntry> held_;
    std::deque<const TrafficEntry*> shown_;
    QString filterText_;
    bool hideRoutine_ = false;
};

}  // namespace servodesk::ui
