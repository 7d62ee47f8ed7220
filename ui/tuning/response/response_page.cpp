#include "ui/tuning/response/response_page.h"

#include <ranges>

#include <QHeaderView>

#include "ui/fields/controls.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/tuning/response/figure_table.h"
#include "ui/tuning/response/loop_plots.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

ResponsePage::ResponsePage(TuningHost& host)
    : TuningPage(host),
      label_(new QLineEdit),
      addsToEarlier_(new QCheckBox(tr("Keep the earlier runs in use"))),
      whyNone_(new Remark),
      runs_(makeTable("responseRuns", {tr("Run"), tr("State"), tr("Label")})),
      aboutRun_(new Remark),
      plots_(new LoopPlots("response", {LoopView::Plant, LoopView::OpenLoop, LoopView::ClosedLoop,
                                        LoopView::Sensitivity, LoopView::Nyquist})),
      loop_(makeLoopChoice("responseLoop", [this] { showRun(); })),
      machine_(new FigureTable("machineFigures")),
      margins_(new FigureTable("marginFigures")) {
    layOutSideBySide(this, {{makeRunsCard(), 0}, {plots_, 1}, {makeFiguresCard(), 0}});
}

QWidget* ResponsePage::makeRunsCard() {
    label_->setObjectName("responseLabel");
    label_->setAccessibleName(tr("Label of the run"));
    label_->setPlaceholderText(tr("Label, such as \"loaded, far end\""));
    label_->setMaxLength(80);
    addsToEarlier_->setObjectName("addsToEarlier");
    addsToEarlier_->setToolTip(plainToolTip(
        tr("For another load or place: proposals and predictions must then hold for all runs in use.")));
    whyNone_->setObjectName("whyNoResponse");
    aboutRun_->setObjectName("aboutRun");
    QPushButton* measure =
        makeRunButton({"measureResponse", tr("Measure"), "play",
                       tr("Travels through the window with a multisine added to the current.")},
                      [this] {
                          return Result<tuner::Procedure>(tuner::ResponseTest{
                              label_->text().trimmed().toStdString(), addsToEarlier_->isChecked()});
                      });
    setLook(measure, Look::Primary);
    forget_ = makePushButton({"forgetResponse", tr("Forget…"), "delete", tr("Deletes the chosen run.")},
                             [this] { askToForget(); });

    const int digit = fontMetrics().horizontalAdvance(u'0');
    runs_->setColumnWidth(0, 8 * digit);
    runs_->setColumnWidth(1, 9 * digit);
    runs_->setColumnWidth(2, 9 * digit);
    runs_->setMinimumHeight(3 * runs_->verticalHeader()->defaultSectionSize());
    connect(runs_, &QTableWidget::currentCellChanged, this, [this] { showRun(); });
    connect(runs_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        tuner().useResponse(ids_.at(static_cast<std::size_t>(item->row())),
                            item->checkState() == Qt::Checked);
    });

    auto* card = new Card(tr("Measure"));
    card->setFixedWidth(34 * digit);
    card->add(whyNone_);
    card->add(label_);
    card->add(addsToEarlier_);
    card->add(rowOf({measure, nullptr}));
    card->addHeading(tr("Runs (tick those to use)"));
    card->add(runs_, 1);
    card->add(aboutRun_);
    card->add(rowOf({forget_, nullptr}));
    return card;
}

QWidget* ResponsePage::makeFiguresCard() {
    auto* card = new Card(tr("Machine"));
    card->add(machine_, 5);
    card->add(rowOf({plainLabel(tr("Margins"), Look::Heading), nullptr, loop_}));
    card->add(margins_, 4);
    card->setFixedWidth(machine_->minimumWidth() + 2 * kGap + 2);
    return card;
}

void ResponsePage::refresh() {
    const QString why = reasonOf(tuner().checkHasResponse());
    if (why != whyNone_->text()) {
        whyNone_->say(why, Look::Warning);
        showRun();
    }
    setObstacle(forget_, tuner().running() ? tr("A test is still running.")
                         : ids_.empty()    ? tr("There is no run.")
                                           : QString());
}

