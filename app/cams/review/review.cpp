#include "app/cams/review/review.h"

#include "app/cams/review/survey.h"
#include "app/cams/review/words.h"

namespace servodesk::cams {
namespace {

/// Where the numbers of a 132 or a 150 agree with one linear ramp, any reading gives that ramp.
bool isOneLinearRamp(const camming::Sector& sector) {
    const std::span<const camming::Piece> pieces = sector.law.pieces();
    return pieces.size() >= 2 && pieces[0].form == camming::Piece::Form::LinearRamp &&
           camming::findCode(sector.visit.row.code)->kind != camming::Kind::Line &&
           camming::isSameRatio(pieces[0].to, (pieces[0].from + pieces[1].to) / 2);
}

std::vector<RowNote> notesOf(const Survey& survey) {
    std::vector<RowNote> notes(camming::kRowCount);
    std::bitset<camming::kRowCount> isInDoubt;
    for (const camming::Sector& sector : survey.check.sectors) {
        const auto index = static_cast<std::size_t>(sector.row - 1);
        isInDoubt[index] = isInDoubt[index] || !isOneLinearRamp(sector);
        if (!notes[index].hasLaw) {
            notes[index] = {.hasLaw = true,
                            .entryRatio = sector.first.ratio,
                            .exitRatio = sector.last.ratio,
                            .masterTravel = sector.law.length / survey.umPerUnit,
                            .slaveTravel = sector.law.travel / survey.umPerUnit};
        }
    }
    for (std::size_t index = 0; index < notes.size(); ++index) {
        notes[index].isReached = survey.reached[index + 1];
        if (isInDoubt[index] || !notes[index].hasLaw) {
            notes[index].reading = readingOf(survey.design.table.rows[index]);
        }
    }
    return notes;
}

}  // namespace

Review reviewSectors(const CamDesign& design) {
    const Survey survey(design);
    return {findingsOf(survey), notesOf(survey), curvesOf(survey), survey.figures};
}

std::vector<Finding> findingsOfSectors(const CamDesign& design) {
    return findingsOf(Survey(design));
}

Result<> checkStartable(const camming::Table& table, const camming::Scales& scales) {
    // Of the scales only the decimals bear on an error, through the ratio that a tangent axis leaves.
    const CamDesign design{.master = {.unit = ""},
                           .slave = {.unit = ""},
                           .decimals = scales.decimals,
                           .lineSpeed = 0,
                           .table = table};
    std::vector<Finding> findings;
    addFaults(findings, Survey(design));
    return checkHasNoError(findings);
}

}  // namespace servodesk::cams
