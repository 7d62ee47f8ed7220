#include <algorithm>
#include <limits>

#include "app/cams/review/amounts.h"
#include "app/cams/review/survey.h"

namespace servodesk::cams {
namespace {

class Adviser {
public:
    Adviser(std::vector<Finding>& findings, const Survey& survey)
        : findings_(findings), survey_(survey), design_(survey.design), check_(survey.check) {}

    void adviseOnAll() {
        onRatioSteps();
        onRows();
        onCounter(Topic::MasterCounter, check_.lap.counterGain.master, check_.masterOverflowRow);
        onCounter(Topic::SlaveCounter, check_.lap.counterGain.slave, check_.slaveOverflowRow);
        onUnfinishedCheck();
        onResolutions();
    }

private:
    void add(int row, Topic topic, std::string text, Severity severity = Severity::Advice) {
        findings_.push_back({row, severity, topic, 0, std::move(text)});
    }

    void onRatioSteps() {
        for (const camming::RatioStep& step : survey_.ratioSteps) {
            if (std::ranges::count(check_.faults,
                                   camming::Fault::of(camming::Warning::StartWhileMoving, step.row)) > 0) {
                continue;
            }
            const auto ratioText = [](double ratio) {
                return amountText(camming::isSameRatio(ratio, 0) ? 0 : ratio);
            };
            const std::string text = Text::tr("The ratio steps from %1 to %2 with no ramp.")
                                         .arg(ratioText(step.from), ratioText(step.to));
            const double speedStep = std::abs(step.to - step.from) * design_.lineSpeed;
            if (camming::exceeds(speedStep,
                                 design_.limits.acceleration.value_or(0) * design_.sampleTimeMs / 1000)) {
                add(step.row, Topic::RatioStep,
                    Text::tr("%1 That is %2 within one sample, which the slave cannot follow.")
                        .arg(text, amountText(speedStep, design_.slave.unit, "/s")),
                    Severity::Warning);
            } else {
                add(step.row, Topic::RatioStep, text);
            }
        }
    }

    void onRows() {
        for (int number = 1; number <= camming::kRowCount; ++number) {
            const camming::Row& row = design_.table.row(number);
            if (const int last = survey_.lastUnreachedFrom(number); last >= number) {
                add(number, Topic::Unreachable,
                    last == number ? std::string(Text::tr("The cam never reaches this row."))
                                   : Text::tr("The cam never reaches rows %1 to %2.").arg(number, last));
                number = last;
            } else if (camming::meaningOf(row.code, camming::Column::Qs) == camming::Meaning::SlaveStep &&
                       row.qs != 0) {
                add(number, Topic::PositionStep,
                    Text::tr("The slave's set point steps by %1 with no ramp.")
                        .arg(amountText(row.qs / survey_.umPerUnit, design_.slave.unit)));
            }
        }
    }

    void onCounter(Topic topic, double gain, int overflowRow) {
        const bool isMaster = topic == Topic::MasterCounter;
        const std::string& unit = isMaster ? design_.master.unit : design_.slave.unit;
        const double most = camming::rangeOf(0, camming::Column::Qs).highest;
        const std::string range = formatRounded(most / survey_.umPerUnit, 3) + " " + unit;
        if (std::abs(gain) > 1e-6) {
            const Text text = isMaster ? Text::tr(
                                             "Each lap leaves %1 on the master counter, which passes its "
                                             "range of ±%2 in lap %3.")
                                       : Text::tr(
                                             "Each lap leaves %1 on the slave counter, which passes its "
                                             "range of ±%2 in lap %3.");
            add(check_.lap.closingRow, topic,
                text.arg(amountText(gain / survey_.umPerUnit, unit), range,
                         amountText(std::floor(most / std::abs(gain)) + 1)));
        } else if (overflowRow != 0) {
            const Text text = isMaster ? Text::tr("The master counter passes its range of ±%1 here.")
                                       : Text::tr("The slave counter passes its range of ±%1 here.");
            add(overflowRow, topic, text.arg(range));
        }
    }

    void onUnfinishedCheck() {
        if (check_.ending != camming::Ending::Unknown) {
            return;
        }
        // A row has a law for each ratio that it is entered with, and a sound table gives it one or two.
        constexpr int kMostLaws = 4;
        std::array<int, camming::kRowCount + 1> laws{};
        for (const camming::Sector& sector : check_.sectors) {
            if (camming::findCode(sector.visit.row.code)->kind == camming::Kind::ChangeSpeed &&
                ++laws[static_cast<std::size_t>(sector.row)] > kMostLaws) {
                add(sector.row, Topic::RatioGrows,
                    Text::tr("The ratio is different on every pass and grows without bound, because no row "
                             "in the loop sets it anew. The check has given up there."),
                    Severity::Warning);
                return;
            }
        }
        add(0, Topic::Unfinished,
            Text::tr(
                "The loops had neither ended nor repeated after %1 rows, so later faults may be missing.")
                .arg(check_.legs.size()),
            Severity::Warning);
    }

    void onResolutions() {
        constexpr double kMostCountsPerMasterCount = 1.5;
        const camming::Scales scales = design_.scales();
        Peak ratio;
        int rampRow = 0;
        for (const camming::Sector& sector : check_.sectors) {
            const double fastest = std::max(sector.extremes.highestRatio, -sector.extremes.lowestRatio);
            ratio = fastest > ratio.value + camming::kZeroRatio ? Peak{fastest, sector.row} : ratio;
            const bool hasRamp = camming::meaningOf(sector.visit.row.code, camming::Column::Qsa) ==
                                 camming::Meaning::RampSlaveCounts;
            rampRow = rampRow == 0 && hasRamp ? sector.row : rampRow;
        }
        const double counts = ratio.value * scales.masterUmPerCount / scales.slaveUmPerCount;
        const bool hasEncoders = design_.master.pulse != 1 || design_.slave.pulse != 1;
        if (hasEncoders && camming::exceeds(counts, kMostCountsPerMasterCount)) {
            add(ratio.row, Topic::RoughRunning,
                Text::tr("The slave moves %1 counts for each count of the master. Above 1.5 it runs rough; a "
                         "finer master encoder helps.")
                    .arg(amountText(counts)));
        }
        // Our reading: the manual gives one case that overflows, and no rule. Its speed is 8 times this.
        const double countsPerSecond =
            design_.limits.speed.value_or(0) * survey_.umPerUnit / scales.slaveUmPerCount;
        if (rampRow != 0 && countsPerSecond > std::numeric_limits<std::int32_t>::max()) {
            add(rampRow, Topic::RampOverflow,
                Text::tr("With so fine a resolution and so high a top speed, a QEM controller may overflow "
                         "in codes 150 to 153."));
        }
    }

    std::vector<Finding>& findings_;
    const Survey& survey_;
    const CamDesign& design_;
    const camming::Check& check_;
};

}  // namespace

void addAdvice(std::vector<Finding>& findings, const Survey& survey) {
    Adviser(findings, survey).adviseOnAll();
}

}  // namespace servodesk::cams
