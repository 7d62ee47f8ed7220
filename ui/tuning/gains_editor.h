#pragma once

#include <functional>

#include <QCoreApplication>
#include <QWidget>

#include "app/tuning/tuner.h"

class QGridLayout;

namespace servodesk::ui {

class Remark;

/// A row for each gain register: its role and name, an entry named "gain:NAME" in the register's own unit,
/// buttons that lower and raise it by a tenth, and if wanted a logarithmic slider named "slider:NAME".
/// It writes nothing itself.
class GainsEditor : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(GainsEditor)

public:
    enum class Sliders { Without, With };

    explicit GainsEditor(Sliders sliders = Sliders::Without);
    ~GainsEditor() override;

    /// Has rows for the registers of `loops`, and shows `gains`. Cheap if nothing has changed. It leaves an
    /// entry alone while it is typed into.
    void showGains(const tuner::GainRegisters& registers, const std::vector<tuner::Loop>& loops,
                   const tuner::Gains& gains);
    /// Read-only for this reason, unless it is empty.
    void setObstacle(const QString& reason);

    /// One gain, which its register can hold: on Enter, a button, or each move of a slider. The row shows
    /// whatever showGains() is given next.
    std::function<void(const tuner::Gains& change)> edited;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Row;

    void addRow(const tuner::GainRegister& held);
    void showRow(Row& row);
    void commit(Row& row);
    void propose(Row& row, double value);

    Sliders sliders_;
    QGridLayout* grid_;
    Remark* problem_;
    QString obstacle_;
    std::vector<std::unique_ptr<Row>> rows_;
};

}  // namespace servodesk::ui
