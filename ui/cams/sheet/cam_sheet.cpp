#include "ui/cams/sheet/cam_sheet.h"

#include <map>

#include <QPainter>

#include "app/cams/cells.h"
#include "app/cams/gear/laws.h"
#include "app/cams/review/words.h"
#include "motion_core/camming/codes.h"
#include "protocols/base/text.h"
#include "ui/cams/cam_document.h"
#include "ui/cams/panels/figure_lines.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

class CamSheet {
    Q_DECLARE_TR_FUNCTIONS(CamSheet)

public:
    CamSheet(const cams::CamDesign& design, const cams::Review& review)
        : design_(design),
          review_(review),
          report_(titleOf(design),
                  design.gear
                      ? tr("A point-table cam for TG Motion's GEAR. Its laws are not CAMMING4 sectors.")
                      : tr("A table of CAMMING4 sectors")) {}

    Report make(const CamView& view) {
        if (review_.hasErrors()) {
            report_.addParagraph(tr("This cam has errors, and cannot be started."), &Colors::danger);
        }
        addSettings();
        report_.addParagraph(qt(design_.notes));
        addCurves(view);
        addFigures();
        addFindings();
        design_.gear ? addSegments() : addSectors();
        return std::move(report_);
    }

private:
    void addSettings() {
        std::vector<std::pair<QString, QString>> facts{
            {tr("Line speed"), qt(formatNumber(design_.lineSpeed) + " " + design_.master.unit + "/s")},
            {review_.curves.repeats ? tr("Lap") : tr("Master travel"), lapText(design_, review_.figures)}};
        if (!design_.gear) {
            facts.insert(
                facts.end(),
                {{tr("Sample time"), tr("%1 ms").arg(design_.sampleTimeMs)},
                 {tr("Device"), qt(design_.deviceName) + tr(", decpt %1").arg(design_.decimals)},
                 {tr("Master"),
                  tr("measurem %1, pulsem %2").arg(design_.master.measure).arg(design_.master.pulse)},
                 {tr("Slave"),
                  tr("measure %1, pulse %2").arg(design_.slave.measure).arg(design_.slave.pulse)}});
        }
        report_.addFacts(facts);
    }

    void addCurves(CamView view) {
        constexpr double kCurvesHeight = 440;
        constexpr double kPathHeight = 300;
        view.showsDerivative.fill(true);
        if (const CamDiagram diagram = diagramOf(design_, review_, view);
            !diagram.lanes.empty() && diagram.x.whole.isDrawable()) {
            report_.addHeading(tr("Curves"));
            report_.addDrawing(kCurvesHeight, [diagram](QPainter& painter, const QRectF& room) {
                paintCam(painter, diagram, layOutCam(diagram, diagram.x.whole, room, painter.font()), {});
            });
            report_.addParagraph(omissionsOf(review_.curves), &Colors::muted);
        }
        if (const Chart path = pathChartOf(design_, review_); !path.curves.empty()) {
            report_.addHeading(tr("XY path"));
            report_.addChart(path, kPathHeight);
        }
    }

    void addFigures() {
        std::vector<QStringList> rows;
        for (const FigureLine& line : figureLinesOf(design_, review_)) {
            const std::optional<double> limit = design_.limits.*line.limit;
            rows.push_back({line.caption, line.value, line.remark,
                            line.row > 0 ? QString::number(line.row) : QString(),
                            limit ? qt(formatNumber(*limit)) + u' ' + line.unit : "–",
                            line.isExceeded ? tr("exceeded") : QString()});
        }
        report_.addHeading(review_.figures.isPartial ? tr("Against the axis's limits, as far as the cam runs")
                                                     : tr("Against the axis's limits"));
        report_.addTable({{tr("Figure"), 3},
                          {tr("Needed"), 3, true},
                          {{}, 3},
                          {design_.gear ? tr("Segment") : tr("Sector"), 1.5, true},
                          {tr("Limit"), 3, true},
                          {{}, 1.6}},
                         rows);
        if (knowsHighestLineSpeed(design_, review_.figures)) {
            report_.addParagraph(highestLineSpeedSentence(design_, review_.figures));
        }
    }

