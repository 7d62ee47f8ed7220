#include "ui/tuning/autotune/trials_card.h"

#include <ranges>

#include <QHeaderView>
#include <QTableWidget>

#include "protocols/base/text.h"
#include "ui/charts/chart_view.h"
#include "ui/fields/controls.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/tuning/autotune/trial_charts.h"
#include "ui/tuning/response/figures.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

QStringList gainChanges(const tuner::GainRegisters& registers, const tuner::Gains& from,
                        const tuner::Gains& to) {
    QStringList changes;
    tuner::Gains changed = tuner::differing(to, from);
    const auto before = [&from](const std::string& name) {
        return from.contains(name) ? formatNumber(from.at(name)) : "?";
    };
    for (const tuner::GainRegister& held : registers.all()) {
        if (changed.erase(held.parameter->name) > 0) {
            changes << qt(held.parameter->label + " " + before(held.parameter->name) + " → ") +
                           gainText(held, to);
        }
    }
    // Those that are no longer bound.
    for (const auto& [name, value] : changed) {
        changes << qt(name + " " + before(name) + " → " + formatNumber(value));
    }
    return changes;
}

TrialsCard::TrialsCard(TuningHost& host)
    : Card(tr("Trials")),
      host_(host),
      table_(makeTable("trials", {tr("Time"), tr("Outcome"), tr("Changes")})),
      chart_(new ChartView),
      verdict_(new Remark),
      undo_(makePushButton({"undoTrial", tr("Roll back…"), "undo",
                            tr("Writes the gains from before the chosen trial to RAM.")},
                           [this] { askToWrite(&tuner::Trial::before); })),
      redo_(makePushButton({"redoTrial", tr("Use its gains…"), "redo",
                            tr("Writes the gains that the chosen trial has proved to RAM.")},
                           [this] { askToWrite(&tuner::Trial::tried); })) {
    chart_->setObjectName("trialChart");
    chart_->setAccessibleName(tr("Result of the trial"));
    verdict_->setObjectName("trialVerdict");
    const int digit = fontMetrics().horizontalAdvance(u'0');
    table_->setColumnWidth(0, 17 * digit);
    table_->setColumnWidth(1, 11 * digit);
    table_->setFixedHeight(table_->horizontalHeader()->sizeHint().height() +
                           3 * table_->verticalHeader()->defaultSectionSize() + 2);
    connect(table_, &QTableWidget::currentCellChanged, this, [this] {
        showTrial();
        host_.refreshSoon();
    });
    add(table_);
    add(chart_, 1);
    add(verdict_);
    add(rowOf({undo_, redo_, nullptr}));
}

void TrialsCard::showHistory() {
    const std::vector<tuner::Trial>& trials = host_.tuner().history().trials;
    const bool hasNewTrial = !trials.empty() && (ids_.empty() || trials.back().id > ids_.front());
    const int chosen = chosenTrial() != nullptr && !hasNewTrial ? chosenTrial()->id : 0;
    {
        const QSignalBlocker quiet(table_);
        ids_.clear();
        table_->setRowCount(0);
        int current = 0;
        for (const tuner::Trial& trial : std::views::reverse(trials)) {
            current = trial.id == chosen ? table_->rowCount() : current;
            const QStringList changes = gainChanges(host_.tuner().registers(), trial.before, trial.tried);
            appendRow(table_, {shortTime(trial.time), trial.isKept ? tr("kept") : tr("not kept"),
                               changes.empty() ? tr("none") : changes.join(", ")});
            ids_.push_back(trial.id);
        }
        table_->setCurrentCell(current, 0);
    }
    showTrial();
}

const tuner::Trial* TrialsCard::chosenTrial() const {
    const auto row = static_cast<std::size_t>(table_->currentRow());
    const std::vector<tuner::Trial>& trials = host_.tuner().history().trials;
    const auto found =
        row < ids_.size() ? std::ranges::find(trials, ids_[row], &tuner::Trial::id) : trials.end();
    return found == trials.end() ? nullptr : &*found;
}

void TrialsCard::showTrial() {
    const tuner::Trial* trial = chosenTrial();
    if (trial == nullptr) {
        verdict_->say({}, Look::Muted);
        chart_->showMessage(
            tr("New gains go on trial in RAM, and are kept only if a measurement proves them."));
        return;
    }
    verdict_->say(qt(trial->verdict), trial->isKept ? Look::Plain : Look::Warning);
    const tuner::History& history = host_.tuner().history();
    if (const auto picture = trialPicture(history, *trial, qt(host_.tuner().currentUnit()))) {
        chart_->setChart(magnitudeChart(*picture, LoopView::Sensitivity));
    } else if (const std::vector<TitledStep> steps = stepsOfTrial(history, *trial); !steps.empty()) {
        chart_->setChart(comparedStepsChart(steps));
    } else {
        chart_->showMessage(tr("There is no measurement to show for this trial."));
    }
}

void TrialsCard::offerGains(const QString& obstacle) {
    const tuner::Trial* trial = chosenTrial();
    const tuner::Tuner& tuner = host_.tuner();
    const auto reasonAgainst = [&](tuner::Gains tuner::Trial::* which) {
        if (trial == nullptr) {
            return tr("There is no trial.");
        }
        return firstReason(
            {obstacle,
             tuner::differing(trial->*which, tuner.gains()).empty() ? tr("The drive has these gains.") : "",
             reasonOf(tuner.drive().checkReady()), reasonOf(tuner.mover().checkControlled()),
             reasonOf(tuner.registers().check(trial->*which))});
    };
    setObstacle(undo_, reasonAgainst(&tuner::Trial::before));
    setObstacle(redo_, trial != nullptr && !trial->isKept ? tr("These gains were not proved.")
                                                          : reasonAgainst(&tuner::Trial::tried));
}

void TrialsCard::askToWrite(tuner::Gains tuner::Trial::* which) {
    if (const tuner::Trial* trial = chosenTrial()) {
        // The whole set, since a mixture of two sets has never been tried.
        const tuner::Gains present = host_.tuner().gains();
        askConfirmation(this, tr("Write these gains to RAM?"),
                        gainChanges(host_.tuner().registers(), present, trial->*which).join(u'\n'),
                        tr("Write"),
                        [this, gains = tuner::differing(trial->*which, present)] { host_.setGains(gains); });
    }
}

}  // namespace servodesk::ui
