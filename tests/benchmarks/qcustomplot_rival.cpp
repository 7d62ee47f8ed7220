#include "tests/benchmarks/qcustomplot_rival.h"

#ifdef SERVODESK_HAS_QCUSTOMPLOT
// Its header needs these keywords, which the project has switched off.
#define signals Q_SIGNALS
#define foreach Q_FOREACH
#include <qcustomplot.h>
#undef foreach
#undef signals
#endif

namespace servodesk::test {

#ifdef SERVODESK_HAS_QCUSTOMPLOT

std::function<void(TimeRange)> showInQCustomPlot(const Capture& capture, QSize size) {
    const auto plot = std::make_shared<QCustomPlot>();
    plot->setNotAntialiasedElements(QCP::aeAll);
    plot->setPlottingHints(QCP::phFastPolylines | QCP::phCacheLabels);
    plot->plotLayout()->clear();
    plot->plotLayout()->setRowSpacing(0);
    auto* margins = new QCPMarginGroup(plot.get());
    for (const Channel& channel : capture.channels) {
        auto* lane = new QCPAxisRect(plot.get());
        plot->plotLayout()->addElement(plot->graphCount(), 0, lane);
        lane->setMarginGroup(QCP::msLeft, margins);
        lane->setMinimumMargins({2, 2, 2, 2});
        lane->axis(QCPAxis::atBottom)->setTickLabels(&channel == &capture.channels.back());
        for (QCPAxis* axis : lane->axes()) {
            axis->setSubTicks(false);
            axis->grid()->setPen(QPen(Qt::lightGray, 0));
        }
        QVector<QCPGraphData> samples;
        samples.reserve(static_cast<qsizetype>(channel.trace.size()));
        for (std::size_t index = 0; index < channel.trace.size(); ++index) {
            samples.append({toSeconds(channel.trace.time(index)), channel.trace.value(index)});
        }
        QCPGraph* graph = plot->addGraph(lane->axis(QCPAxis::atBottom), lane->axis(QCPAxis::atLeft));
        graph->data()->set(samples, true);
        graph->setAdaptiveSampling(true);
        graph->setPen(QPen(Qt::blue, 1));
        graph->rescaleValueAxis();  // once, where ScopeView does it in every frame
    }
    plot->resize(size);
    plot->show();
    return [plot](TimeRange times) {
        for (QCPAxisRect* lane : plot->axisRects()) {
            lane->axis(QCPAxis::atBottom)->setRange(toSeconds(times.from), toSeconds(times.to));
        }
        plot->replot(QCustomPlot::rpImmediateRefresh);
    };
}

#else

std::function<void(TimeRange)> showInQCustomPlot(const Capture& /*capture*/, QSize /*size*/) {
    return {};
}

#endif

}  // namespace servodesk::test
