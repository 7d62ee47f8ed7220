#pragma once

#include <QString>

#include "app/cams/review/review.h"

/// A cam's figures in words, for the window and the sheet.
namespace servodesk::ui {

struct FigureLine {
    const char* name;  ///< for widgets
    QString caption;
    QString unit;
    std::optional<double> cams::SlaveLimits::* limit;
    QString value;   ///< with its unit; a dash if nothing moves
    QString remark;  ///< what the value spans, or leaves out
    int row = 0;
    bool isExceeded = false;
    bool isSigned = false;
};

/// Stroke, speed, peak and rms acceleration, jerk, and the lowest and highest position.
std::vector<FigureLine> figureLinesOf(const cams::CamDesign& design, const cams::Review& review);

/// Five digits, or all of the whole part.
QString figureText(double value, const QString& unit);
/// "1750 mm in 1.75 s"
QString lapText(const cams::CamDesign& design, const cams::Figures& figures);
/// Rounded down to four digits, so that the cam can be run at it.
double highestLineSpeedOf(const cams::LineSpeedLimit& limit);
/// Without a limit of the axis only the sample time bounds it, and that number would mislead unless the cam
/// is already too fast for it.
bool knowsHighestLineSpeed(const cams::CamDesign& design, const cams::Figures& figures);
/// "1118 mm/s", or a dash.
QString highestLineSpeedText(const cams::CamDesign& design, const cams::Figures& figures);
/// Also names the limit and the sector that set it.
QString highestLineSpeedSentence(const cams::CamDesign& design, const cams::Figures& figures);

/// What of the cam is not drawn. Empty if all is.
QString omissionsOf(const cams::Curves& curves);

/// "Row 3 · Error 50"
QString headingOf(const cams::CamDesign& design, const cams::Finding& finding);

}  // namespace servodesk::ui
