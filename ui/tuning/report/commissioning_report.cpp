#include "ui/tuning/report/commissioning_report.h"

#include <ranges>

#include <QPainter>

#include "app/project/machine_axis.h"
#include "app/wall_clock.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/tuning/autotune/trial_charts.h"
#include "ui/tuning/autotune/trials_card.h"
#include "ui/tuning/report/settings_table.h"
#include "ui/tuning/response/figures.h"

namespace servodesk::ui {
namespace {

class CommissioningSheet {
    Q_DECLARE_TR_FUNCTIONS(CommissioningSheet)

public:
    CommissioningSheet(const tuner::Tuner& tuner, const QString& axisName)
        : tuner_(tuner),
          history_(tuner.history()),
          unit_(qt(tuner.currentUnit())),
          report_(tr("Commissioning report: %1").arg(axisName), shortTime(wallClockText())) {}

    Report make(const MachineAxis& drive, const ReportWords& words) {
        addWarnings();
        addMachine(drive, words);
        addChecklist();
        report_.addHeading(tr("Parameters before and after"));
        const QStringList titles = settingsHeadings();
        report_.addTable({{titles[0], 5}, {titles[1], 3}, {titles[2], 3}, {titles[3], 3.2}},
                         settingsRows(tuner_, drive));
        report_.addParagraph(settingsFootnote(), &Colors::muted);
        addMargins();
        addResponses();
        addSteps();
        addTrials();
        return std::move(report_);
    }

private:
    using RunRef = std::shared_ptr<const tuner::ResponseRun>;

    /// A run, and some gains as its plant takes them.
    struct JudgedGains {
        RunRef run;
        tuning::LoopGains gains;
        bool isMeasured = false;
    };

    static constexpr double kPlotHeight = 170;

    void addWarnings() {
        const auto isSimulated = [](const auto& run) { return run->isSimulated; };
        if (tuner_.drive().identity().simulated || std::ranges::any_of(history_.steps, isSimulated) ||
            std::ranges::any_of(history_.responses, isSimulated)) {
            report_.addParagraph(tr("This report holds data of a simulated drive."), &Colors::warning);
        }
        if (!tuner_.drive().isReady()) {
            report_.addParagraph(tr("There was no contact with the drive. Its values are those last read."),
                                 &Colors::warning);
        }
        if (!tuner_.drive().unstoredSettings().empty()) {
            report_.addParagraph(
                tr("Some settings are in RAM only, and are lost when the drive is switched off."),
                &Colors::warning);
        }
    }

    void addMachine(const MachineAxis& drive, const ReportWords& words) {
        const Identity& identity = tuner_.drive().identity();
        const tuner::Setup& setup = history_.setup;
        const auto number = [](std::optional<double> value, const QString& unit) {
            return value ? qt(formatRounded(*value, 6)) + u' ' + unit : QString();
        };
        std::vector<std::pair<QString, QString>> facts{
            {tr("Machine"), words.machine},
            {tr("Commissioned by"), words.author},
            {tr("Drive"), qt(identity.model)},
            {tr("Firmware"), qt(identity.firmware)},
            {tr("Serial number"), qt(identity.serial)},
            {tr("Link"), qt(identity.link)},
            {tr("Address"), qt(drive.address())},
            {tr("Torque constant"), number(setup.torqueNmPerA, "N·m/" + unit_)}};
        // Until that is answered, the limits are mere defaults.
        if (setup.canFall) {
            facts.insert(facts.end(),
                         {{tr("Test travel"), "±" + number(setup.travelTurns, "rev")},
                          {tr("Test current"), number(tuner_.testCurrent(), unit_)},
                          {tr("Test speed"), number(setup.speedRpm, "rpm")},
                          {tr("Following error limit"), number(setup.followingErrorTurns, "rev")},
                          {tr("The load can fall"), *setup.canFall ? tr("yes") : tr("no")}});
        }
        std::erase_if(facts, [](const auto& fact) { return fact.second.isEmpty(); });
        report_.addHeading(tr("Machine"));
        report_.addFacts(facts);
        if (!words.notes.trimmed().isEmpty()) {
            report_.addHeading(tr("Notes"));
            report_.addParagraph(words.notes);
        }
    }

