#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "ui/bus/slave_sight.h"

class QTableWidget;

namespace servodesk::ui {

class ChainDrawing;

/// The bus from the computer on, a row for each slave.
class ChainTable : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ChainTable)

public:
    enum Column { Slave, State, Use, Clock, FirstPort };

    ChainTable();

    void showSlaves(const QString& computer, const std::vector<SlaveSight>& slaves);
    /// The selected slave's position.
    std::size_t selected() const;

    Signal<> selectionChanged;

private:
    void showSlave(const SlaveSight& slave);
    void showPort(const SlaveSight& slave, std::size_t number);

    QTableWidget* table_;
    ChainDrawing* drawing_;
    std::vector<SlaveSight> slaves_;
};

}  // namespace servodesk::ui
