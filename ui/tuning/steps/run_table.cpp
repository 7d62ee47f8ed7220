#include "ui/tuning/steps/run_table.h"

#include <ranges>

#include <QDateTime>
#include <QScopedValueRollback>
#include <QTableWidget>

#include "protocols/base/text.h"
#include "ui/fields/field.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/tuning/response/figures.h"

namespace servodesk::ui {
namespace {

constexpr std::size_t kRunsTickedAtFirst = 3;

QString figureWithUnit(std::optional<double> value, const QString& unit, double factor = 1) {
    return value ? threeDigits(*value * factor, unit) : unknownValueText();
}

QString settlingOf(const tuning::StepMetrics& metrics) {
    if (metrics.settlingTimeS) {
        return figureWithUnit(metrics.settlingTimeS, "ms", 1000);
    }
    return metrics.isTooNoisyToSettle ? RunTable::tr("too noisy") : RunTable::tr("not reached");
}

QString remarksOn(const tuner::StepRun& run) {
    QStringList words;
    for (const auto& [isSo, word] : {std::pair{run.isSaturated, RunTable::tr("saturated")},
                                     {run.rings, RunTable::tr("rings")},
                                     {run.isCutShort, RunTable::tr("cut short")}}) {
        if (isSo) {
            words << word;
        }
    }
    return words.join(", ");
}

}  // namespace

RunTable::RunTable()
    : table_(makeTable("stepRuns",
                       {tr("Run"), QString(), tr("Step"), tr("Rise"), tr("Overshoot"), tr("Settling"),
                        tr("Following error"), tr("Peak current"), tr("Remarks"), tr("Gains")})) {
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->horizontalHeaderItem(Run)->setToolTip(tr("Tick a run to lay it over the chosen one."));
    table_->horizontalHeaderItem(Rise)->setToolTip(tr("From 10 to 90 % of the step"));
    table_->horizontalHeaderItem(Settling)->setToolTip(tr("Until it stays within 2 % of the step"));
    setLayout(columnOf({table_}));
    connect(table_, &QTableWidget::currentCellChanged, this, [this] {
        if (!isFilling_) {
            shownChanged();
        }
    });
    connect(table_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        if (!isFilling_ && item->column() == Run) {
            ticks_[runs_.at(static_cast<std::size_t>(item->row()))->id] = item->checkState() == Qt::Checked;
            shownChanged();
        }
    });
}

bool RunTable::isTicked(std::size_t row) const {
    const auto own = ticks_.find(runs_[row]->id);
    return own != ticks_.end() ? own->second : row < kRunsTickedAtFirst;
}

StepRuns RunTable::shown() const {
    if (runs_.empty()) {
        return {};
    }
    const auto chosen = static_cast<std::size_t>(std::max(0, table_->currentRow()));
    StepRuns runs{runs_.at(chosen)};
    for (std::size_t row = 0; row < runs_.size(); ++row) {
        if (row != chosen && isTicked(row)) {
            runs.push_back(runs_[row]);
        }
    }
    return runs;
}

void RunTable::showRuns(const tuner::Tuner& tuned, tuner::Loop loop) {
    const QScopedValueRollback filling(isFilling_, true);
    const StepRuns shownBefore = shown();
    const int newestBefore = runs_.empty() ? 0 : runs_.front()->id;
    runs_.clear();
    for (const std::shared_ptr<const tuner::StepRun>& run : std::views::reverse(tuned.history().steps)) {
        if (run->loop == loop) {
            runs_.push_back(run);
        }
    }
    table_->setRowCount(static_cast<int>(runs_.size()));
    for (int row = 0; row < table_->rowCount(); ++row) {
        showRow(row, tuned);
    }
    const auto hasError = [](const auto& run) { return run->followingErrorTurns.has_value(); };
    table_->setColumnHidden(FollowingError, std::ranges::none_of(runs_, hasError));
    table_->setColumnWidth(Gains, 20 * kGap);
    fitColumns(table_);
    if (runs_.empty()) {
        return;
    }
    table_->setColumnWidth(Use, table_->cellWidget(0, Use)->sizeHint().width() + 2 * kGap);
    const bool keepsChoice = !shownBefore.empty() && runs_.front()->id == newestBefore;
    const auto kept = keepsChoice ? std::ranges::find(runs_, shownBefore.front()) : runs_.end();
    table_->setCurrentCell(kept == runs_.end() ? 0 : static_cast<int>(kept - runs_.begin()), Run);
}

void RunTable::showRow(int row, const tuner::Tuner& tuned) {
    const auto place = static_cast<std::size_t>(row);
    const tuner::StepRun& run = *runs_[place];
    const std::optional<tuning::StepMetrics>& metrics = run.metrics;
    QTableWidgetItem* number = setCell(table_, row, Run, QString::number(run.id));
    number->setCheckState(isTicked(place) ? Qt::Checked : Qt::Unchecked);
    number->setToolTip(
        QDateTime::fromString(qt(run.time), Qt::ISODate).toLocalTime().toString("yyyy-MM-dd HH:mm:ss"));
    setCell(table_, row, Size, figureWithUnit(run.size, unitOfSteps(run.loop, tuned.currentUnit())));
    setCell(table_, row, Rise,
            metrics && !metrics->riseTimeS
                ? tr("not reached")
                : figureWithUnit(metrics ? metrics->riseTimeS : std::nullopt, "ms", 1000));
    setCell(table_, row, Overshoot,
            metrics ? qt(formatRounded(metrics->overshootPercent, 1)) + " %" : unknownValueText());
    setCell(table_, row, Settling, metrics ? settlingOf(*metrics) : unknownValueText());
    setCell(table_, row, FollowingError, figureWithUnit(run.followingErrorTurns, "rev"));
    setCell(table_, row, PeakCurrent, figureWithUnit(run.peakCurrent, qt(tuned.currentUnit())));
    setCell(table_, row, Remarks, remarksOn(run))->setForeground(colors().warning);
    std::vector<std::string> gains{tuned.registers().describe(run.gains, run.loop)};
    if (run.loop == tuner::Loop::Position) {
        gains.push_back(tuned.registers().describe(run.gains, tuner::Loop::Speed));
    }
    std::erase(gains, "");
    setCell(table_, row, Gains, qt(join(gains, ", ")))
        ->setToolTip(plainToolTip(qt(tuned.registers().describe(run.gains))));

    if (table_->cellWidget(row, Use) == nullptr) {
        auto* use = new LinkButton(tr("Use its gains"));
        use->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        use->setEnabled(obstacle_.isEmpty());
        use->setToolTip(plainToolTip(obstacle_));
        connect(use, &LinkButton::clicked, this, [this, place] { gainsWanted(*runs_.at(place)); });
        table_->setCellWidget(row, Use, use);
    }
    table_->cellWidget(row, Use)->setObjectName(QString("useGains:%1").arg(run.id));
}

void RunTable::setObstacle(const QString& reason) {
    if (std::exchange(obstacle_, reason) == reason) {
        return;
    }
    for (int row = 0; row < table_->rowCount(); ++row) {
        QWidget* use = table_->cellWidget(row, Use);
        if (use->hasFocus()) {
            table_->setFocus();
        }
        use->setEnabled(reason.isEmpty());
        use->setToolTip(plainToolTip(reason));
    }
}

}  // namespace servodesk::ui