    void addChecklist() {
        const std::array states{tr("not checked"), tr("passed"), tr("FAILED"), tr("skipped")};
        std::vector<QStringList> rows;
        for (const tuner::CheckItem& item : tuner_.checklist()) {
            rows.push_back(
                {qt(item.title), states.at(static_cast<std::size_t>(item.mark.state)),
                 item.mark.state == tuner::CheckState::Open ? QString() : shortTime(item.mark.time),
                 qt(item.mark.finding)});
        }
        report_.addHeading(tr("Checklist"));
        report_.addTable({{tr("Check"), 3}, {tr("Result"), 1.8}, {tr("Time"), 2.5}, {tr("Finding"), 7}},
                         rows);
    }

    /// By the newest measurement with these very gains, or else by a prediction.
    Result<JudgedGains> judge(const tuner::Gains& gains) const {
        for (const RunRef& run : std::views::reverse(history_.responses)) {
            if (run->gains == gains && whyNoLoopIn(*run, tuning::Loop::Speed).isEmpty()) {
                return JudgedGains{run, run->loopGains, true};
            }
        }
        return tuner_.predict(gains).and_then([](const tuner::Prediction& predicted) -> Result<JudgedGains> {
            if (!predicted.caveat.empty()) {
                return fail(Cause::Refused, predicted.caveat);
            }
            return JudgedGains{predicted.basis, predicted.gains};
        });
    }

    static QString sourceOf(const JudgedGains& judged) {
        return (judged.isMeasured ? tr("measured in run %1") : tr("predicted from run %1"))
            .arg(judged.run->id);
    }

    void addMargins() {
        report_.addHeading(tr("Margins"));
        const Result<JudgedGains> after = judge(tuner_.gains());
        if (!after) {
            report_.addParagraph(
                tr("The margins of the present gains are not known. %1")
                    .arg(firstReason({reasonOf(tuner_.checkHasResponse()), reasonOf(after)})));
            return;
        }
        std::optional<JudgedGains> before;
        if (!history_.gainsAsFound.empty() && history_.gainsAsFound != tuner_.gains()) {
            judge(history_.gainsAsFound).map([&before](const JudgedGains& judged) { before = judged; });
        }
        std::vector<QStringList> rows;
        const auto addSummary = [&rows](const QString& title, const JudgedGains& judged) {
            const tuning::PlantModel& plant = judged.run->found.plant;
            rows.push_back({title + ", " + sourceOf(judged)});
            for (const TuningFigure& figure :
                 marginSummary(tuning::marginsOf(plant, judged.gains), plant.highestHz)) {
                rows.back() << figure.value;
            }
        };
        if (before) {
            addSummary(tr("Before"), *before);
        }
        addSummary(tr("After"), *after);
        std::vector<ReportColumn> columns{{tr("Speed loop"), 1.7}};
        for (const TuningFigure& figure : marginSummary({})) {
            columns.push_back({figure.caption, 1, true});
        }
        report_.addTable(columns, rows);
        if (const Result<tuner::Prediction> predicted = tuner_.predict({})) {
            report_.addParagraph(
                tr("Predicted for all runs in use, also with their resonances 10 % higher and lower: %1")
                    .arg(qt(predicted->verdict + " " + predicted->caveat)),
                predicted->broken == tuning::Limit::None ? &Colors::text : &Colors::warning);
        }
        addCrossovers(*after);
        addLoopPlots(*after, before);
    }