    void addFindings() {
        report_.addHeading(tr("Findings"));
        std::vector<QStringList> rows;
        rows.reserve(review_.findings.size());
        for (const cams::Finding& finding : review_.findings) {
            rows.push_back({headingOf(design_, finding), qt(finding.text)});
        }
        if (rows.empty()) {
            report_.addParagraph(tr("None."));
        } else {
            report_.addTable({{tr("Place"), 1}, {tr("Finding"), 4}}, rows);
        }
    }

    void addSectors() {
        using camming::Column;
        std::vector<QStringList> rows;
        std::map<std::string, QStringList> rowsByReading;
        for (int number = 1; number <= design_.table.usedRows(); ++number) {
            const camming::Row& row = design_.table.row(number);
            const cams::RowNote& note = review_.rows.at(static_cast<std::size_t>(number - 1));
            QStringList cells{QString::number(number), QString::number(row.code),
                              qt(cams::codeName(row.code)) + (note.reading.empty() ? "" : " ≈")};
            for (const Column column : {Column::Qm, Column::Qs, Column::Qma, Column::Qsa, Column::M}) {
                const bool isUnused = camming::meaningOf(row.code, column) == camming::Meaning::Unused;
                cells << (isUnused && row[column] == 0 ? "–" : QString::number(row[column]));
            }
            rows.push_back(cells << (note.hasLaw ? qt(formatRounded(note.exitRatio, 4)) : QString()));
            if (!note.reading.empty()) {
                rowsByReading[note.reading] << QString::number(number);
            }
        }
        const std::string um = formatNumber(1 / design_.umPerUnit()) + " ";
        report_.addHeading(tr("Sectors as the controller holds them, in Um of %1 (master) and %2 (slave)")
                               .arg(qt(um + design_.master.unit), qt(um + design_.slave.unit)));
        report_.addTable({{tr("Row"), 0.7, true},
                          {"codeG", 0.9, true},
                          {tr("Sector"), 4.2},
                          {"codeQm", 1.15, true},
                          {"codeQs", 1.15, true},
                          {"codeQma", 1.25, true},
                          {"codeQsa", 1.2, true},
                          {"codeM", 1.1, true},
                          {tr("Exit ratio"), 1.2, true}},
                         rows);
        for (const auto& [reading, numbers] : rowsByReading) {
            report_.addParagraph("≈ " + numbers.join(", ") + ": " + qt(reading), &Colors::muted);
        }
    }

    void addSegments() {
        std::vector<QStringList> rows;
        for (const cams::GearSegment& segment : design_.gear->segments) {
            const cams::RowNote note =
                rows.size() < review_.rows.size() ? review_.rows[rows.size()] : cams::RowNote();
            const auto known = [&note](double value) {
                return note.hasLaw ? qt(formatRounded(value, 6)) : "–";
            };
            rows.push_back({QString::number(rows.size() + 1), qt(cams::lawName(segment.law)),
                            qt(formatNumber(segment.master)), known(note.slaveTravel), known(note.entryRatio),
                            known(note.exitRatio)});
        }
        report_.addHeading(tr("Segments"));
        report_.addTable({{tr("Segment"), 1, true},
                          {tr("Law"), 3},
                          {tr("Master [%1]").arg(qt(design_.master.unit)), 2, true},
                          {tr("Slave [%1]").arg(qt(design_.slave.unit)), 2, true},
                          {tr("Entry ratio"), 2, true},
                          {tr("Exit ratio"), 2, true}},
                         rows);
    }

    const cams::CamDesign& design_;
    const cams::Review& review_;
    Report report_;
};

}  // namespace

Report camSheetOf(const cams::CamDesign& design, const cams::Review& review, const CamView& view) {
    return CamSheet(design, review).make(view);
}

}  // namespace servodesk::ui