void ResponsePage::listRun(int row, const tuner::ResponseRun& run) {
    QTableWidgetItem* number = setCell(runs_, row, 0, QString::number(run.id));
    if (run.problem.empty()) {
        number->setCheckState(run.isUsed ? Qt::Checked : Qt::Unchecked);
    } else {
        number->setIcon(icon("warning", &Colors::warning));
    }
    setCell(runs_, row, 1, !run.problem.empty() ? tr("refused") : run.isUsed ? tr("in use") : tr("unused"));
    setCell(runs_, row, 2, qt(run.label));
}

void ResponsePage::refreshHistory() {
    const auto& responses = tuner().history().responses;
    const std::shared_ptr<const tuner::ResponseRun> chosen = chosenRun();
    const bool hasNewRun = !responses.empty() && (ids_.empty() || responses.back()->id > ids_.front());
    {
        const QSignalBlocker quiet(runs_);
        ids_.clear();
        runs_->clearContents();
        runs_->setRowCount(static_cast<int>(responses.size()));
        int current = 0;
        for (const auto& run : std::views::reverse(responses)) {
            const auto row = static_cast<int>(ids_.size());
            current = chosen && chosen->id == run->id && !hasNewRun ? row : current;
            listRun(row, *run);
            ids_.push_back(run->id);
        }
        runs_->setCurrentCell(current, 0);
    }
    showRun();
}

std::shared_ptr<const tuner::ResponseRun> ResponsePage::chosenRun() const {
    const auto row = static_cast<std::size_t>(runs_->currentRow());
    return row < ids_.size() ? tuner().history().response(ids_[row]) : nullptr;
}

void ResponsePage::showRun() {
    const std::shared_ptr<const tuner::ResponseRun> run = chosenRun();
    if (!run) {
        plots_->showMessage(whyNone_->text().isEmpty()
                                ? tr("Measure to see the machine's inertia and resonances, and how far its "
                                     "loops are from oscillating.")
                                : tr("This axis has no frequency response. Tune it by steps."));
        machine_->showFigures({});
        margins_->showFigures({});
        aboutRun_->say({}, Look::Muted);
        return;
    }
    const QString unit = qt(tuner().currentUnit());
    const tuning::Loop loop = chosenLoop(*loop_);
    LoopPicture picture = measuredPicture(*run, loop, unit);
    constexpr std::size_t kMostTraces = 5;
    for (const auto& other : std::views::reverse(tuner().history().responses)) {
        if (run->isUsed && other->isUsed && other != run && picture.traces.size() < kMostTraces) {
            picture.traces.push_back({LoopTrace::Kind::Comparison, nameOfRun(*other),
                                      tuning::predictedCurves(other->found.plant, run->loopGains, loop)});
        }
    }
    machine_->showFigures(machineFigures(*run, tuner().history().setup.torqueNmPerA, unit));
    margins_->showFigures(picture.margins ? marginFigures(*picture.margins, run->found.plant.highestHz)
                                          : std::vector<TuningFigure>());
    plots_->showPicture(std::move(picture));

    const QString when = shortTime(run->time) + (run->isSimulated ? tr(", simulated") : QString());
    if (run->problem.empty()) {
        aboutRun_->say(when + u'\n' + qt(tuner().registers().describe(run->gains, tuner::Loop::Speed)),
                       Look::Muted);
    } else {
        aboutRun_->say(when + u'\n' + qt(run->problem), Look::Warning);
    }
}

void ResponsePage::askToForget() {
    if (const std::shared_ptr<const tuner::ResponseRun> run = chosenRun()) {
        askConfirmation(
            this, tr("Forget this run?"),
            tr("%1 is deleted from the project, and cannot be brought back.").arg(nameOfRun(*run)),
            tr("Forget"), [this, id = run->id] { tuner().forget(id); });
    }
}

}  // namespace servodesk::ui