    void addCrossovers(const JudgedGains& judged) {
        const tuning::PlantModel& plant = judged.run->found.plant;
        std::vector<QStringList> rows;
        for (const tuning::Loop loop : {tuning::Loop::Speed, tuning::Loop::Position}) {
            if (loop == tuning::Loop::Position && judged.gains.positionGainPerS <= 0) {
                continue;
            }
            QString title = loop == tuning::Loop::Speed ? tr("Speed") : tr("Position");
            for (const TuningFigure& figure :
                 marginFigures(tuning::marginsOf(plant, judged.gains, loop), plant.highestHz)) {
                rows.push_back({std::exchange(title, {}), figure.caption, figure.value, figure.remark,
                                figure.isBeyondLimit ? tr("BEYOND THE LIMIT") : QString()});
            }
        }
        const tuning::MarginLimits limits;
        report_.addHeading(tr("Every crossover with the present gains, %1").arg(sourceOf(judged)));
        report_.addTable({{tr("Loop"), 2}, {tr("Figure"), 3}, {tr("Value"), 2}, {{}, 3}, {{}, 3}}, rows);
        report_.addParagraph(
            tr("The limits are Ms %1, %2° at the first crossover, %3° at the others, and %4 dB. "
               "A figure with ≈, or from above the band, rests on the model alone.")
                .arg(limits.peakSensitivity)
                .arg(limits.firstPhaseMarginDeg)
                .arg(limits.otherPhaseMarginsDeg)
                .arg(limits.gainMarginDb),
            &Colors::muted);
    }

    /// As one drawing, which no page break parts.
    void addBode(const LoopPicture& picture, LoopView view) {
        std::vector<std::pair<Chart, double>> lanes{{magnitudeChart(picture, view), kPlotHeight},
                                                    {phaseChart(picture, view), 0.8 * kPlotHeight}};
        double height = 1.8 * kPlotHeight;
        if (Chart coherence = coherenceChart(picture); !coherence.curves.empty()) {
            height += lanes.emplace_back(std::move(coherence), 0.5 * kPlotHeight).second;
        }
        report_.addDrawing(height, [lanes](QPainter& painter, const QRectF& room) {
            double top = room.top();
            for (const auto& [chart, laneHeight] : lanes) {
                const QRectF lane(room.left(), top + kGap / 2.0, room.width(), laneHeight - kGap / 2.0);
                paintChart(painter, chart, layOutChart(chart, {}, lane, painter.font()), Theme::Light);
                top += laneHeight;
            }
        });
    }

    void addLoopPlots(const JudgedGains& after, const std::optional<JudgedGains>& before) {
        LoopPicture picture = after.isMeasured
                                  ? measuredPicture(*after.run, tuning::Loop::Speed, unit_)
                                  : predictedPicture(*after.run, after.gains, tuning::Loop::Speed, unit_);
        if (before) {
            picture.traces.push_back({LoopTrace::Kind::Comparison, tr("Before"),
                                      tuning::predictedCurves(before->run->found.plant, before->gains)});
        }
        report_.addHeading(tr("The speed loop with the present gains, %1").arg(sourceOf(after)));
        addBode(picture, LoopView::OpenLoop);
        report_.addChart(magnitudeChart(picture, LoopView::ClosedLoop), kPlotHeight);
        report_.addChart(magnitudeChart(picture, LoopView::Sensitivity), kPlotHeight);
        report_.addChart(nyquistChart(picture), 1.5 * kPlotHeight);
    }

    void addResponses() {
        std::vector<QStringList> refusals;
        for (const RunRef& run : history_.responses) {
            if (!run->problem.empty()) {
                refusals.push_back({nameOfRun(*run), qt(run->problem)});
            }
            if (!run->isUsed) {
                continue;
            }
            std::vector<std::pair<QString, QString>> facts;
            for (const TuningFigure& figure : machineFigures(*run, history_.setup.torqueNmPerA, unit_)) {
                facts.emplace_back(figure.caption, figure.value.isEmpty() || figure.remark.isEmpty()
                                                       ? figure.value + figure.remark
                                                       : figure.value + " (" + figure.remark + ")");
            }
            const LoopPicture picture = measuredPicture(*run, tuning::Loop::Speed, unit_);
            report_.addHeading(tr("The machine: %1 (%2)").arg(nameOfRun(*run), shortTime(run->time)));
            addBode(picture, LoopView::Plant);
            report_.addFacts(facts);
        }
        if (!refusals.empty()) {
            report_.addHeading(tr("Frequency responses that were refused"));
            report_.addTable({{tr("Run"), 1}, {tr("Cause"), 3}}, refusals);
        }
    }

