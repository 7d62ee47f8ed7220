#include "ui/cams/panels/figure_lines.h"

#include <algorithm>
#include <cmath>

#include "app/cams/review/amounts.h"
#include "app/cams/review/words.h"
#include "protocols/base/text.h"
#include "ui/cams/plots/design_diagram.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

QString spanText(const cams::Peak& lowest, const cams::Peak& highest) {
    return qt(
        Text::tr("%1 to %2")
            .arg(figureText(lowest.value, {}).toStdString(), figureText(highest.value, {}).toStdString()));
}

}  // namespace

QString figureText(double value, const QString& unit) {
    constexpr double kNoise = 1e-9;
    const double size = std::abs(value);
    const int decimals = size < kNoise ? 0 : std::max(0, 4 - static_cast<int>(std::floor(std::log10(size))));
    return (qt(formatRounded(size < kNoise ? 0 : value, decimals)) + u' ' + unit).trimmed();
}

std::vector<FigureLine> figureLinesOf(const cams::CamDesign& design, const cams::Review& review) {
    using cams::SlaveLimits;
    const cams::Figures& figures = review.figures;
    const bool moves = !review.curves.spans.empty();
    std::vector<FigureLine> lines;
    const auto add = [&](FigureLine line, int derivative, cams::Peak peak, double worseSide = 1) {
        line.unit = slaveUnitInTime(design, derivative);
        line.value = moves ? figureText(line.isSigned ? peak.value : std::abs(peak.value), line.unit) : "–";
        line.remark = moves ? line.remark : QString();
        line.row = peak.value != 0 ? peak.row : 0;
        if (const std::optional<double> limit = design.limits.*line.limit; limit && moves) {
            constexpr double kRounding = 1e-9;
            const double needed = line.isSigned ? peak.value : std::abs(peak.value);
            const bool runsIntoIt = derivative == 0 && figures.travelsOn &&
                                    (!line.isSigned || figures.slaveTravel * worseSide > 0);
            line.isExceeded =
                runsIntoIt || (needed - *limit) * worseSide > kRounding * (1 + std::abs(*limit));
        }
        lines.push_back(std::move(line));
    };
    const QString speedSteps = figures.hasRatioSteps ? qt(Text::tr("plus steps")) : QString();
    add({.name = "limitStroke",
         .caption = qt(Text::tr("Stroke")),
         .limit = &SlaveLimits::stroke,
         .remark = figures.travelsOn ? qt(Text::tr("first lap, and onwards"))
                                     : spanText(figures.lowestPosition, figures.highestPosition)},
        0, {figures.stroke(), figures.highestPosition.row});
    add({.name = "limitSpeed",
         .caption = qt(Text::tr("Peak speed")),
         .limit = &SlaveLimits::speed,
         .remark = spanText(figures.lowestSpeed, figures.highestSpeed)},
        1, cams::fastestOf(figures));
    add({.name = "limitAcceleration",
         .caption = qt(Text::tr("Peak acceleration")),
         .limit = &SlaveLimits::acceleration,
         .remark = speedSteps},
        2, figures.acceleration);
    add({.name = "limitRmsAcceleration",
         .caption = qt(Text::tr("RMS acceleration")),
         .limit = &SlaveLimits::rmsAcceleration,
         .remark = speedSteps},
        2, figures.rmsAcceleration);
    add({.name = "limitJerk",
         .caption = qt(Text::tr("Peak jerk")),
         .limit = &SlaveLimits::jerk,
         .remark = figures.hasAccelerationSteps ? qt(Text::tr("plus steps")) : speedSteps},
        3, figures.jerk);
    const QString fromStart = qt(Text::tr("from the start"));
    add({.name = "limitLowestPosition",
         .caption = qt(Text::tr("Lowest position")),
         .limit = &SlaveLimits::lowestPosition,
         .remark = fromStart,
         .isSigned = true},
        0, figures.lowestPosition, -1);
    add({.name = "limitHighestPosition",
         .caption = qt(Text::tr("Highest position")),
         .limit = &SlaveLimits::highestPosition,
         .remark = fromStart,
         .isSigned = true},
        0, figures.highestPosition);
    return lines;
}

QString lapText(const cams::CamDesign& design, const cams::Figures& figures) {
    if (figures.masterTravel <= 0 || design.lineSpeed <= 0) {
        return "–";
    }
    return qt(Text::tr("%1 %2 in %3 s")
                  .arg(formatRounded(figures.masterTravel, design.gear ? 3 : std::max(design.decimals, 1)),
                       design.master.unit,
                       formatSample(figures.masterTravel / design.lineSpeed).toStdString()));
}

double highestLineSpeedOf(const cams::LineSpeedLimit& limit) {
    if (limit.lineSpeed <= 0 || !std::isfinite(limit.lineSpeed)) {
        return limit.lineSpeed;
    }
    const double scale = std::pow(10, std::max(0.0, 3 - std::floor(std::log10(limit.lineSpeed))));
    return std::floor(limit.lineSpeed * scale + 1e-9) / scale;
}

bool knowsHighestLineSpeed(const cams::CamDesign& design, const cams::Figures& figures) {
    const cams::SlaveLimits& limits = design.limits;
    return figures.highestLineSpeed &&
           (limits.speed || limits.acceleration || limits.rmsAcceleration || limits.jerk ||
            design.lineSpeed > figures.highestLineSpeed->lineSpeed);
}

QString highestLineSpeedText(const cams::CamDesign& design, const cams::Figures& figures) {
    return figures.highestLineSpeed
               ? figureText(highestLineSpeedOf(*figures.highestLineSpeed), qt(design.master.unit) + "/s")
               : "–";
}

QString highestLineSpeedSentence(const cams::CamDesign& design, const cams::Figures& figures) {
    const std::optional<cams::LineSpeedLimit>& limit = figures.highestLineSpeed;
    if (!knowsHighestLineSpeed(design, figures)) {
        return qt(Text::tr("Enter the axis's limits to learn the highest line speed."));
    }
    const Text sentence = design.gear ? Text::tr("The highest line speed is %1, set in segment %3 (%2).")
                                      : Text::tr("The highest line speed is %1, set in sector %3 (%2).");
    return qt(sentence.arg(highestLineSpeedText(design, figures).toStdString(), cams::limitName(limit->limit),
                           limit->row));
}

QString omissionsOf(const cams::Curves& curves) {
    std::vector<std::string> sentences;
    for (const cams::Span& span : curves.spans) {
        if (span.passesLeftOut > 0) {
            sentences.push_back(
                Text::tr("%1 more passes after sector %2 are not drawn.").arg(span.passesLeftOut, span.row));
        }
    }
    if (curves.isCutShort) {
        sentences.push_back(Text::tr("The cam goes on beyond what is drawn."));
    }
    return qt(join(sentences, " "));
}

QString headingOf(const cams::CamDesign& design, const cams::Finding& finding) {
    std::string heading = finding.severity == cams::Severity::Error     ? Text::tr("Error")
                          : finding.severity == cams::Severity::Warning ? Text::tr("Warning")
                                                                        : Text::tr("Advice");
    if (finding.code != 0) {
        heading += " " + std::to_string(finding.code);
    }
    const Text place = design.gear ? Text::tr("Segment %1 · %2") : Text::tr("Row %1 · %2");
    return qt(finding.row == 0 ? heading : place.arg(finding.row, heading));
}

}  // namespace servodesk::ui
