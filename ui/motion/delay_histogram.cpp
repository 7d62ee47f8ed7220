#include "ui/motion/delay_histogram.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <QPainter>

#include "motion_core/memory/system_blocks.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {

DelayHistogram::DelayHistogram() {
    setObjectName("delayHistogram");
    setAccessibleName(tr("Histogram of the wake-up delay"));
    setMinimumSize(40 * kGap, 14 * kGap);
}

void DelayHistogram::setCounts(std::vector<double> counts, double cycleUs) {
    counts.resize(core::kDelayEdgesUs.size() + 1);
    counts_ = std::move(counts);
    cycleUs_ = cycleUs;
    update();
}

double DelayHistogram::total() const {
    return std::accumulate(counts_.begin(), counts_.end(), 0.0);
}

QString DelayHistogram::summary() const {
    if (total() <= 0) {
        return {};
    }
    return tr("Of %1 cycles, half woke up %2 late, and 99.9 % %3.")
        .arg(QString::number(total(), 'f', 0), boundOf(0.5), boundOf(0.999));
}

QString DelayHistogram::boundOf(double share) const {
    double sum = 0;
    for (std::size_t bin = 0; bin < core::kDelayEdgesUs.size(); ++bin) {
        sum += counts_[bin];
        if (sum >= share * total()) {
            return tr("less than %1").arg(edgeLabel(bin));
        }
    }
    return tr("up to more than %1").arg(edgeLabel(core::kDelayEdgesUs.size() - 1));
}

QString DelayHistogram::edgeLabel(std::size_t edge) {
    const std::uint32_t us = core::kDelayEdgesUs.at(edge);
    return us < 1000 ? tr("%1 µs").arg(us) : tr("%1 ms").arg(us / 1000);
}

void DelayHistogram::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(colors().muted);
    if (total() <= 0) {
        painter.drawText(rect(), Qt::AlignCenter, tr("No cycle has been timed yet."));
        return;
    }
    const int line = fontMetrics().height();
    const int decades = std::max(1, static_cast<int>(std::ceil(std::log10(std::ranges::max(counts_)))));
    const auto countLabel = [](int decade) { return QString::number(std::pow(10.0, decade), 'f', 0); };
    const QRectF area = QRectF(rect()).adjusted(fontMetrics().horizontalAdvance(countLabel(decades)) + kGap,
                                                line / 2.0, -kGap, -line - kGap / 2.0);
    // The floor lies below one, so that a single cycle has a bar.
    constexpr double kFloor = -0.4;
    const auto yOf = [&](double decade) {
        return area.bottom() - (decade - kFloor) / (decades - kFloor) * area.height();
    };
    const int decadeStep = static_cast<int>(std::ceil(line / (yOf(0) - yOf(1))));
    for (int decade = 0; decade <= decades; decade += decadeStep) {
        painter.fillRect(QRectF(area.left(), yOf(decade), area.width(), 1), colors().grid);
        painter.drawText(QRectF(0, yOf(decade) - line / 2.0, area.left() - kGap / 2.0, line),
                         Qt::AlignRight | Qt::AlignVCenter, countLabel(decade));
    }

    const double binWidth = area.width() / static_cast<double>(counts_.size());
    double labelsEnd = 0;
    for (std::size_t bin = 0; bin < counts_.size(); ++bin) {
        const double left = area.left() + static_cast<double>(bin) * binWidth;
        if (counts_[bin] >= 1) {
            const bool isLate = bin > 0 && core::kDelayEdgesUs.at(bin - 1) >= cycleUs_;
            painter.fillRect(QRectF(QPointF(left + 1, yOf(std::log10(counts_[bin]))),
                                    QPointF(left + binWidth - 1, area.bottom())),
                             isLate ? colors().danger : colors().accent);
        }
        if (bin == 0) {
            continue;
        }
        const QString label = edgeLabel(bin - 1);
        const double half = fontMetrics().horizontalAdvance(label) / 2.0;
        if (left - half >= labelsEnd && left + half <= width()) {
            painter.fillRect(QRectF(left, area.bottom(), 1, kGap / 2.0), colors().muted);
            painter.drawText(QRectF(left - half - 1, area.bottom() + kGap / 2.0, 2 * half + 2, line),
                             Qt::AlignCenter, label);
            labelsEnd = left + half + kGap;
        }
    }
    painter.fillRect(QRectF(area.left(), area.bottom(), area.width(), 1), colors().muted);
}

}  // namespace servodesk::ui