    /// The newest of that loop with the present gains and with those as found, or else just the newest.
    std::vector<TitledStep> stepsOf(tuner::Loop loop) const {
        std::vector<TitledStep> steps;
        const auto addNewest = [&](const QString& title, const tuner::Gains* gains) {
            for (const auto& run : std::views::reverse(history_.steps)) {
                if (run->loop == loop && !run->isCutShort && (gains == nullptr || run->gains == *gains)) {
                    if (steps.empty() || steps.back().run != run) {
                        steps.push_back({title, run});
                    }
                    return;
                }
            }
        };
        const tuner::Gains present = tuner_.gains();
        addNewest(tr("After"), &present);
        if (steps.empty()) {
            addNewest(tr("Latest, with earlier gains"), nullptr);
        }
        addNewest(tr("Before"), &history_.gainsAsFound);
        return steps;
    }

    void addSteps() {
        const std::array units{unit_, QString("rpm"), QString("rev")};
        for (const tuner::Loop loop : {tuner::Loop::Current, tuner::Loop::Speed, tuner::Loop::Position}) {
            const std::vector<TitledStep> steps = stepsOf(loop);
            if (steps.empty()) {
                continue;
            }
            report_.addHeading(tr("Step response: %1").arg(qt(tuner::labelOf(loop))));
            report_.addChart(comparedStepsChart(steps), kPlotHeight);
            std::vector<ReportColumn> columns{{tr("Step"), 2}, {tr("Size"), 1, true}};
            for (const TuningFigure& figure : stepMetricFigures({})) {
                columns.push_back({figure.caption, 1.1, true});
            }
            columns.push_back({tr("Peak current"), 1.1, true});
            std::vector<QStringList> rows;
            for (const auto& [title, run] : std::views::reverse(steps)) {
                QStringList cells{title, threeDigits(run->size, units.at(static_cast<std::size_t>(loop)))};
                for (const TuningFigure& figure :
                     stepMetricFigures(run->metrics.value_or(tuning::StepMetrics{}))) {
                    cells << (run->metrics ? figure.value : "–");
                }
                rows.push_back(cells << threeDigits(run->peakCurrent, unit_));
            }
            report_.addTable(columns, rows);
            for (const auto& [title, run] : std::views::reverse(steps)) {
                report_.addParagraph(title + ": " + remarksOn(*run), &Colors::muted);
            }
        }
    }

    QString remarksOn(const tuner::StepRun& run) const {
        QStringList remarks{qt(tuner_.registers().describe(run.gains, run.loop)) + u'.'};
        if (run.isSaturated) {
            remarks << tr("The current was saturated.");
        }
        if (run.rings) {
            remarks << tr("It rings.");
        }
        if (run.followingErrorTurns) {
            remarks << tr("Following error %1.").arg(threeDigits(*run.followingErrorTurns, "rev"));
        }
        return (remarks << qt(join(run.notes, " "))).join(u' ').trimmed();
    }

    void addTrials() {
        if (history_.trials.empty()) {
            return;
        }
        std::vector<QStringList> rows;
        rows.reserve(history_.trials.size());
        for (const tuner::Trial& trial : history_.trials) {
            rows.push_back({shortTime(trial.time), trial.isKept ? tr("kept") : tr("not kept"),
                            gainChanges(tuner_.registers(), trial.before, trial.tried).join(u'\n'),
                            qt(trial.verdict)});
        }
        report_.addHeading(tr("Trials"));
        report_.addTable({{tr("Time"), 1.5}, {tr("Outcome"), 1.5}, {tr("Changes"), 4.5}, {tr("Verdict"), 6}},
                         rows);
    }

    const tuner::Tuner& tuner_;
    const tuner::History& history_;
    QString unit_;
    Report report_;
};

}  // namespace

QString nameOfTunedAxis(const MachineAxis& mover) {
    return qt(mover.nameOfAxis(mover.device()->chosenAxis()));
}

Report commissioningReport(const tuner::Tuner& tuner, const MachineAxis& mover, const MachineAxis& drive,
                           const ReportWords& words) {
    return CommissioningSheet(tuner, nameOfTunedAxis(mover)).make(drive, words);
}

}  // namespace servodesk::ui
